package org.krylov.series.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.krylov.series.column.TimePartsReader;
import org.krylov.series.plan.RoleNames;
import org.krylov.series.plan.TimePartNames;
import org.krylov.settings.TimeChoice;
import org.krylov.settings.TimePart;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.time.NumberedTime;
import org.krylov.time.TimeAxis;

/** Finds a time that is spelt as a number like 20260331, or spread over several columns. */
final class TimePartSearch {
    private static final Pattern DATE_NAME = Pattern.compile(".*(date|datum|time|day|month|monat|period|yyyy).*|ym|dt");

    /** With so many different values, all of them dates, chance is ruled out. */
    private static final int TELLING_DATES = 13;

    /** A finer part must give at least this many times the stamps. An opening hour gives no more. */
    private static final double FINER = 1.5;

    private static final int TEXTS_TRIED = 50;

    private final RowSample sample;
    private final List<Column> free;
    private final Map<TimePart, String> parts = new EnumMap<>(TimePart.class);

    /** @param free the sample's columns that have no role yet */
    TimePartSearch(RowSample sample, List<Column> free) {
        this.sample = sample;
        this.free = free;
    }

    /** A column whose numbers all spell times. */
    Optional<Column> numbered() {
        return free.stream()
                .filter(column -> column.type() == ColumnType.INTEGER)
                .filter(column -> {
                    double[] values = sample.distinct(column);
                    int fewest =
                            DATE_NAME.matcher(RoleNames.bare(column.name())).matches() ? 1 : TELLING_DATES;
                    return values.length >= fewest
                            && NumberedTime.of((long) values[0])
                                    .filter(form -> Arrays.stream(values)
                                            .allMatch(value -> form.key((long) value) != TimeAxis.MISSING))
                                    .isPresent();
                })
                .findFirst();
    }

    /** The parts that go with a column of days, which are the sample's times; empty if there are none. */
    Optional<TimeChoice> afterDate(String dates) {
        parts.put(TimePart.DATE, dates);
        addTimeOfDay(SampleGroups.of(sample.times()).by(sample.times()));
        return found();
    }

    /** The parts from the year on; empty if there is no more than a year. */
    Optional<TimeChoice> fromYear() {
        List<List<TimePart>> finestFirst = List.of(
                List.of(TimePart.YEAR, TimePart.MONTH, TimePart.DAY),
                List.of(TimePart.YEAR, TimePart.DAY_OF_YEAR),
                List.of(TimePart.YEAR, TimePart.WEEK),
                List.of(TimePart.YEAR, TimePart.MONTH),
                List.of(TimePart.YEAR, TimePart.QUARTER));
        for (List<TimePart> kinds : finestFirst) {
            List<Column> columns =
                    kinds.stream().flatMap(kind -> named(kind).stream()).toList();
            if (columns.size() == kinds.size()) {
                IntStream.range(0, kinds.size())
                        .forEach(i -> parts.put(kinds.get(i), columns.get(i).name()));
                if (kinds.contains(TimePart.DAY) || kinds.contains(TimePart.DAY_OF_YEAR)) {
                    addTimeOfDay(SampleGroups.of(sample.times()).by(sample, columns));
                }
                break;
            }
        }
        return found();
    }

    private Optional<TimeChoice> found() {
        return parts.size() > 1 ? Optional.of(new TimeChoice.Parts(parts)) : Optional.empty();
    }

    private void addTimeOfDay(SampleGroups days) {
        Optional<Column> clock = free.stream()
                .filter(column -> !column.type().isNumeric() && !parts.containsValue(column.name()))
                .filter(column -> holdsClocks(column) && isFiner(column, days))
                .min(Comparator.comparing(column -> !TimePartNames.isClock(column.name())));
        if (clock.isPresent()) {
            parts.put(TimePart.CLOCK, clock.get().name());
            return;
        }
        named(TimePart.HOUR).filter(hour -> isFiner(hour, days)).ifPresent(hour -> {
            double[] hours = sample.distinct(hour);
            parts.put(hours[hours.length - 1] == 24 ? TimePart.HOUR_ENDING : TimePart.HOUR, hour.name());
            named(TimePart.MINUTE)
                    .filter(minute -> isFiner(minute, days.by(sample.values(hour))))
                    .ifPresent(minute -> {
                        parts.put(TimePart.MINUTE, minute.name());
                        named(TimePart.SECOND).ifPresent(second -> parts.put(TimePart.SECOND, second.name()));
                    });
        });
    }

    private boolean isFiner(Column column, SampleGroups stamps) {
        return stamps.by(sample.values(column)).count() >= FINER * stamps.count();
    }

    private boolean holdsClocks(Column column) {

        return column.type() == ColumnType.TIME
                || (TimePartNames.isClock(column.name())
                        && sample.probe(column, TEXTS_TRIED).holdsClocks());
    }

    /** The column that is named for the part, and holds only what the part can be. */
    private Optional<Column> named(TimePart part) {
        double lowest = part == TimePart.YEAR ? 1_600 : part.compareTo(TimePart.HOUR) < 0 ? 1 : 0;
        return free.stream()
                .filter(column -> TimePartNames.of(column.name()).equals(Optional.of(part)))
                .filter(column -> {
                    double[] numbers = column.type().isNumeric()
                            ? sample.distinct(column)
                            : sample.texts(column, TEXTS_TRIED)
                                    .mapToDouble(text -> TimePartsReader.number(part, text))
                                    .toArray();
                    return numbers.length > 0
                            && Arrays.stream(numbers)
                                    .allMatch(number -> number >= lowest
                                            && number <= TimePartNames.highest(part)
                                            && (number == Math.rint(number) || part == TimePart.SECOND));
                })
                .findFirst();
    }
}
