package org.krylov.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.krylov.Shared;
import org.krylov.run.Monitor;

/** The metrics against their definitions, on random labels in runs and scores with many ties. */
class MetricsTest {
    private static final int ROWS = 400;

    record Case(boolean[] labels, double[] scores) {
        static Case of(int seed) {
            Random random = new Random(seed);
            boolean[] labels = new boolean[ROWS];
            double[] scores = new double[ROWS];
            for (int row = 0; row < ROWS; row++) {
                labels[row] = random.nextDouble() < (row == 0 ? 0.5 : labels[row - 1] ? 0.75 : 0.04);
                scores[row] = Math.rint(5 * (random.nextGaussian() + (labels[row] ? 1 : 0)));
            }
            return new Case(labels, scores);
        }

        double[] scoresOf(boolean label) {
            return IntStream.range(0, ROWS)
                    .filter(row -> labels[row] == label)
                    .mapToDouble(row -> scores[row])
                    .toArray();
        }
    }

    static Stream<Case> cases() {
        return IntStream.range(0, 10).mapToObj(Case::of);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aucRocIsTheChanceThatAnAbnormalRowOutranksANormalOne(Case given) {
        double chance = Arrays.stream(given.scoresOf(true))
                .flatMap(high -> Arrays.stream(given.scoresOf(false)).map(low -> (1 + Math.signum(high - low)) / 2))
                .average()
                .orElseThrow();

        assertThat(new Ranking(given.labels(), given.scores()).aucRoc()).isCloseTo(chance, within(1e-12));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void averagePrecisionIsTheMeanPrecisionAtEachAbnormalRow(Case given) {
        double mean = Arrays.stream(given.scoresOf(true))
                .map(cut -> atLeast(given.scoresOf(true), cut) / atLeast(given.scores(), cut))
                .average()
                .orElseThrow();

        assertThat(new Ranking(given.labels(), given.scores()).averagePrecision())
                .isCloseTo(mean, within(1e-12));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void vusPrIsItsDefinitionAtEveryBuffer(Case given) {
        for (int buffer : new int[] {0, 1, 2, 7, 30}) {
            double plain = IntStream.rangeClosed(0, buffer)
                    .mapToDouble(width -> plainArea(given, width))
                    .average()
                    .orElseThrow();
            assertThat(VusPr.of(given.labels(), given.scores(), buffer, Monitor.SILENT))
                    .isCloseTo(plain, within(1e-12));
        }
    }

    private static double plainArea(Case given, int width) {
        boolean[] labels = given.labels();
        double[] credit = new double[ROWS];
        int[] event = new int[ROWS];
        int events = 0;
        for (int row = 0; row < ROWS; row++) {
            if (labels[row]) {
                int from = Math.max(row - width / 2, 0);
                boolean continues = (row > 0 && labels[row - 1]) || event[from] > 0;
                events += continues ? 0 : 1;
                Arrays.fill(event, from, Math.min(row + width / 2 + 1, ROWS), events);
            }
            for (int step = 1; step <= width / 2 && !labels[row]; step++) {
                int edges = (isEdge(labels, row - step, 1) ? 1 : 0) + (isEdge(labels, row + step, -1) ? 1 : 0);
                credit[row] = Math.min(1, credit[row] + edges * Math.sqrt(1 - (double) step / width));
            }
        }
        double[] sorted = Arrays.stream(given.scores()).sorted().toArray();
        double area = 0;
        double recalled = 0;
        for (int cut = 0; cut < 250; cut++) {
            double level = sorted[ROWS - 1 - cut * (ROWS - 1) / 249];
            int[] flagged = IntStream.range(0, ROWS)
                    .filter(row -> given.scores()[row] >= level)
                    .toArray();
            double near = Arrays.stream(flagged).mapToDouble(row -> credit[row]).sum();
            double hits =
                    near + Arrays.stream(flagged).filter(row -> labels[row]).count();
            double found = Arrays.stream(flagged)
                    .map(row -> event[row])
                    .filter(id -> id > 0)
                    .distinct()
                    .count();
            double recall = Math.min(hits / (given.scoresOf(true).length + near / 2), 1) * found / events;
            area += (recall - recalled) * hits / flagged.length;
            recalled = recall;
        }
        return area;
    }

    private static boolean isEdge(boolean[] labels, int row, int outwards) {
        return row >= 0 && row < ROWS && labels[row] && !labels[row + outwards];
    }

    private static double atLeast(double[] scores, double cut) {
        return Arrays.stream(scores).filter(score -> score >= cut).count();
    }

    @Test
    void theBufferIsThePeriodIfThereIsAPlausibleOne() {
        assertThat(VusPr.buffer(sine(48))).isEqualTo(48);
        assertThat(VusPr.buffer(sine(350))).isEqualTo(125);
        assertThat(VusPr.buffer(new double[500])).isEqualTo(125);
        assertThat(VusPr.buffer(new double[0])).isEqualTo(125);
    }

    private static double[] sine(int period) {
        return IntStream.range(0, 5_000)
                .mapToDouble(row -> Math.sin(2 * Math.PI * row / period))
                .toArray();
    }

    @Test
    void theBufferIsTheLeaderboardsOnEveryTuningSeries() throws IOException {
        List<String> lines = Files.readAllLines(Shared.path("data/tuning.csv"));
        assertThat(lines).hasSizeGreaterThan(1);
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",");
            try (Stream<String> rows = Files.lines(Shared.path("data/tuning/" + cells[0]))) {
                double[] signal = rows.skip(1)
                        .limit(VusPr.PERIOD_ROWS)
                        .mapToDouble(row -> Double.parseDouble(row.substring(0, row.indexOf(','))))
                        .toArray();
                assertThat(VusPr.buffer(signal)).as(cells[0]).isEqualTo(Integer.parseInt(cells[2]));
            }
        }
    }
}
