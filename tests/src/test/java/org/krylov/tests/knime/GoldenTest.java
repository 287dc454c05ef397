package org.krylov.tests.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.Gson;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.ExtendWith;
import org.krylov.tests.Project;
import org.krylov.tests.harness.Folders;
import org.krylov.tests.harness.InKnime;
import org.krylov.tests.harness.Node;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Settings;
import org.krylov.tests.harness.Sheets;
import org.krylov.tests.harness.Workflow;
import org.krylov.tests.remote.Sheet;

/** The nodes give the values that the paper's formulas give in 150-digit arithmetic. */
@ExtendWith(InKnime.class)
class GoldenTest {
    private static final double TOLERANCE = 1e-9;
    private static final Percentage CLOSE = withinPercentage(100 * TOLERANCE);

    record Row(int row, double error, double strength, double abnormality) {}

    record Golden(
            String file,
            String[] columns,
            String method,
            String kernel,
            double kernelScale,
            int window,
            int dimension,
            int samples,
            double[] shift,
            double[][] eigenvalues,
            List<Row> rows) {
        Map<String, Object> estimator() {
            return Map.of(
                    "fit/estimator",
                    "PUBLISHED",
                    "fit/scaling",
                    "NONE",
                    "fit/method",
                    method.replace('-', '_').toUpperCase(Locale.ROOT),
                    "fit/kernel",
                    kernel.toUpperCase(Locale.ROOT),
                    "fit/kernel_scale",
                    kernelScale,
                    "fit/dimension",
                    dimension,
                    "fit/samples",
                    samples,
                    "fit/shift",
                    String.format(Locale.ROOT, "%s%+fi", shift[0], shift[1]));
        }
    }

    @TestFactory
    Stream<DynamicTest> goldenFiles(Workflow workflow) throws Exception {
        List<Path> files = Folders.files(Project.shared("golden"), ".json");
        return DynamicTest.stream(files.stream(), file -> file.getFileName().toString(), file -> {
            Golden golden = new Gson().fromJson(Files.readString(file), Golden.class);
            Node.Port table = workflow.read(file.resolveSibling(golden.file())).out(1);

            Node ownWindow = workflow.add(NodeType.LEARNER, table)
                    .set(Settings.all(
                            golden.estimator(),
                            Settings.signals(golden.columns()),
                            Map.of("fit/window", golden.window())));
            check(golden, ownWindow, workflow.add(NodeType.SCORER, ownWindow.out(1), table));

            Node.Port states = workflow.add(NodeType.EMBEDDING, table)
                    .set(Settings.signals(golden.columns()))
                    .set("window", golden.window())
                    .out(1);
            Node onStates = workflow.add(NodeType.LEARNER, states).set(golden.estimator());
            check(golden, onStates, workflow.add(NodeType.SCORER, onStates.out(1), states));
        });
    }

    private static void check(Golden golden, Node learner, Node scorer) throws Exception {
        Sheet scores = scorer.run().table(1);
        assertThat(golden.rows()).isNotEmpty();
        for (Row row : golden.rows()) {
            assertThat(scores.numbers("Abnormality")[row.row()]).isCloseTo(row.abnormality(), CLOSE);
            assertThat(scores.numbers("Prediction error")[row.row()]).isCloseTo(row.error(), CLOSE);
            assertThat(scores.numbers("Prediction strength")[row.row()]).isCloseTo(row.strength(), CLOSE);
        }

        Sheet spectrum = learner.table(2);
        double[] real = spectrum.numbers("Real part");
        double[] imaginary = spectrum.numbers("Imaginary part");
        List<Integer> unmatched =
                new ArrayList<>(IntStream.range(0, spectrum.size()).boxed().toList());
        assertThat(unmatched).hasSameSizeAs(golden.eigenvalues());
        for (double[] wanted : golden.eigenvalues()) {
            ToDoubleFunction<Integer> distance = row -> Math.hypot(real[row] - wanted[0], imaginary[row] - wanted[1]);
            Integer nearest =
                    unmatched.stream().min(Comparator.comparingDouble(distance)).orElseThrow();
            assertThat(distance.applyAsDouble(nearest)).isLessThan(TOLERANCE * Math.hypot(wanted[0], wanted[1]));
            unmatched.remove(nearest);
        }
    }

    /** The values are scikit-learn's and TSB-AD's. */
    @Test
    void metrics(Workflow workflow) throws Exception {
        Node reader = workflow.read(Project.shared("golden/metric.csv"));
        Sheet metrics = workflow.add(NodeType.EVALUATOR, reader.out(1))
                .set(Map.of("score_column", "score", "label_column", "label", "buffer", 41))
                .run()
                .table(1);
        assertThat(Sheets.metric(metrics, "AUC-ROC")).isCloseTo(0.7555051044634378, CLOSE);
        assertThat(Sheets.metric(metrics, "Average precision")).isCloseTo(0.289909169133797, CLOSE);
        assertThat(Sheets.metric(metrics, "VUS-PR")).isCloseTo(0.3332003901376588, CLOSE);
    }
}
