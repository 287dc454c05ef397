package org.krylov.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.krylov.Sheet;
import org.krylov.run.Monitor;
import org.krylov.settings.Alignment;
import org.krylov.settings.FitSettings;
import org.krylov.settings.LearnSettings;
import org.krylov.settings.ScoreSettings;
import org.krylov.settings.TableSettings;
import org.krylov.table.ColumnType;
import org.krylov.task.Runs.Scored;
import org.krylov.time.Holidays;

/** Tables of plants and businesses, from the rows to the flags and the blame. */
class PlantTest {
    private final Random random = new Random(1);

    private double[] noisy(int rows, double noise, IntToDoubleFunction course) {
        return IntStream.range(0, rows)
                .mapToDouble(row -> course.applyAsDouble(row) + noise * random.nextGaussian())
                .toArray();
    }

    private double[] wander(int rows, double memory) {
        double[] values = noisy(rows, 1, row -> 0);
        Arrays.setAll(values, row -> values[row] + (row == 0 ? 0 : memory * values[row - 1]));
        return values;
    }

    private static boolean during(int row, int from, int to) {
        return row >= from && row < to;
    }

    /** So many rows of the fault are flagged, the top row is among them, and few others are. */
    private static void assertFound(Scored scored, int from, int to, int rows) {
        assertThat(scored.top()).isBetween(from, to - 1);
        assertThat(scored.flagged()).filteredOn(row -> during(row, from, to)).hasSizeGreaterThanOrEqualTo(rows);
        assertThat(scored.flagged()).filteredOn(row -> !during(row, from, to)).hasSizeLessThan(30);
    }

    private static Object blamed(Scored scored) {
        return scored.appended().column("Main contributor").get(scored.top());
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 50})
    void aSpikeOfEightDeviationsInOneOfManySignalsIsFlagged(int signals) {
        Sheet sheet = Sheet.ofRows(900);
        for (int signal = 0; signal < signals; signal++) {
            double period = random.nextDouble(20, 80);
            double[] values = noisy(900, 0.2, row -> Math.sin(2 * Math.PI * row / period));
            values[800] = signal == 5 ? Math.sin(2 * Math.PI * 800 / period) + 8 * 0.2 : values[800];
            sheet = sheet.with("s" + signal, values);
        }
        Scored scored = Runs.BLOCK.detect(sheet, 700);
        assertFound(scored, 800, 801, 1);
        assertThat(blamed(scored)).isEqualTo("s5");
    }

    @Test
    void anAllClearWithoutNormalRowsSaysWhatItCannotSee() {
        double[] calm = noisy(1_000, 1, row -> 0);
        double[] spiked = calm.clone();
        spiked[500] = 20;
        String note = "a very long fault would pass for normal";
        assertThat(Runs.BLOCK.detect(Sheet.of("x", calm), 0).warning()).contains(note);
        assertThat(Runs.BLOCK.detect(Sheet.of("x", calm), 500).warning()).doesNotContain(note);
        assertThat(Runs.BLOCK.detect(Sheet.of("x", spiked), 0).warning()).doesNotContain(note);
    }

    @Test
    void aGrossFaultInOneOfManySignalsIsStillFlaggedAtAStrictRate(@TempDir Path folder) {
        Sheet sheet = Sheet.ofRows(900);
        for (int signal = 0; signal < 20; signal++) {
            double[] values = noisy(900, 1, row -> 0);
            values[750] = signal == 3 ? 7 : values[750];
            values[850] = signal == 5 ? 100 : values[850];
            sheet = sheet.with("s" + signal, values);
        }
        Runs.Learnt model = Runs.BLOCK.learn(sheet.slice(0, 600), folder);
        assertThat(model.score(sheet).flagged()).containsExactly(750, 850);
        assertThat(model.score(sheet, new ScoreSettings(Alignment.CENTRED, 1e-9, false))
                        .flagged())
                .containsExactly(850);
    }

    /** Bursts make each signal's own alarm count for little, which must not hide what they all show. */
    @Test
    void aMildFaultThatManyBurstySignalsShareIsFlagged() {
        Sheet sheet = Sheet.ofRows(3_000);
        for (int signal = 0; signal < 16; signal++) {
            double dip = signal < 6 ? 0.55 : 0;
            sheet = sheet.with(
                    "s" + signal,
                    noisy(
                            3_000,
                            0.05,
                            row -> Math.sin(2 * Math.PI * row / 100)
                                    + (random.nextInt(30) == 0 ? 0.3 * random.nextExponential() : 0)
                                    - (during(row, 2_510, 2_550) ? dip : 0)));
        }
        assertFound(Runs.BLOCK.detect(sheet, 2_000), 2_510, 2_550, 30);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1_000})
    void twoWanderingSignalsThatPartAreFlagged(int normalRows) {
        double[] level = wander(2_000, 0.995);
        Sheet sheet = Sheet.of("In", noisy(2_000, 0.3, row -> level[row]))
                .with("Out", noisy(2_000, 0.3, row -> level[row] + (during(row, 1_500, 1_600) ? 2.5 : 0)));
        assertFound(Runs.BLOCK.detect(sheet, normalRows), 1_500, 1_600, 90);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1_000})
    void aBlankSensorDoesNotHideABrokenRelation(int normalRows) {
        double[] flow = wander(2_000, 0.9);
        double[] room = noisy(2_000, 0.2, row -> row < 1_200 ? flow[row] : Double.NaN);
        Sheet sheet = Sheet.of("In", noisy(2_000, 0.1, row -> flow[row]))
                .with("Meter", noisy(2_000, 0.1, row -> flow[row]))
                .with("Out", noisy(2_000, 0.1, row -> flow[row] - (during(row, 1_500, 1_600) ? 0.8 : 0)))
                .with("Room", room);
        Scored scored = Runs.BLOCK.detect(sheet, normalRows);
        assertFound(scored, 1_500, 1_600, 90);
        assertThat(blamed(scored)).isEqualTo("Out");
    }

    @Test
    void aSlowSensorIsJudgedAtItsOwnPaceAndInPieces(@TempDir Path folder) {
        double[] oil = noisy(
                9_000,
                0.2,
                row -> row % 15 != 4
                        ? Double.NaN
                        : 50 + 3 * Math.sin(row / 60.0) * (during(row, 8_000, 8_300) ? 0 : 1));
        Sheet sheet = Sheet.of("Oil", oil).with("Speed", wander(9_000, 0.5)).timed();
        Runs.Learnt model = Runs.BLOCK.learn(sheet.slice(0, 6_000), folder);
        Scored scored = model.score(sheet);
        assertThat(scored.top()).isBetween(7_950, 8_350);
        assertThat(scored.flagged())
                .filteredOn(row -> during(row, 8_000, 8_300))
                .hasSizeGreaterThan(150);
        assertThat(blamed(scored)).isEqualTo("Oil");

        ScoreSettings live = new ScoreSettings(Alignment.LIVE, 0.001, false);
        assertThat(model.score(sheet.slice(0, 8_200), live).scores())
                .isEqualTo(Arrays.copyOf(model.score(sheet, live).scores(), 8_200));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2_000})
    void switchingIsNormalAndRunningHarderIsNot(int normalRows) {
        boolean[] on = new boolean[4_000];
        for (int row = 1; row < on.length; row++) {
            on[row] = on[row - 1] != (random.nextInt(30) == 0);
        }
        double[] current = noisy(4_000, 0.15, row -> on[row] ? (during(row, 3_000, 3_300) ? 11.5 : 10) : 0);
        int running = (int) IntStream.range(3_000, 3_300).filter(row -> on[row]).count();
        assertFound(Runs.BLOCK.detect(Sheet.of("Current", current), normalRows), 3_000, 3_300, running * 2 / 3);
    }

    @Test
    void commandsThatAreSeldomGivenDoNotDrownTheSignalBesideThem() {
        Sheet sheet =
                Sheet.of("Heat", noisy(1_500, 0.1, row -> Math.sin(row / 5.0) * (during(row, 1_200, 1_260) ? 3 : 1)));
        for (int command = 0; command < 20; command++) {
            sheet = sheet.with("c" + command, noisy(1_500, 0, row -> random.nextInt(700) == 0 ? 1 : 0));
        }
        Scored scored = Runs.BLOCK.detect(sheet, 500);
        assertFound(scored, 1_200, 1_260, 40);
        assertThat(blamed(scored)).isEqualTo("Heat");
    }

    @Test
    void aHeatingLoadIsNormalInAColdSpellAndNotOnAMildDay(@TempDir Path folder) {
        double[] weather = wander(3_000, 0.98);
        double[] outside = noisy(
                3_000, 0.2, row -> during(row, 2_200, 2_250) ? 2 : during(row, 2_600, 2_650) ? 16 : 10 + weather[row]);
        double[] load =
                noisy(3_000, 1, row -> 20 + 4 * Math.max(0, 15 - (during(row, 2_600, 2_650) ? 2 : outside[row])));
        Sheet sheet = Sheet.of("Load", load)
                .with("Outside", outside)
                .with("Mode", ColumnType.TEXT, row -> row >= 2_900 ? "boost" : "auto")
                .timed();
        TableSettings roles = TableSettings.AUTOMATIC.withContext(List.of("Outside", "Mode"));
        LearnSettings settings = new LearnSettings(roles, FitSettings.DEFAULT, false);
        Scored scored = Runs.learn(sheet.slice(0, 2_000), settings, folder, Monitor.SILENT)
                .score(sheet.select(sheet.names().get(3), "Mode", "Outside", "Load"));
        assertFound(scored, 2_600, 2_650, 45);
        assertThat(scored.warning()).contains("'Mode'", "'boost'");
    }

    @Test
    void aModelTakesItsHolidaysAlong(@TempDir Path folder) {
        LocalDate start = LocalDate.of(2023, 1, 2);
        Holidays calendar = Holidays.of("DE-BY");
        double[] week = {900, 1_000, 970, 950, 1_100, 430, 280};
        int fault = 7 * 80 + 1;
        double[] orders = noisy(
                730, 25, day -> calendar.isHoliday(start.toEpochDay() + day) || day == fault ? 150 : week[day % 7]);
        Sheet sheet = Sheet.of("Orders", orders)
                .with("Date", ColumnType.TEXT, day -> start.plusDays(day).toString());
        FitSettings fit = FitSettings.DEFAULT.withHolidays(Optional.of("DE-BY"));
        Scored scored = Runs.learn(
                        sheet.slice(0, 365),
                        new LearnSettings(TableSettings.AUTOMATIC, fit, false),
                        folder,
                        Monitor.SILENT)
                .score(sheet);
        assertThat(scored.flagged()).containsExactly(fault);
    }
}
