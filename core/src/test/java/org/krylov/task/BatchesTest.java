package org.krylov.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.krylov.Sheet;
import org.krylov.run.Monitor;
import org.krylov.settings.DetectSettings;
import org.krylov.settings.FitSettings;
import org.krylov.settings.NormalData;
import org.krylov.settings.TableSettings;
import org.krylov.table.ColumnType;

/** New rows get the scores that they would get in the whole table. */
class BatchesTest {
    private static final int TRAINING = 600;
    private static final TableSettings FLOW = TableSettings.AUTOMATIC.withSignals(List.of("flow"));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"1, 640", "50, 1100", "300, 1500"})
    void batchesWithAnUpdateAfterEachEqualTheWholeTable(int batch, int rows) {
        assertBatchesEqualWhole(flow(rows), FLOW, batch, 0);
    }

    @Test
    void soDoBatchesThatOverlap() {
        assertBatchesEqualWhole(flow(1_000), FLOW, 100, 70);
    }

    @Test
    void soDoBatchesAfterAGapAndAfterAFewLostRows() {
        Sheet holed = flow(1_133).where(row -> (row < 700 || row >= 830) && (row < 930 || row >= 933));
        assertBatchesEqualWhole(holed, FLOW, 100, 0);
    }

    @Test
    void soDoARunningTotalAndContextInAZone() {
        double[] wave = Sheet.wave(800, 2);
        double[] total =
                IntStream.range(0, 800).mapToDouble(row -> 2 + wave[row]).toArray();
        Arrays.parallelPrefix(total, Double::sum);
        Sheet meter = Sheet.of("flow", total)
                .with("mode", ColumnType.TEXT, row -> row / 70 % 2 == 0 ? "day" : "night")
                .with("when", ColumnType.ZONED_DATE_TIME, Sheet.START.atZone(ZoneId.of("Europe/Berlin"))::plusHours);
        assertBatchesEqualWhole(meter, FLOW.withCounters(List.of("flow")).withContext(List.of("mode")), 50, 0);
    }

    @Test
    void aWarningCountsTheRowsThatLackTheirHistory() {
        Sheet all = flow(1_000);
        Schedule model = Schedule.learn(folder, all.slice(0, TRAINING), FLOW);
        assertThat(model.score(all).warning()).doesNotContain("history");
        assertThat(model.score(all.slice(TRAINING, TRAINING + 10)).warning()).doesNotContain("history");
        assertThat(model.score(all.slice(900, 910)).warning()).contains("10 rows are scored with too little history");
    }

    @Test
    void withoutATimeNoRowIsTakenToGoOn() {
        Sheet all = flow(1_000).select("flow");
        Schedule model = Schedule.learn(folder, all.slice(0, TRAINING), FLOW);
        assertThat(model.score(all).warning()).doesNotContain("history");
        assertThat(model.score(all.slice(TRAINING, TRAINING + 10)).warning())
                .contains("10 rows are scored with too little history");
    }

    @Test
    void liveScoresWithNoNormalRowsKnownRestOnEarlierRowsOnly() {
        double[] values = Sheet.wave(700, 1);
        values[400] += 3;
        double[] whole = detectLive(Sheet.of("flow", values).timed());
        assertThat(detectLive(Sheet.of("flow", values).timed().slice(0, 401))).isEqualTo(Arrays.copyOf(whole, 401));
        assertThat(whole[400]).isGreaterThan(3);
        assertThat(whole[0]).isNaN();
    }

    private static double[] detectLive(Sheet table) {
        DetectSettings settings =
                new DetectSettings(FLOW, new NormalData.Unknown(), FitSettings.DEFAULT, Schedule.LIVE);
        try (Appended scores = Detect.run(table, settings, Monitor.SILENT)) {
            assertThat(scores.warning().orElse("")).contains("judged by earlier rows only");
            return Sheet.of(scores.table()).numbers("Anomaly score");
        }
    }

    private void assertBatchesEqualWhole(Sheet table, TableSettings roles, int batch, int overlap) {
        Sheet all = table.with(Schedule.NORMAL, ColumnType.BOOLEAN, row -> false);
        Schedule model = Schedule.learn(folder, all.slice(0, TRAINING), roles);
        double[] whole = model.score(all).scores();
        for (int from = TRAINING; from < all.size(); from += batch) {
            Sheet rows = all.slice(from - overlap, from + batch);
            assertThat(model.score(rows).scores())
                    .as("from row %d", from)
                    .isEqualTo(Arrays.copyOfRange(whole, from - overlap, from + batch));
            model.update(rows);
        }
    }

    /** With a fault soon after the training rows. */
    private static Sheet flow(int rows) {
        double[] values = Sheet.wave(rows, 1);
        Arrays.fill(values, 620, 635, 1.5);
        return Sheet.of("flow", values).timed();
    }
}
