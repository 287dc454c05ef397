package org.krylov.series.plan;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.krylov.run.InputException;
import org.krylov.run.Warnings;
import org.krylov.run.Warnings.Topic;
import org.krylov.series.Roles;
import org.krylov.series.ScoreColumn;
import org.krylov.settings.TableSettings;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.settings.TimeChoice;
import org.krylov.settings.TimePart;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;

/**
 * The roles that an earlier step left on its result, for a later one that reads the table in the same way. In between,
 * columns may have been renamed or removed, and the earlier step may not have run yet.
 */
public final class MarkedRoles {
    private static final String POSITION = "krylov.position.";
    private static final String WIDTH = "krylov.input.width";
    private static final String TYPES = "krylov.input.types";
    private static final String KEYS_OPEN = "krylov.open.keys";
    private static final String TIME_OPEN = "krylov.open.time";

    private static final Topic LOST_TIME =
            Topic.once(4, "The table was scored in the order of {first}, which it now lacks. Choose the time column.");
    private static final Topic LOST_SIGNALS = new Topic(
            4,
            "The signal {first} was scored, but the table now lacks it. If it was renamed, do so before scoring.",
            "The signals {first} were scored, but the table now lacks them. If they were renamed, do so before scoring.");

    private final Map<String, String> marks;
    private final List<Column> table;
    private final List<String> present;
    private final Roles roles;

    private MarkedRoles(Column marked, Roles given, List<Column> table) {
        marks = marked.marks();
        this.table = table;
        present = table.stream().map(Column::name).toList();
        Map<TimePart, String> parts = new EnumMap<>(TimePart.class);
        given.timeParts().forEach((part, name) -> parts.put(part, followed(name, given)));
        roles = new Roles(
                given.signals(),
                given.time().map(name -> followed(name, given)),
                given.keys().stream().map(name -> followed(name, given)).toList(),
                given.gapSteps(),
                given.dateOrder(),
                parts,
                given.context(),
                given.values());
    }

    /** Empty if the column has no roles marked on it. */
    public static Optional<MarkedRoles> on(Column marked, List<Column> table) {
        return Roles.markedOn(marked).map(roles -> new MarkedRoles(marked, roles, table));
    }

    /** The roles' marks, with those by which their keys and time can be followed through a renaming. */
    public static Map<String, String> withPositions(Map<String, String> roleMarks, List<Column> input) {
        Map<String, String> marks = new HashMap<>(roleMarks);
        List<String> names = input.stream().map(Column::name).toList();
        Roles.markedOn(new Column("", ColumnType.NUMBER, roleMarks)).stream()
                .flatMap(roles -> Stream.concat(roles.keys().stream(), roles.timeColumns().stream()))
                .forEach(name -> marks.put(POSITION + name, Integer.toString(names.indexOf(name))));
        marks.put(WIDTH, Integer.toString(input.size()));
        marks.put(TYPES, types(input));
        return marks;
    }

    /** The marks of a result that is only planned. They say which roles its run has yet to find. */
    public static Map<String, String> planned(RolePlan plan, Roles roles) {
        Map<String, String> marks = new HashMap<>(roles.marks());
        if (!areKeysKnown(plan)) {
            marks.put(KEYS_OPEN, "true");
        }
        if (!plan.isTimeKnown() || isOpenInLags(plan, TIME_OPEN)) {
            marks.put(TIME_OPEN, "true");
        }
        return marks;
    }

    /** The same for a model, which may itself be only planned: a role that it lacks may be one that it has yet to find. */
    public static Map<String, String> planned(Roles model, List<Column> input) {
        TableSettings open = model.settings().withFindRoles(true);
        RolePlan plan = RolePlan.bound(input, model, DateOrder.AUTOMATIC);
        return planned(plan.with(model.time().isEmpty() ? open.withTime(new TimeChoice.Automatic()) : open), model);
    }

    /** Whether the plan's keys are final, also where it takes them from lagged columns that are only planned. */
    public static boolean areKeysKnown(RolePlan plan) {
        return plan.areKeysKnown() && !isOpenInLags(plan, KEYS_OPEN);
    }

    /** With keys and time under the names that they have now. */
    public Roles roles() {
        return roles;
    }

    public boolean areKeysKnown() {
        return !marks.containsKey(KEYS_OPEN);
    }

    public boolean isTimeKnown() {
        return !marks.containsKey(TIME_OPEN);
    }

    /** As {@link Roles#complete}, but it refuses to take several series as one because a key is gone. */
    public TableSettings complete(TableSettings chosen) {
        List<String> lost = lost(roles.keys());
        if (chosen.keys().isEmpty() && !lost.isEmpty()) {
            throw new InputException(
                    "The table's rows were grouped by " + Warnings.list(lost)
                            + ", which it now lacks. Keep that column, choose the group column, or say that the table is one series.");
        }
        return roles.complete(chosen, table);
    }

    /** Warns of a time or signals that are gone, unless others are chosen. */
    public void reportLost(TableSettings chosen, Warnings warnings) {
        List<String> time = chosen.time() instanceof TimeChoice.Automatic ? lost(roles.timeColumns()) : List.of();
        warnings.add(LOST_TIME, time.size(), 0, () -> Warnings.list(time));
        List<String> signals = chosen.signals().isEmpty() ? lost(roles.signals()) : List.of();
        warnings.add(LOST_SIGNALS, signals.size(), 0, () -> Warnings.list(signals));
    }

    private List<String> lost(List<String> names) {
        return names.stream().filter(name -> !present.contains(name)).toList();
    }

    /** Renaming moves no column and changes no type. After any other change, what stands in its place may be another. */
    private String followed(String name, Roles given) {
        int width = number(WIDTH);
        int position = number(POSITION + name);
        if (present.contains(name)
                || position < 0
                || position >= width
                || width > table.size()
                || !types(table.subList(0, width)).equals(marks.get(TYPES))) {
            return name;
        }
        String now = present.get(position);
        boolean taken = Stream.of(given.signals(), given.keys(), given.timeColumns(), given.context())
                .anyMatch(names -> names.contains(now));
        return taken || ScoreColumn.isOutput(table.get(position)) || LagColumns.isLag(table.get(position)) ? name : now;
    }

    private int number(String mark) {
        String text = marks.getOrDefault(mark, "");
        return text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
    }

    private static String types(List<Column> columns) {
        return Integer.toHexString(
                columns.stream().map(column -> column.type().name()).toList().hashCode());
    }

    private static boolean isOpenInLags(RolePlan plan, String mark) {
        return plan.signalColumns().stream().anyMatch(signal -> signal.marks().containsKey(mark));
    }
}
