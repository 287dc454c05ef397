package org.krylov.release;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A program that keeps to the classes which docs/development.md offers still compiles and links. */
class JavaSurfaceTest {
    private static final Pattern PROMISED = Pattern.compile("org\\.krylov\\.((task|settings|table|run)\\.\\w+"
            + "|model\\.ModelHeader|series\\.(Roles|ScoreColumn))(\\$\\w+)*|org\\.krylov\\.model\\.Model");
    private static final Pattern OURS = Pattern.compile("org\\.krylov\\.[\\w.$]+");

    @Test
    void keepsEveryPromisedTypeAndMember() throws IOException {
        List<String> facts = new ArrayList<>();
        for (JavaClass found : new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages(
                        "org.krylov.task",
                        "org.krylov.settings",
                        "org.krylov.table",
                        "org.krylov.run",
                        "org.krylov.model",
                        "org.krylov.series")) {
            if (PROMISED.matcher(found.getName()).matches() && isPublic(found.reflect())) {
                facts(found.reflect()).forEach(fact -> facts.add(spelt(found.getName() + " " + fact)));
            }
        }
        Listing.assertKept("java.txt", facts);
    }

    private static boolean isPublic(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
    }

    private static List<String> facts(Class<?> type) {
        List<String> facts = new ArrayList<>();
        facts.add(type.isInterface() ? "is an interface" : type.isEnum() ? "is an enum" : "is a class");
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class && !isInternal(parent))
                .forEach(parent -> facts.add("is a " + parent.getTypeName()));
        if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
            // On one line, since one more method to implement is a break.
            facts.add("can be extended, implementing "
                    + Stream.of(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(method -> method.getName() + parameters(method))
                            .sorted()
                            .toList());
        }
        for (Field field : type.getFields()) {
            facts.add("has " + scope(field.getModifiers()) + field.getName() + ": "
                    + field.getGenericType().getTypeName());
        }
        Stream.<Executable>concat(Stream.of(type.getConstructors()), Stream.of(type.getMethods()))
                .filter(JavaSurfaceTest::isOffered)
                .forEach(member -> facts.add("has " + signature(member)));
        return facts;
    }

    /** What takes an internal class cannot be called by a program that keeps to the promised ones. */
    private static boolean isOffered(Executable member) {
        return OURS.matcher(member.getDeclaringClass().getName()).matches()
                && !member.isSynthetic()
                && !(member instanceof Method && member.getName().matches("equals|hashCode|toString"))
                && Stream.of(member.getParameterTypes()).noneMatch(JavaSurfaceTest::isInternal);
    }

    private static boolean isInternal(Type type) {
        String name = type.getTypeName();
        return OURS.matcher(name).matches() && !PROMISED.matcher(name).matches();
    }

    private static String signature(Executable member) {
        String call = member instanceof Method method
                ? scope(method.getModifiers()) + method.getName() + parameters(method) + ": "
                        + method.getGenericReturnType().getTypeName()
                : "new" + parameters(member);
        List<String> checked = Stream.of(member.getExceptionTypes())
                .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown))
                .map(Class::getName)
                .sorted()
                .toList();
        return checked.isEmpty() ? call : call + " throws " + checked;
    }

    private static String scope(int modifiers) {
        return Modifier.isStatic(modifiers) ? "static " : "";
    }

    private static String parameters(Executable member) {
        return Stream.of(member.getGenericParameterTypes())
                .map(Type::getTypeName)
                .collect(Collectors.joining(", ", "(", member.isVarArgs() ? "...)" : ")"));
    }

    /** Internal classes may move or be renamed, so all have one name. */
    private static String spelt(String fact) {
        return OURS.matcher(fact)
                .replaceAll(name -> PROMISED.matcher(name.group()).matches() ? "$0" : "INTERNAL")
                .replaceAll("org\\.krylov\\.|java\\.(lang|util)\\.", "");
    }
}
