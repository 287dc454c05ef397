package org.krylov.page;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.krylov.forecast.Outlook;
import org.krylov.math.PlainNumbers;
import org.krylov.settings.ForecastSettings;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.time.TimeAxis;

/**
 * What the page and the figure of a forecast both need beside its outlooks.
 *
 * @param keys the columns that tell the groups apart
 * @param time the type of the forecast's times or, without any, of its steps
 * @param groups how many there are, those without an outlook included
 */
public record ForecastLayout(List<Column> keys, ColumnType time, int groups, ForecastSettings settings) {
    private static final long DAY_SECONDS = TimeAxis.DAY / TimeAxis.SECOND;

    Optional<String> groupTitle() {
        return keys.isEmpty()
                ? Optional.empty()
                : Optional.of(keys.stream().map(Column::name).collect(Collectors.joining(" / ")));
    }

    String interval() {
        return Wording.rounded(100 * settings.level()) + "% interval";
    }

    String horizon() {
        return PlainNumbers.counted(settings.horizon(), "step") + " ahead";
    }

    TimeAxis axis(Outlook outlook) {
        if (!outlook.dated()) {
            return time == ColumnType.NUMBER ? TimeAxis.NUMBER : TimeAxis.INTEGER;
        }
        if (time == ColumnType.INTEGER
                && Arrays.stream(outlook.times()).allMatch(second -> second % DAY_SECONDS == 0)) {
            return TimeAxis.DATE;
        }
        return time == ColumnType.DATE || time == ColumnType.TIME ? TimeAxis.of(time) : TimeAxis.DATE_TIME;
    }
}
