package org.krylov.series.plan;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.krylov.run.InputException;
import org.krylov.run.SettingName;
import org.krylov.run.Warnings;
import org.krylov.series.Roles;
import org.krylov.settings.Limits;
import org.krylov.settings.TableSettings;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.settings.TimeChoice;
import org.krylov.settings.TimePart;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.Table;

/** What can be told of the roles from the columns alone, before any cell is read. */
public final class RolePlan {

    private static final Pattern SEPARATED = Pattern.compile("[,;|\\t]");

    private final List<Column> columns;
    private final Set<String> appended;
    private final Map<String, Integer> positions = new HashMap<>();
    private final TableSettings settings;
    private final DateOrder knownOrder;
    private final boolean records;
    private final List<Column> keys;
    private final List<Column> context;
    private final Map<TimePart, Column> timeParts = new EnumMap<>(TimePart.class);
    private final List<Column> signals;
    private final List<Column> timeCandidates;

    private RolePlan(List<Column> columns, TableSettings settings, DateOrder knownOrder, boolean records) {
        this.records = records;
        this.columns = columns;
        appended = RoleHints.resultsAmong(columns);
        this.settings = settings;
        this.knownOrder = knownOrder;
        for (int i = 0; i < columns.size(); i++) {
            positions.putIfAbsent(columns.get(i).name(), i);
        }
        keys = settings.chosenKeys().stream().map(name -> named("group", name)).toList();
        if (settings.time() instanceof TimeChoice.Parts parts) {
            parts.columns().forEach((part, name) -> timeParts.put(part, checkedTime(named("time", name))));
        }
        Optional<Column> time = settings.time() instanceof TimeChoice.Named named
                ? Optional.of(checkedTime(named("time", named.column())))
                : timeParts.values().stream().findFirst();
        context = settings.context().stream()
                .map(name -> checkedContext(named("context", name), time))
                .toList();
        Stream<Column> chosen = settings.signals().isEmpty()
                ? columns.stream()
                        .filter(column -> column.type().isNumeric() && !isAppended(column))
                        .filter(column -> !settings.excluded().contains(column.name()))
                : settings.signals().stream().distinct().map(name -> named("signal", name));
        signals = chosen.filter(column -> !isTaken(column) && !time.equals(Optional.of(column)))
                .toList();
        timeCandidates = settings.time() instanceof TimeChoice.Automatic
                ? automaticCandidates()
                : time.stream().toList();
    }

    /** Checks the settings against the columns, and refuses what cannot work. */
    public static RolePlan of(List<Column> columns, TableSettings settings) {
        RolePlan plan = new RolePlan(columns, settings, DateOrder.AUTOMATIC, false);
        plan.checkSignals(false);
        return plan;
    }

    /** The plan for a run. It differs only for a table without rows, whose reader could not tell text from numbers. */
    public static RolePlan of(Table table, TableSettings settings) {
        List<Column> columns = table.columns();
        if (table.rowCount() == 0 && columns.stream().noneMatch(c -> c.type().isNumeric())) {
            columns = columns.stream()
                    .map(c -> c.type() == ColumnType.TEXT ? new Column(c.name(), ColumnType.NUMBER, c.marks()) : c)
                    .toList();
        }
        return of(columns, settings);
    }

    /** For records that are yet to be put on a step, as a log's are: they need no signal, and may share their times. */
    public static RolePlan ofRecords(List<Column> columns, TableSettings settings) {
        RolePlan plan = new RolePlan(columns, settings, DateOrder.AUTOMATIC, true);
        if (!plan.signals.isEmpty()) {
            plan.checkSignals(false);
        }
        return plan;
    }

    /**
     * Binds a model's roles to another table, by name. A signal may have become text, if its cells are still numbers.
     *
     * @param dateOrder if automatic, as the cells tell, or else as in the roles
     */
    public static RolePlan bound(List<Column> columns, Roles roles, DateOrder dateOrder) {
        List<String> lacking = Stream.of(roles.keys(), roles.timeColumns(), roles.signals(), roles.context())
                .flatMap(List::stream)
                .collect(Collectors.toCollection(ArrayList::new));
        lacking.removeAll(columns.stream().map(Column::name).collect(Collectors.toSet()));
        if (!lacking.isEmpty()) {
            throw new InputException(
                    "The model needs the column" + (lacking.size() == 1 ? " " : "s ") + Warnings.list(lacking)
                            + ", which the table lacks. Columns are matched by name: rename them, or learn the model again.");
        }
        RolePlan plan = new RolePlan(columns, roles.settings().withDateOrder(dateOrder), roles.dateOrder(), false);
        plan.checkSignals(true);
        return plan;
    }

    /** The key columns as a result holds them; see {@link GroupKey#cells}. */
    public List<Column> keys() {
        return keys.stream()
                .map(c -> new Column(c.name(), c.type() == ColumnType.OTHER ? ColumnType.TEXT : c.type()))
                .toList();
    }

    /** Whether the time column, or that there is none, is known without the cells. */
    public boolean isTimeKnown() {
        return !mayHaveTimeParts()
                && (!isTimeAutomatic()
                        || timeCandidates.stream()
                                .allMatch(column -> column.type().isTemporal()));
    }

    /** Whether {@link #keys} is final. */
    public boolean areKeysKnown() {
        return !settings.findRoles()
                || settings.keys().isPresent()
                || freeColumns().stream()
                        .noneMatch(column -> RoleHints.mayBeKey(column) && !signals.equals(List.of(column)));
    }

    /** The time column, if it is known. A time in parts has the name of the first, and the type of the whole. */
    public Optional<Column> time() {
        if (!timeParts.isEmpty()) {
            boolean clock = timeParts.keySet().stream().anyMatch(part -> part.compareTo(TimePart.HOUR) >= 0);
            return Optional.of(
                    new Column(timeCandidates.get(0).name(), clock ? ColumnType.DATE_TIME : ColumnType.DATE));
        }
        return isTimeKnown() ? timeCandidates.stream().findFirst() : Optional.empty();
    }

    /** Whether {@link #signals} is final. If not, some may yet prove to be the time, a key, a label or an ID. */
    public boolean areSignalsKnown() {
        return timeCandidates.stream().noneMatch(signals::contains)
                && signals.stream().noneMatch(this::isInDoubt);
    }

    /** The signals that no search for roles can take away, or one of them if it could take any. */
    public List<String> surestSignals() {
        List<String> sure = signals.stream()
                .filter(column -> !isInDoubt(column))
                .map(Column::name)
                .toList();
        return sure.isEmpty() ? signals().subList(signals.size() - 1, signals.size()) : sure;
    }

    public List<String> signals() {
        return signals.stream().map(Column::name).toList();
    }

    /** The roles as far as they are known. */
    public Roles roles() {
        return roles(time().map(Column::name), settings.dateOrder());
    }

    /** The roles once the cells have told the time and its date order. */
    public Roles roles(Optional<String> time, DateOrder dateOrder) {
        return new Roles(
                signals().stream()
                        .filter(name -> !time.equals(Optional.of(name)))
                        .toList(),
                time,
                settings.chosenKeys(),
                settings.gapSteps(),
                dateOrder,
                settings.time() instanceof TimeChoice.Parts parts ? parts.columns() : Map.of(),
                settings.context(),
                settings.values());
    }

    /** The plan of the same columns, which may be left without a signal. */
    public RolePlan with(TableSettings other) {
        return new RolePlan(columns, other, knownOrder, records);
    }

    public List<Column> columns() {
        return columns;
    }

    /** The columns that neither the user nor an earlier step has given a role. */
    public List<Column> freeColumns() {
        Set<String> named = Set.copyOf(settings.signals());
        return columns.stream()
                .filter(column -> !isTaken(column)
                        && !isAppended(column)
                        && !isNamedTime(column)
                        && !named.contains(column.name()))
                .toList();
    }

    public boolean mayHaveTimeParts() {
        if (!settings.findRoles() || !(isTimeAutomatic() || settings.time() instanceof TimeChoice.Named)) {
            return false;
        }
        Stream<Column> named =
                timeCandidates.stream().filter(column -> isNamedTime(column) && column.type() != ColumnType.TEXT);
        return RoleHints.mayHoldTimeParts(
                Stream.concat(named, freeColumns().stream()).toList());
    }

    public Map<TimePart, Column> timeParts() {
        return timeParts;
    }

    public List<Column> contextColumns() {
        return context;
    }

    public TableSettings settings() {
        return settings;
    }

    public boolean isOfRecords() {
        return records;
    }

    public DateOrder knownOrder() {
        return knownOrder;
    }

    public boolean isTimeAutomatic() {
        return settings.time() instanceof TimeChoice.Automatic;
    }

    public List<Column> signalColumns() {
        return signals;
    }

    /** The columns that may be the time, in the table's order. */
    public List<Column> timeCandidates() {
        return timeCandidates;
    }

    public boolean isNamedTime(Column column) {
        return !isTimeAutomatic() && timeCandidates.contains(column);
    }

    /** The text columns that the automatic choice of signals has left out. */
    public List<Column> passedOver() {
        return columns.stream()
                .filter(column -> settings.signals().isEmpty() && column.type() == ColumnType.TEXT)
                .filter(column -> !isTaken(column) && !isAppended(column) && !isNamedTime(column))
                .toList();
    }

    /** The columns that may hold the time of day of a column of dates, by their names. */
    public List<Column> clockCandidates(Column dates) {
        return columns.stream()
                .filter(column -> column.type() == ColumnType.TEXT || column.type() == ColumnType.TIME)
                .filter(column -> !column.equals(dates) && !isTaken(column) && !signals.contains(column))
                .filter(column -> position(column) == position(dates) + 1
                        ? TimePartNames.isClock(column.name())
                        : TimePartNames.startsAsClock(column.name()))
                .toList();
    }

    public int position(Column column) {
        return positions.getOrDefault(column.name(), -1);
    }

    private List<Column> automaticCandidates() {
        List<Column> free = freeColumns();
        for (int i = 0; i < free.size(); i++) {
            if (free.get(i).type().isTemporal()) {
                return free.subList(0, i + 1).stream()
                        .filter(column -> column.type() == ColumnType.TEXT
                                || column.type().isTemporal())
                        .toList();
            }
        }
        // The only numeric column is the signal, however evenly it rises.
        boolean spare = records || signals.size() > 1 || !settings.signals().isEmpty();
        return free.stream()
                .filter(column -> column.type() == ColumnType.TEXT
                        || ((spare || !signals.contains(column))
                                && column.type().isNumeric()
                                && column.type() != ColumnType.BOOLEAN))
                .toList();
    }

    private boolean isInDoubt(Column signal) {
        return settings.findRoles()
                && settings.signals().isEmpty()
                && signals.size() > 1
                && (RoleHints.mayBeNoSignal(signal) || RoleHints.mayBeKey(signal));
    }

    private Column checkedTime(Column time) {
        if (keys.contains(time)) {
            throw new InputException("Column " + Warnings.quote(time.name())
                    + " cannot be both the time and the group. Choose another column for one of them.");
        }
        if (time.type() == ColumnType.BOOLEAN) {
            throw new InputException("The time column " + Warnings.quote(time.name())
                    + " holds true and false. Choose one that holds dates, times or numbers.");
        }
        return time;
    }

    private Column checkedContext(Column column, Optional<Column> time) {
        if (keys.contains(column) || timeParts.containsValue(column) || time.equals(Optional.of(column))) {
            throw new InputException("Column " + Warnings.quote(column.name()) + " cannot be both context and the "
                    + (keys.contains(column) ? "group" : "time") + ". Take it out of one of them.");
        }
        if (column.type().isTemporal()) {
            throw new InputException("The context column " + Warnings.quote(column.name())
                    + " holds dates or times. Choose one that holds numbers, text, or true and false.");
        }
        return column;
    }

    private void checkSignals(boolean textAllowed) {
        if (signals.isEmpty()
                && columns.size() == 1
                && SEPARATED.matcher(columns.get(0).name()).find()) {
            throw new InputException("The table has only one column, "
                    + Warnings.quote(columns.get(0).name())
                    + ", which seems to hold several. Set " + SettingName.DELIMITER + ".");
        }
        if (signals.isEmpty()) {
            throw new InputException("The table has no numeric column to use as a signal"
                    + (columns.stream().anyMatch(column -> column.type().isNumeric())
                            ? ", apart from the time, the group" + (context.isEmpty() ? "" : ", the context")
                                    + " and earlier results. Choose the signals by name."
                            : ". If numbers were read as text, convert them first. If the rows are events, count them"
                                    + " with " + SettingName.PREPARER_WITH.with(SettingName.COUNT) + "."));
        }
        for (Column signal : signals) {
            if (!signal.type().isNumeric() && !(textAllowed && signal.type() == ColumnType.TEXT)) {
                throw new InputException("Column " + Warnings.quote(signal.name())
                        + " is not numeric, so it cannot be a signal. Convert it to numbers, or leave it out.");
            }
        }
        Limits.require("The number of columns in use", signals.size(), 1, Limits.COLUMNS);
    }

    private Column named(String role, String name) {
        Integer position = positions.get(name);
        if (position == null) {
            throw new InputException("The table has no column " + Warnings.quote(name) + " to use as the " + role + "."
                    + (columns.isEmpty()
                            ? ""
                            : " Its columns are "
                                    + Warnings.list(
                                            columns.stream().map(Column::name).toList()) + "."));
        }
        return columns.get(position);
    }

    /** Whether the column is a key, context or a part of the time. */
    private boolean isTaken(Column column) {
        return keys.contains(column) || context.contains(column) || timeParts.containsValue(column);
    }

    private boolean isAppended(Column column) {
        return appended.contains(column.name()) || LagColumns.isLag(column);
    }
}
