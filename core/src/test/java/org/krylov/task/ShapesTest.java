package org.krylov.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.krylov.Shapes;
import org.krylov.Sheet;
import org.krylov.run.Monitor;
import org.krylov.settings.DetectSettings;
import org.krylov.settings.FitSettings;
import org.krylov.settings.ForecastSettings;
import org.krylov.settings.LearnSettings;
import org.krylov.settings.TableSettings;
import org.krylov.table.ColumnType;

/** A table in another shape gives the results of the plain one, with no setting. */
class ShapesTest {
    private static final TableSettings FOUND = TableSettings.FIND_ROLES;
    private static final int NORMAL = 250;
    private static final int FAULT = 330;

    @TempDir
    Path folder;

    private static Sheet faulty() {
        Sheet table = Shapes.hourly(3, 1);
        double[] load = table.numbers("Load");
        load[FAULT] += 9;
        return table.with("Load", load);
    }

    private static Sheet inParts(Sheet table) {
        Sheet parts =
                Shapes.withPart(Shapes.withPart(table, "year", ChronoField.YEAR), "month", ChronoField.MONTH_OF_YEAR);
        parts = Shapes.withPart(
                Shapes.withPart(parts, "day", ChronoField.DAY_OF_MONTH), "hour", ChronoField.HOUR_OF_DAY);
        return parts.select("year", "month", "day", "hour", "Load");
    }

    private static Sheet retimed(String name, ColumnType type, Function<LocalDateTime, Object> cell, Sheet table) {
        return table.with(name, type, row -> cell.apply(Sheet.START.plusHours(row)));
    }

    private static Sheet forecast(Sheet table) {
        try (Forecast.Result result = Forecast.run(table, FOUND, ForecastSettings.DEFAULT, Monitor.SILENT)) {
            return Sheet.of(result.forecast());
        }
    }

    private Runs.Learnt learn(Sheet normal) {
        return Runs.learn(normal, new LearnSettings(FOUND, FitSettings.DEFAULT, false), folder, Monitor.SILENT);
    }

    @Test
    void aTimeInPartsIsTheTime() {
        Runs.Scored plain = Runs.BLOCK.detect(faulty(), FOUND, NORMAL);
        Sheet dated = retimed("Date", ColumnType.DATE, LocalDateTime::toLocalDate, faulty().select("Load"));
        Sheet clocked = retimed("Clock", ColumnType.TIME, LocalDateTime::toLocalTime, dated);
        Sheet hours = retimed("Hour", ColumnType.INTEGER, time -> (long) time.getHour(), dated);
        List<Sheet> shapes = List.of(
                inParts(faulty()),
                inParts(faulty()).with("month", ColumnType.TEXT, row -> "Mar"),
                clocked,
                clocked.select("Clock", "Date", "Load"),
                hours,
                retimed("Date", ColumnType.TEXT, time -> time.toLocalDate().toString(), hours),
                retimed("Date", ColumnType.INTEGER, time -> 20250300L + time.getDayOfMonth(), hours));
        for (Sheet shape : shapes) {
            Runs.Scored scored = Runs.BLOCK.detect(shape, FOUND, NORMAL);
            assertThat(scored.warning()).contains("The time is put together from");
            assertThat(scored.scores()).containsExactly(plain.scores());
            assertThat(scored.events().column("Peak")).startsWith(Sheet.START.plusHours(FAULT));
        }
    }

    @Test
    void aForecastContinuesTheTimeInItsForm() {
        Sheet load = Sheet.of("Load", Sheet.wave(48, 1));
        LocalDateTime end = LocalDateTime.of(2025, 12, 31, 23, 0);
        Sheet parts = forecast(inParts(load.with("Time", ColumnType.DATE_TIME, row -> end.minusHours(47 - row))));
        assertThat(parts.cells().subList(0, 4))
                .extracting(column -> column.get(1))
                .containsExactly(2026L, 1L, 1L, 1L);
        Sheet days = load.with(
                "Day",
                ColumnType.INTEGER,
                row -> Long.valueOf(
                        LocalDate.of(2026, 3, 30).minusDays(47 - row).format(DateTimeFormatter.BASIC_ISO_DATE)));
        assertThat(forecast(days).column("Day")).startsWith(20260331L, 20260401L);
        Sheet months = load.with("Period", ColumnType.INTEGER, row -> 202201L + row / 12 * 100 + row % 12);
        assertThat(forecast(months).column("Period")).startsWith(202601L, 202602L);
        Sheet ending = load.with("Date", ColumnType.DATE, row -> LocalDate.of(2026, 3, 30 + row / 24))
                .with("Hour", ColumnType.INTEGER, row -> row % 24 + 1L);
        Sheet ahead = forecast(ending.slice(0, 47));
        assertThat(ahead.column("Hour")).startsWith(24L, 1L);
        assertThat(ahead.column("Date")).startsWith(LocalDate.of(2026, 3, 31), LocalDate.of(2026, 4, 1));
    }

    @Test
    void aMeterIsJudgedByItsIncrementsAndItsResetsAreNoEvents() {
        Runs.Scored scored = Runs.BLOCK.detect(Shapes.metered(faulty(), 290), FOUND, NORMAL);
        assertThat(scored.top()).isEqualTo(FAULT);
        assertThat(scored.events().column("Peak")).containsExactly(Sheet.START.plusHours(FAULT));
    }

    @Test
    void aCodeIsAMissingValue() {
        double[] load = faulty().numbers("Load");
        IntFunction<Sheet> with = code -> faulty().with(
                        "Load",
                        ColumnType.NUMBER,
                        row -> row % 97 < 2 ? (code == 0 ? null : Double.valueOf(code)) : Double.valueOf(load[row]));
        double[] missing = Runs.BLOCK.detect(with.apply(0), FOUND, NORMAL).scores();
        assertThat(Runs.BLOCK.detect(with.apply(-9999), FOUND, NORMAL).scores()).containsExactly(missing);

        // The model knows a code even where it comes once, and finds one that it has not met.
        Runs.Learnt learnt = learn(with.apply(-9999).slice(0, NORMAL));
        assertThat(learnt.score(with.apply(-9999).slice(292, 380)).scores())
                .containsExactly(learnt.score(with.apply(0).slice(292, 380)).scores());
        assertThat(learnt.score(with.apply(9999)).scores())
                .containsExactly(learnt.score(with.apply(0)).scores());
    }

    @Test
    void aModelKeepsWhatWasFound() {
        Sheet meter = Shapes.metered(faulty(), 1e9);
        Sheet one = inParts(faulty()).with("Load", meter.numbers("Meter")).with("Label", ColumnType.INTEGER, row -> 0L);
        Sheet both = one.named("A").then(one.named("B"));
        Runs.Learnt learnt = learn(both.where(row -> row % Shapes.ROWS < NORMAL));
        Runs.Scored scored = learnt.score(one.named("B").select("machine", "year", "month", "day", "hour", "Load"));
        assertThat(scored.top()).isEqualTo(FAULT);
        assertThat(scored.events().column("machine")).startsWith("B");
    }

    @Test
    void aCounterMustBeASignal() {
        assertThatThrownBy(() -> Runs.BLOCK.detect(faulty(), FOUND.withCounters(List.of("Meter")), NORMAL))
                .hasMessageStartingWith("The counter 'Meter' is not among the signals, which are 'Load'.");
    }

    @Test
    void aWrongSeparatorIsNamed() {
        Sheet lines = Sheet.ofRows(3).with("Time;Load", ColumnType.TEXT, row -> row + ";1,5");
        assertThatThrownBy(() -> Detect.columns(lines.columns(), DetectSettings.DEFAULT))
                .hasMessageContaining("Set the column delimiter in the CSV Reader");
    }
}
