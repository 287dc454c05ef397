package org.krylov.series.plan;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.krylov.series.ScoreColumn;
import org.krylov.settings.TimePart;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;

/** What the names and types of columns say about their roles. Where they leave one open, the cells decide. */
public final class RoleHints {
    private RoleHints() {}

    /** Whether name and type leave it open that the column is a key. */
    public static boolean mayBeKey(Column column) {
        String name = column.name();
        boolean codes = column.type() == ColumnType.TEXT
                || column.type() == ColumnType.OTHER
                || column.type() == ColumnType.INTEGER;
        return (codes || (column.type() == ColumnType.NUMBER && RoleNames.isKey(name)))
                && !RoleNames.isLabel(name)
                // "Tag" is German for day, but as text it names a sensor.
                && (TimePartNames.of(name).isEmpty() || (!column.type().isNumeric() && name.equalsIgnoreCase("tag")))
                && !TimePartNames.isWeekday(name);
    }

    /** Whether name and type leave it open that the column is no signal. */
    public static boolean mayBeNoSignal(Column column) {
        String name = column.name();
        return column.type() == ColumnType.INTEGER
                || RoleNames.isLabel(name)
                || RoleNames.isId(name)
                || RoleNames.isSerial(name)
                || TimePartNames.of(name).isPresent()
                || TimePartNames.isWeekday(name);
    }

    /** Whether the columns alone leave it possible that the time is in parts. */
    static boolean mayHoldTimeParts(List<Column> columns) {
        boolean year = has(columns, TimePart.YEAR);
        boolean days = columns.stream().anyMatch(column -> column.type() == ColumnType.DATE);
        boolean clock = columns.stream()
                .anyMatch(column -> column.type() == ColumnType.TIME
                        || (column.type() == ColumnType.TEXT && TimePartNames.isClock(column.name())));
        boolean dated =
                columns.stream().anyMatch(column -> column.type().isTemporal() && column.type() != ColumnType.TIME);
        return dated ? days && (clock || has(columns, TimePart.HOUR)) : year || clock || has(columns, TimePart.HOUR);
    }

    /** The names of the columns that scoring appended. A file has lost their marks, but has a score and a threshold. */
    static Set<String> resultsAmong(List<Column> columns) {
        boolean scored = ScoreColumn.SCORE.find(columns).isPresent()
                && ScoreColumn.THRESHOLD.find(columns).isPresent();
        Set<String> signalScores = columns.stream()
                .map(column -> column.name() + " " + ScoreColumn.SIGNAL_SCORE.title())
                .collect(Collectors.toSet());
        Set<Column> bands = ScoreColumn.bandsAmong(columns).values().stream()
                .flatMap(List::stream)
                .collect(Collectors.toSet());
        Predicate<Column> named = column -> signalScores.contains(column.name())
                || bands.contains(column)
                || Stream.of(ScoreColumn.values()).anyMatch(kind -> !kind.isPerSignal() && kind.matches(column));
        return columns.stream()
                .filter(column -> ScoreColumn.isOutput(column) || (scored && named.test(column)))
                .map(Column::name)
                .collect(Collectors.toSet());
    }

    private static boolean has(List<Column> columns, TimePart part) {
        return columns.stream()
                .anyMatch(column -> TimePartNames.of(column.name()).equals(Optional.of(part)));
    }
}
