package org.krylov.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.krylov.Sheet;
import org.krylov.run.Monitor;
import org.krylov.settings.EventSettings;
import org.krylov.settings.ForecastSettings;
import org.krylov.settings.ScoredSettings;
import org.krylov.settings.TableSettings;
import org.krylov.table.ColumnType;
import org.krylov.task.Forecast;
import org.krylov.task.Report;

class FigureTest {
    private static final Sheet MONTHS = Sheet.of("Sales", Sheet.wave(60, 1))
            .with("Date", ColumnType.INTEGER, row -> 202001L + 100 * (row / 12) + row % 12);

    private static double[] firstsOfMonths(int count) {
        return IntStream.range(0, count)
                .mapToDouble(row -> LocalDate.of(2020, 1, 1).plusMonths(row).toEpochDay() * 86_400_000.0)
                .toArray();
    }

    @Test
    void aForecastOfTimesSpeltAsNumbersIsDrawnOnTheCalendar() {
        ForecastSettings settings = new ForecastSettings(3, 0.9);
        try (Forecast.Result result = Forecast.run(MONTHS, TableSettings.AUTOMATIC, settings, Monitor.SILENT)) {
            Figure figure = Report.forecastFigure(result, settings);
            assertThat(figure.unit()).isEqualTo(Figure.TimeUnit.DATE);
            assertThat(figure.times()).isEqualTo(firstsOfMonths(63));
        }
    }

    @Test
    void timesSpeltAsNumbersAreDrawnOnTheCalendar() {
        try (Report.Result report = Report.run(
                MONTHS.with("Other score", ColumnType.NUMBER, row -> row == 30 ? 2.0 : 0.0),
                new ScoredSettings(TableSettings.AUTOMATIC, Optional.of("Other score")),
                new EventSettings(OptionalInt.empty(), 1, OptionalInt.empty(), OptionalDouble.of(1)),
                "",
                Monitor.SILENT)) {
            assertThat(report.figure().unit()).isEqualTo(Figure.TimeUnit.DATE);
            assertThat(report.figure().times()).isEqualTo(firstsOfMonths(60));
            assertThat(report.figure().shaded()).containsOnly(firstsOfMonths(60)[30]);
        }
    }
}
