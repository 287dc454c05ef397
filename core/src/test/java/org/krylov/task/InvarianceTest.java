package org.krylov.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;
import org.krylov.Sheet;
import org.krylov.run.Monitor;
import org.krylov.settings.Alignment;
import org.krylov.settings.DetectSettings;
import org.krylov.settings.LearnSettings;
import org.krylov.settings.ScoreSettings;
import org.krylov.task.Runs.Scored;

/** What must not change a score, on seeded random tables, with and without known normal rows. */
@ParameterizedClass
@CsvSource({"BLOCK, 1, 300", "BLOCK, 2, 0", "BLOCK, 3, 400", "PUBLISHED, 4, 300", "PUBLISHED, 5, 0", "PUBLISHED, 6, 400"
})
record InvarianceTest(Runs runs, long seed, int normal) {
    private static final int ROWS = 500;

    private record Threads(int threads) implements Monitor {
        @Override
        public void runAll(List<Runnable> tasks) {
            tasks.stream()
                    .map(task -> CompletableFuture.runAsync(task, work -> new Thread(work).start()))
                    .toList()
                    .forEach(CompletableFuture::join);
        }
    }

    /** A cycle, coloured noise and counts, with a few holes and a spike. */
    private static Sheet table(long seed) {
        Random random = new Random(seed);
        double period = random.nextDouble(10, 60);
        double[] cycle = new double[ROWS];
        double[] noise = new double[ROWS];
        double[] counts = new double[ROWS];
        for (int row = 1; row < ROWS; row++) {
            cycle[row] = random.nextInt(50) == 0
                    ? Double.NaN
                    : Math.sin(2 * Math.PI * row / period) + 0.2 * random.nextGaussian();
            noise[row] = 0.8 * noise[row - 1] + random.nextGaussian();
            counts[row] = random.nextInt(6);
        }
        noise[random.nextInt(420, ROWS)] += 15;
        return Sheet.of("a", cycle).with("b", noise).with("c", counts).timed();
    }

    private static Sheet fleet(long seed) {
        return table(seed)
                .named("B")
                .then(table(seed + 10).named("A"))
                .then(table(seed + 20).named("C"));
    }

    private static Sheet converted(Sheet sheet, String name, double factor, double offset) {
        return sheet.with(
                name,
                Arrays.stream(sheet.numbers(name))
                        .map(value -> factor * value + offset)
                        .toArray());
    }

    private static void assertSameButForRounding(Scored actual, Scored expected) {
        double[] scores = actual.scores();
        double[] reference = expected.scores();
        assertThat(actual.unscored()).isEqualTo(expected.unscored());
        double furthest = IntStream.range(0, scores.length)
                .mapToDouble(row -> Math.abs(scores[row] - reference[row]) / Math.max(1, reference[row]))
                .filter(Double::isFinite)
                .max()
                .orElseThrow();
        assertThat(furthest).isLessThan(1e-3);
    }

    @Test
    void offsetAndUnit() {
        Sheet sheet = table(seed);
        Scored expected = runs.detect(sheet, normal);
        assertSameButForRounding(runs.detect(converted(converted(sheet, "a", 1, 1e9), "b", 1e-6, 0), normal), expected);
        assertSameButForRounding(
                runs.detect(converted(converted(sheet, "b", 1e12, 0), "c", 1.8, 32), normal), expected);
    }

    @Test
    void theSpikeIsBlamedOnItsColumnWhereverThatStands() {
        Scored scored = perSignal(table(seed).select("b", "c", "a", "when"));
        double[] noise = scored.input().numbers("b");
        int spike = IntStream.range(0, ROWS)
                .boxed()
                .max(Comparator.comparingDouble(row -> noise[row]))
                .orElseThrow();
        assertThat(scored.appended().column("Main contributor").get(spike)).isEqualTo("b");
        assertThat(scored.appended().numbers("b score")[spike])
                .isGreaterThan(scored.appended().numbers("c score")[spike]);
        if (runs == Runs.BLOCK) {
            assertThat(scored.top()).isBetween(spike - 2, spike + 2);
        }
    }

    @Test
    void columnOrderAndNames() {
        Sheet sheet = table(seed);
        Scored expected = perSignal(sheet);

        Sheet reordered = perSignal(sheet.select("c", "when", "a", "b")).appended();
        assertThat(reordered.names()).endsWith("c score", "a score", "b score");
        for (String name : reordered.names()) {
            assertThat(reordered.column(name))
                    .as(name)
                    .isEqualTo(expected.appended().column(name));
        }
        assertSameButForRounding(
                perSignal(sheet.with("z", sheet.numbers("a")).select("z", "b", "c", "when")), expected);
    }

    private Scored perSignal(Sheet sheet) {
        DetectSettings plain = runs.settings(Runs.roles(sheet), normal);
        ScoreSettings each = new ScoreSettings(Alignment.CENTRED, 0.001, true);
        return Scored.of(
                sheet,
                Detect.run(
                        sheet, new DetectSettings(plain.table(), plain.normal(), plain.fit(), each), Monitor.SILENT));
    }

    @Test
    void rowOrderAndInterleaving() {
        Sheet fleet = fleet(seed);
        Sheet expected = runs.detect(fleet, normal).appended();
        int[] interleaved = IntStream.range(0, 3 * ROWS)
                .map(row -> row % 3 * ROWS + row / 3)
                .toArray();
        for (int[] order : List.of(interleaved, Sheet.shuffled(3 * ROWS, seed))) {
            assertThat(runs.detect(fleet.pick(order), normal).appended()).isEqualTo(expected.pick(order));
        }
    }

    @Test
    void threadCount(@TempDir Path folder) {
        for (Sheet sheet : List.of(table(seed), fleet(seed))) {
            Appended threaded = Detect.run(sheet, runs.settings(Runs.roles(sheet), normal), new Threads(3));
            assertThat(Scored.of(sheet, threaded)).isEqualTo(runs.detect(sheet, normal));
        }
        LearnSettings settings = new LearnSettings(Runs.roles(fleet(seed)), runs.fit, normal == 0);
        assertThat(Runs.learn(fleet(seed), settings, folder, new Threads(2)).file())
                .hasSameBinaryContentAs(Runs.learn(fleet(seed), settings, folder, Monitor.SILENT)
                        .file());
    }
}
