package org.krylov.tests.tools;

import java.nio.file.Path;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.krylov.model.Model;
import org.krylov.run.Monitor;
import org.krylov.settings.ScoreSettings;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.Rows;
import org.krylov.table.Table;
import org.krylov.task.Appended;
import org.krylov.task.Score;
import org.krylov.tests.harness.Installation;
import org.krylov.tests.harness.Knime;
import org.krylov.tests.harness.Node;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Settings;
import org.krylov.tests.harness.Workflow;
import org.krylov.tests.remote.Simulation;

/** What KNIME adds to the core's time, and whether the largest tables fit a 1 GB heap. */
public final class Benchmark {
    private static final int TRAINING_ROWS = 10_000;
    private static final int ROUNDS = 7;
    private static final double NANOS = 1e9;

    /** Java's own default, which the tests turn down. */
    private static final String OPTIMISING = "-XX:TieredStopAtLevel=4";

    private Benchmark() {}

    public static void main(String[] arguments) throws Exception {
        double size = Double.parseDouble(System.getProperty("krylov.size"));
        Installation installation = Installation.require();
        // One thread for the node, because the core beside it runs on one.
        try (Knime knime = new Knime(installation, "benchmark-scorer", OPTIMISING, "-Dorg.knime.core.maxThreads=1");
                Workflow workflow = knime.create("Scorer")) {
            System.out.printf("KNIME %s%n", knime.catalogue().knimeVersion());
            scorer(workflow, new Simulation(1, (int) (1_000_000 * size)));
        }
        detector(installation, new Simulation(1, (int) (10_000_000 * size)));
        detector(installation, new Simulation((int) (20_000 * size), 2_000));
    }

    private static void scorer(Workflow workflow, Simulation simulation) throws Exception {
        Node learner = workflow.add(NodeType.LEARNER, workflow.source(new Simulation(1, TRAINING_ROWS)));
        workflow.writeModel(learner.out(1), "benchmark.model").run();
        Node.Port table = workflow.source(simulation).node().run().out(1);
        Node scorer = workflow.add(NodeType.SCORER, learner.out(1), table);
        Node yardstick = workflow.node(workflow.knime().editor().addYardstick(workflow.id()))
                .from(table);
        Table inMemory = inMemory(simulation);

        long[][] nanos = new long[3][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            nanos[0][round] = time(scorer.reset());
            nanos[1][round] = timeCore(workflow.data().resolve("benchmark.model"), inMemory);
            nanos[2][round] = time(yardstick.reset());
        }
        double node = median(nanos[0]);
        double core = median(nanos[1]);
        double append = median(nanos[2]);
        System.out.printf(
                "Scorer, %,d rows, one thread, median of %d: node %.2f s, core %.2f s, KNIME's append %.2f s;"
                        + " node / (core + append) = %.2f%n",
                simulation.size(), ROUNDS, node, core, append, node / (core + append));
    }

    private static void detector(Installation installation, Simulation simulation) throws Exception {
        try (Knime knime = new Knime(installation, "benchmark-detector", OPTIMISING, "-Xmx1g");
                Workflow workflow = knime.create("Detector")) {
            Node detector = workflow.add(
                            NodeType.DETECTOR,
                            workflow.source(simulation).node().run().out(1))
                    .set(Settings.firstRows(Math.min(TRAINING_ROWS, simulation.rowsPerGroup() / 2)));
            if (simulation.groups() > 1) {
                detector.set("series/group_column", Simulation.MACHINE);
            }
            double seconds = time(detector) / NANOS;
            System.out.printf(
                    "Detector, %,d x %,d rows, 1 GB heap: %,d rows scored and %,d events in %.1f s%n",
                    simulation.groups(),
                    simulation.rowsPerGroup(),
                    knime.runner().rowCount(detector.id(), 1),
                    knime.runner().rowCount(detector.id(), 2),
                    seconds);
        }
    }

    private static long time(Node node) throws Exception {
        long nanos = node.workflow().knime().runner().execute(node.id());
        node.requireExecuted();
        return nanos;
    }

    private static long timeCore(Path file, Table table) {
        long start = System.nanoTime();
        try (Model model = Model.open(file, Monitor.SILENT);
                Appended scores = Score.run(model, table, ScoreSettings.DEFAULT, DateOrder.AUTOMATIC, Monitor.SILENT)) {
            if (scores.table().rowCount() != table.rowCount()) {
                throw new IllegalStateException("The core lost rows");
            }
        }
        return System.nanoTime() - start;
    }

    private static double median(long[] nanos) {
        return Arrays.stream(nanos).sorted().toArray()[nanos.length / 2] / NANOS;
    }

    /** The step and the value of one machine, from an array, so that reading them costs the core next to nothing. */
    private static Table inMemory(Simulation simulation) {
        return new Steps(LongStream.range(0, simulation.size())
                .mapToDouble(simulation::value)
                .toArray());
    }

    private record Steps(double[] values) implements Table {
        @Override
        public List<Column> columns() {
            return List.of(
                    new Column(Simulation.STEP, ColumnType.INTEGER), new Column(Simulation.VALUE, ColumnType.NUMBER));
        }

        @Override
        public long rowCount() {
            return values.length;
        }

        @Override
        public Rows rows() {
            return new Rows() {
                private int row = -1;

                @Override
                public boolean next() {
                    return ++row < values.length;
                }

                @Override
                public boolean isMissing(int column) {
                    return false;
                }

                @Override
                public double number(int column) {
                    return column == 0 ? row : values[row];
                }

                @Override
                public long integer(int column) {
                    return row;
                }

                @Override
                public String text(int column) {
                    return Double.toString(number(column));
                }

                @Override
                public Temporal time(int column) {
                    throw new IllegalStateException("No column holds a time");
                }

                @Override
                public void close() {}
            };
        }
    }
}
