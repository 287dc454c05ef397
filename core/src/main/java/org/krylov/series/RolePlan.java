package org.krylov.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.krylov.run.InputException;
import org.krylov.run.Warnings;
import org.krylov.settings.Limits;
import org.krylov.settings.TableSettings;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.settings.TimeChoice;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.Table;

/** What can be told of the roles from the columns alone, before any cell is read. */
public final class RolePlan {
    private static final Pattern CLOCK_NAME =
            Pattern.compile("(?iu)time|clock|hour|(uhr)?zeit|heure|h?ora|tijd|tid|czas|время|時[刻間]|时间|column \\d");

    private final List<Column> columns;
    private final Set<String> appended;
    private final Map<String, Integer> positions = new HashMap<>();
    private final TableSettings settings;
    private final DateOrder knownOrder;
    private final Optional<Column> group;
    private final List<Column> signals;
    private final List<Column> timeCandidates;

    private RolePlan(List<Column> columns, TableSettings settings, DateOrder knownOrder) {
        this.columns = columns;
        appended = ScoreColumn.outputsAmong(columns);
        this.settings = settings;
        this.knownOrder = knownOrder;
        for (int i = 0; i < columns.size(); i++) {
            positions.putIfAbsent(columns.get(i).name(), i);
        }
        group = settings.group().map(name -> named("group", name));
        Optional<Column> time = settings.time() instanceof TimeChoice.Named named
                ? Optional.of(checkedTime(named("time", named.column())))
                : Optional.empty();
        Stream<Column> chosen = settings.signals().isEmpty()
                ? columns.stream().filter(column -> column.type().isNumeric() && !isAppended(column))
                : settings.signals().stream().distinct().map(name -> named("signal", name));
        signals = chosen.filter(column -> !isGroup(column) && !time.equals(Optional.of(column)))
                .toList();
        timeCandidates = settings.time() instanceof TimeChoice.Automatic
                ? automaticCandidates()
                : time.stream().toList();
    }

    /** Checks the settings against the columns, and refuses what cannot work. */
    public static RolePlan of(List<Column> columns, TableSettings settings) {
        RolePlan plan = new RolePlan(columns, settings, DateOrder.AUTOMATIC);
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

    /**
     * Binds a model's roles to another table, by name. A signal may have become text, if its cells are still numbers.
     *
     * @param dateOrder if automatic, as the cells tell, or else as in the roles
     */
    public static RolePlan bound(List<Column> columns, Roles roles, DateOrder dateOrder) {
        List<String> lacking = Stream.of(roles.group().stream(), roles.time().stream(), roles.signals().stream())
                .flatMap(names -> names)
                .collect(Collectors.toCollection(ArrayList::new));
        lacking.removeAll(columns.stream().map(Column::name).collect(Collectors.toSet()));
        if (!lacking.isEmpty()) {
            throw new InputException(
                    "The model needs the column" + (lacking.size() == 1 ? " " : "s ") + Warnings.list(lacking)
                            + ", which the table lacks. Columns are matched by name: rename them, or learn the model again.");
        }
        TableSettings named = roles.settings();
        RolePlan plan = new RolePlan(
                columns,
                new TableSettings(named.signals(), named.time(), named.group(), named.gapSteps(), dateOrder),
                roles.dateOrder());
        plan.checkSignals(true);
        return plan;
    }

    /** The group column as a result holds it; see {@link GroupKey#cell}. */
    public Optional<Column> group() {
        return group.map(c -> new Column(c.name(), c.type() == ColumnType.OTHER ? ColumnType.TEXT : c.type()));
    }

    /** Whether the time column, or that there is none, is known without the cells. */
    public boolean isTimeKnown() {
        return !isTimeAutomatic()
                || timeCandidates.stream().allMatch(column -> column.type().isTemporal());
    }

    /** The time column, if it is known. */
    public Optional<Column> time() {
        return isTimeKnown() ? timeCandidates.stream().findFirst() : Optional.empty();
    }

    /** Whether {@link #signals} is final. If not, one of them may yet prove to be the time. */
    public boolean areSignalsKnown() {
        return timeCandidates.stream().noneMatch(signals::contains);
    }

    public List<String> signals() {
        return signals.stream().map(Column::name).toList();
    }

    /** The roles as far as they are known. */
    public Roles roles() {
        return new Roles(
                signals(), time().map(Column::name), settings.group(), settings.gapSteps(), settings.dateOrder());
    }

    TableSettings settings() {
        return settings;
    }

    DateOrder knownOrder() {
        return knownOrder;
    }

    boolean isTimeAutomatic() {
        return settings.time() instanceof TimeChoice.Automatic;
    }

    List<Column> signalColumns() {
        return signals;
    }

    /** The columns that may be the time, in the table's order. */
    List<Column> timeCandidates() {
        return timeCandidates;
    }

    boolean isNamedTime(Column column) {
        return !isTimeAutomatic() && timeCandidates.contains(column);
    }

    /** The text columns that the automatic choice of signals has left out. */
    List<Column> passedOver() {
        return columns.stream()
                .filter(column -> settings.signals().isEmpty() && column.type() == ColumnType.TEXT)
                .filter(column -> !isGroup(column) && !isAppended(column) && !isNamedTime(column))
                .toList();
    }

    /** The columns that may hold the time of day of a column of dates, by their names. */
    List<Column> clockCandidates(Column dates) {
        return columns.stream()
                .filter(column -> column.type() == ColumnType.TEXT || column.type() == ColumnType.TIME)
                .filter(column -> !column.equals(dates) && !isGroup(column) && !signals.contains(column))
                .filter(column -> position(column) == position(dates) + 1
                        ? CLOCK_NAME.matcher(column.name()).find()
                        : CLOCK_NAME.matcher(column.name()).lookingAt())
                .toList();
    }

    int position(Column column) {
        return positions.getOrDefault(column.name(), -1);
    }

    private List<Column> automaticCandidates() {
        List<Column> free = columns.stream()
                .filter(column -> !isGroup(column) && !isAppended(column))
                .filter(column -> !settings.signals().contains(column.name()))
                .toList();
        for (int i = 0; i < free.size(); i++) {
            if (free.get(i).type().isTemporal()) {
                return free.subList(0, i + 1).stream()
                        .filter(column -> column.type() == ColumnType.TEXT
                                || column.type().isTemporal())
                        .toList();
            }
        }
        // The only numeric column is the signal, however evenly it rises.
        boolean spare = signals.size() > 1 || !settings.signals().isEmpty();
        return free.stream()
                .filter(column -> column.type() == ColumnType.TEXT
                        || (spare && column.type().isNumeric() && column.type() != ColumnType.BOOLEAN))
                .toList();
    }

    private Column checkedTime(Column time) {
        if (isGroup(time)) {
            throw new InputException("Column " + Warnings.quote(time.name())
                    + " cannot be both the time and the group. Choose another column for one of them.");
        }
        if (time.type() == ColumnType.BOOLEAN) {
            throw new InputException("The time column " + Warnings.quote(time.name())
                    + " holds true and false. Choose one that holds dates, times or numbers.");
        }
        return time;
    }

    private void checkSignals(boolean textAllowed) {
        if (signals.isEmpty()) {
            throw new InputException("The table has no numeric column to use as a signal"
                    + (columns.stream().anyMatch(column -> column.type().isNumeric())
                            ? ", apart from the time, the group and earlier results. Choose the signals by name."
                            : ". If numbers were read as text, convert them first."));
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

    private boolean isGroup(Column column) {
        return group.equals(Optional.of(column));
    }

    private boolean isAppended(Column column) {
        return appended.contains(column.name()) || LagColumns.isLag(column);
    }
}
