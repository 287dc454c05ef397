package org.krylov.series;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.krylov.settings.TableSettings;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.settings.TimeChoice;
import org.krylov.settings.TimePart;
import org.krylov.settings.ValueSettings;
import org.krylov.table.Column;

/**
 * What a table's columns are used for, with no column left to choose.
 *
 * @param time empty where the table's own order is the time; of a time in parts, the first part
 * @param keys the columns whose values tell the groups apart
 * @param gapSteps as in {@link TableSettings}
 * @param dateOrder as the dates were read; automatic if they did not depend on it
 * @param timeParts empty unless the time is spread over several columns
 */
public record Roles(
        List<String> signals,
        Optional<String> time,
        List<String> keys,
        OptionalDouble gapSteps,
        DateOrder dateOrder,
        Map<TimePart, String> timeParts,
        List<String> context,
        ValueSettings values) {
    public Roles {
        signals = List.copyOf(signals);
        keys = List.copyOf(keys);
        timeParts = Collections.unmodifiableMap(new TreeMap<>(timeParts));
        context = List.copyOf(context);
        values = new ValueSettings(
                values.counters().filter(names -> !names.isEmpty()), values.codes(), values.findCodes());
    }

    /** With at most one key, no context, and values that are taken as they stand. */
    public Roles(
            List<String> signals,
            Optional<String> time,
            Optional<String> group,
            OptionalDouble gapSteps,
            DateOrder dateOrder) {
        this(signals, time, group.stream().toList(), gapSteps, dateOrder, Map.of(), List.of(), ValueSettings.PLAIN);
    }

    /** The roles that {@link #marks} left on a column. */
    public static Optional<Roles> markedOn(Column column) {
        return RoleMarks.read(column.marks());
    }

    /** These roles as a column's marks, by which a later step reads the table in the same way. */
    public Map<String, String> marks() {
        return RoleMarks.of(this);
    }

    /** The first of the keys. */
    public Optional<String> group() {
        return keys.stream().findFirst();
    }

    /** The keys as one name, "Store / Product", to stand above the groups' names. */
    public Optional<String> groupTitle() {
        return group().map(first -> String.join(" / ", keys));
    }

    /** The time column, or all its parts. */
    public List<String> timeColumns() {
        return timeParts.isEmpty() ? time.stream().toList() : List.copyOf(timeParts.values());
    }

    public Roles withSignals(List<String> others) {
        return new Roles(others, time, keys, gapSteps, dateOrder, timeParts, context, values);
    }

    public Roles withValues(ValueSettings others) {
        return new Roles(signals, time, keys, gapSteps, dateOrder, timeParts, context, others);
    }

    /** The settings that name these roles. */
    public TableSettings settings() {
        TimeChoice choice = timeParts.isEmpty()
                ? time.<TimeChoice>map(TimeChoice.Named::new).orElseGet(TimeChoice.RowOrder::new)
                : new TimeChoice.Parts(timeParts);
        return new TableSettings(
                signals, choice, group().map(first -> keys), gapSteps, dateOrder, context, values, false, List.of());
    }

    /** The user's settings, with what they leave automatic taken from these roles, as far as the table has the columns. */
    public TableSettings complete(TableSettings chosen, List<Column> columns) {
        List<String> present = columns.stream().map(Column::name).toList();
        boolean sameTime = chosen.time() instanceof TimeChoice.Named named && time.equals(Optional.of(named.column()));
        boolean timeOpen = sameTime || chosen.time() instanceof TimeChoice.Automatic;
        return new TableSettings(
                chosen.signals().isEmpty() ? among(signals, present) : chosen.signals(),
                timeOpen && present.containsAll(timeColumns()) ? settings().time() : chosen.time(),
                chosen.keys().or(() -> Optional.of(among(keys, present)).filter(names -> !names.isEmpty())),
                chosen.gapSteps().isPresent() ? chosen.gapSteps() : gapSteps,
                chosen.dateOrder() == DateOrder.AUTOMATIC ? dateOrder : chosen.dateOrder(),
                chosen.context().isEmpty() ? among(context, present) : chosen.context(),
                values,
                false,
                List.of());
    }

    private static List<String> among(List<String> names, List<String> present) {
        return names.stream().filter(present::contains).toList();
    }
}
