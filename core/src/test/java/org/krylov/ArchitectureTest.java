package org.krylov;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.krylov.run.Monitor;

/** A package uses only those before it in the flow of the data. Its subpackages share its place. */
class ArchitectureTest {
    private static final List<String> ORDER = Stream.of(
                    "run",
                    "settings",
                    "table",
                    "math",
                    "codec",
                    "time",
                    "series",
                    "prepare",
                    "state",
                    "operator",
                    "evidence",
                    "detector",
                    "forecast",
                    "model",
                    "event",
                    "evaluation",
                    "page",
                    "task")
            .map(name -> "org.krylov." + name + "..")
            .toList();

    private static final JavaClasses CORE = new ClassFileImporter()
            .importUrl(Monitor.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void everyPackageHasItsPlaceInTheOrder() {
        classes().should().resideInAnyPackage(ORDER.toArray(String[]::new)).check(CORE);
    }

    @Test
    void noPackageUsesALaterOne() {
        for (int later = 1; later < ORDER.size(); later++) {
            noClasses()
                    .that()
                    .resideInAPackage(ORDER.get(later - 1))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(ORDER.subList(later, ORDER.size()).toArray(String[]::new))
                    .allowEmptyShould(true)
                    .check(CORE);
        }
    }

    @Test
    void theStepsOfReadingATableUseEachOtherInOneDirection() {
        slices().matching("org.krylov.(**)")
                .should()
                .beFreeOfCycles()
                .check(CORE.that(resideInAPackage("org.krylov.series..")));
    }
}
