package org.krylov.prepare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.krylov.run.InputException;
import org.krylov.run.Warnings;
import org.krylov.series.GroupKey;
import org.krylov.series.group.Group;
import org.krylov.settings.Combine;
import org.krylov.settings.Limits;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.UniqueNames;

/**
 * The columns of the result. Where a column holds the names, it is read as the last of the keys, so that each name's
 * rows are a series; the series that differ in nothing else then stand side by side.
 */
final class ValueColumns {
    private static final String COUNT = "Count";

    private final List<Column> keys;
    private final List<String> signals;
    private final boolean named;
    private final Combine combine;
    private final Map<String, Integer> names = new LinkedHashMap<>();

    /** @param keys as the table is read, the column of names included */
    ValueColumns(List<Column> keys, List<String> signals, boolean named, Combine combine, List<Group> series) {
        this.keys = keys;
        this.signals = combine == Combine.COUNT ? List.of(COUNT) : signals;
        this.named = named;
        this.combine = combine;
        series.stream().filter(one -> one.rows() > 0).forEach(one -> names.putIfAbsent(name(one), names.size()));
        if (named && (long) names.size() * perSeries() > Limits.COLUMNS) {
            throw new InputException("Column "
                    + Warnings.quote(keys.get(keys.size() - 1).name()) + " has "
                    + names.size() + " different names, too many to make columns of: the limit is " + Limits.COLUMNS
                    + " columns. Choose another column for the names, or make this one the group.");
        }
    }

    int width() {
        return (named ? names.size() : 1) * perSeries();
    }

    /** How many columns one series fills. */
    int perSeries() {
        return signals.size();
    }

    /** The position among the columns of values. */
    int column(Group series, int signal) {
        return Objects.requireNonNull(names.get(name(series))) * perSeries() + signal;
    }

    /** The cells that the series' rows start with. */
    List<@Nullable Object> key(Group series) {
        return series.key().cells().subList(0, groups().size());
    }

    List<Column> columns(Column time) {
        Stream<String> titles = named
                ? names.keySet().stream()
                        .flatMap(name -> signals.stream().map(signal -> perSeries() == 1 ? name : name + " " + signal))
                : signals.stream();
        ColumnType type = combine == Combine.COUNT ? ColumnType.INTEGER : ColumnType.NUMBER;
        return UniqueNames.after(
                Stream.concat(groups().stream(), Stream.of(time)), titles.map(title -> new Column(title, type)));
    }

    /** As in "the sum of 'Units'". */
    String describe() {
        String of = " of " + Warnings.list(signals);
        return switch (combine) {
            case MEAN -> "the average" + of;
            case SUM -> "the sum" + of;
            case COUNT -> "the count of rows";
            case LAST -> "the last value" + of;
            case MIN -> "the minimum" + of;
            case MAX -> "the maximum" + of;
        };
    }

    /** As in ", for each 'Store'"; empty without keys. */
    String describeKeys() {
        return keys.isEmpty()
                ? ""
                : ", for each " + Warnings.list(keys.stream().map(Column::name).toList());
    }

    private List<Column> groups() {
        return keys.subList(0, keys.size() - (named ? 1 : 0));
    }

    private String name(Group series) {
        return named
                ? new GroupKey(series.key().cells().subList(keys.size() - 1, keys.size()))
                        .name()
                        .filter(name -> !name.isBlank())
                        .orElse(GroupKey.MISSING)
                : "";
    }
}
