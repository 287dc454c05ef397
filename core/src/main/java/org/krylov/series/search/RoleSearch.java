package org.krylov.series.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.krylov.run.Monitor;
import org.krylov.run.SettingName;
import org.krylov.run.Warnings;
import org.krylov.run.Warnings.Topic;
import org.krylov.series.column.ColumnReader;
import org.krylov.series.column.ColumnReaders;
import org.krylov.series.column.NumericTime;
import org.krylov.series.plan.RoleHints;
import org.krylov.series.plan.RoleNames;
import org.krylov.series.plan.RolePlan;
import org.krylov.series.plan.TimePartNames;
import org.krylov.settings.TableSettings;
import org.krylov.settings.TimeChoice;
import org.krylov.settings.TimePart;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.Table;
import org.krylov.time.NumberedTime;
import org.krylov.time.TimeAxis;

/** Lets a sample of the cells decide the roles that the user has left open, and says what it has decided. */
public final class RoleSearch {
    private static final Topic KEYS = Topic.note(
            6,
            "The table holds several series, told apart by {first}. If not, choose other group columns or none ("
                    + SettingName.NO_GROUP + ").");
    private static final Topic PARTS =
            Topic.note(7, "The time is put together from {first}. If that is wrong, choose the time column.");
    private static final Topic LEFT_OUT =
            Topic.note(8, "Not used as signals: {first}. To use them, choose the signals.");

    private static final int MOST_READINGS = 8;
    private static final int MOST_KEY_CANDIDATES = 24;
    private static final int MOST_NAMES = 8;
    private static final int TEXTS_TRIED = 8;

    /** A column that changes less often than this in the first rows may be a key whose other values come later. */
    private static final double RARELY = 0.001;

    private static final int STEPS_A_WINDOW = 32;

    private final Table table;
    private final Monitor monitor;
    private RolePlan plan;
    private Optional<ColumnReader> time = Optional.empty();
    private RowSample sample;

    private RoleSearch(Table table, RolePlan plan, Monitor monitor) {
        this.table = table;
        this.plan = plan;
        this.monitor = monitor;
        sample = read(OptionalDouble.empty());
    }

    /** The plan for a run, in which a sample of the cells decides what the settings leave to be found. */
    public static RolePlan plan(Table table, TableSettings settings, Warnings warnings, Monitor monitor) {
        return RolePlan.of(table, settle(table, RolePlan.of(table, settings), warnings, monitor));
    }

    /** The plan's settings with the keys, a time in parts and the non-signals filled in, if they are to be found. */
    public static TableSettings settle(Table table, RolePlan plan, Warnings warnings, Monitor monitor) {
        if (!plan.settings().findRoles() || table.rowCount() == 0 || isSettled(plan)) {
            return plan.settings();
        }
        RoleSearch search = new RoleSearch(table, plan, monitor);
        search.findTime(warnings);
        if (plan.settings().keys().isEmpty()) {
            search.findKeys(warnings);
        }
        if (plan.settings().signals().isEmpty()) {
            search.findNonSignals(warnings);
        }
        return search.plan.settings();
    }

    private static boolean isSettled(RolePlan plan) {
        return plan.areKeysKnown() && plan.isTimeKnown() && plan.areSignalsKnown();
    }

    private void findTime(Warnings warnings) {
        if (plan.isTimeAutomatic() && !isDated()) {
            Optional<Column> days = free().stream()
                    .filter(column -> column.type() == ColumnType.DATE)
                    .findFirst();
            days.or(() -> new TimePartSearch(sample, free()).numbered())
                    .filter(column -> time.isEmpty() || repeats(column))
                    .ifPresent(column -> use(plan.settings().withTime(new TimeChoice.Named(column.name()))));
        }
        TimePartSearch search = new TimePartSearch(sample, free());
        Optional<TimeChoice> parts = holdsDays()
                ? search.afterDate(time.orElseThrow().name())
                : isDated() || !plan.timeParts().isEmpty()
                        ? Optional.empty()
                        : search.fromYear().filter(this::agreesWithChosenTime);
        parts.ifPresent(found -> {
            use(plan.settings().withTime(found));
            warnings.add(
                    PARTS,
                    plan.timeParts().isEmpty() ? 0 : 1,
                    0,
                    () -> Warnings.list(plan.roles().timeColumns()));
        });
    }

    /** Dates that repeat need the times of day that were found before them, and so lead the time. */
    private boolean repeats(Column dates) {
        return sample.distinct(dates).length < sample.rows();
    }

    private boolean agreesWithChosenTime(TimeChoice found) {
        return plan.isTimeAutomatic()
                || (plan.settings().time() instanceof TimeChoice.Named named
                        && named.column()
                                .equals(((TimeChoice.Parts) found).columns().get(TimePart.YEAR)));
    }

    private boolean isDated() {
        return sample.axis().isCalendar() && sample.axis() != TimeAxis.TIME;
    }

    private boolean holdsDays() {
        return plan.timeParts().isEmpty()
                && (sample.axis() == TimeAxis.DATE
                        || (sample.axis() == TimeAxis.INTEGER
                                && Arrays.stream(sample.times())
                                        .allMatch(day -> NumberedTime.DAY.key((long) day) != TimeAxis.MISSING)));
    }

    private void findKeys(Warnings warnings) {
        if (time.isEmpty() && plan.isTimeAutomatic()) {
            numericTime().ifPresent(column -> use(plan.settings().withTime(new TimeChoice.Named(column.name()))));
        }
        List<Column> keys = keySearch(sample, sample.times(), keyCandidates(), Double.POSITIVE_INFINITY)
                .keys();
        SampleGroups groups = SampleGroups.of(sample.times()).by(sample, keys);
        double window = STEPS_A_WINDOW * groups.usualStep();
        if (sample.rows() < table.rowCount()
                && window > 0
                && keyCandidates().stream().anyMatch(column -> mayChangeLater(column, keys))) {
            RowSample spread = read(OptionalDouble.of(window));
            List<Column> overall =
                    keySearch(spread, spread.times(), keyCandidates(), window).keys();
            setKeys(overall.isEmpty() ? keys : overall, warnings);
        } else {
            setKeys(keys, warnings);
        }
    }

    private boolean mayChangeLater(Column column, List<Column> keys) {
        double[] values = sample.values(column);
        return !keys.contains(column)
                && sample.distinct(column).length > 0
                && IntStream.range(1, values.length)
                                .filter(row -> Double.compare(values[row], values[row - 1]) != 0)
                                .count()
                        < RARELY * values.length;
    }

    private void setKeys(List<Column> keys, Warnings warnings) {
        List<String> names = keys.stream().map(Column::name).toList();
        // Without another numeric column, this one is the signal.
        if (!names.isEmpty() && !names.containsAll(plan.signals())) {
            plan = plan.with(plan.settings().withKeys(names));
            warnings.add(KEYS, 1, 0, () -> Warnings.list(names));
        }
    }

    /** The numeric column that is the time of the whole table, or else of each of the fewest series. */
    private Optional<Column> numericTime() {
        List<Column> candidates = free().stream()
                .filter(column ->
                        column.type().isNumeric() && plan.timeCandidates().contains(column))
                .filter(column -> !RoleNames.isSource(column.name()))
                .sorted(Comparator.comparing(column -> !NumericTime.isNamedSo(column.name())))
                .limit(MOST_READINGS)
                .toList();
        Optional<Column> best = Optional.empty();
        int fewest = Integer.MAX_VALUE;
        for (Column column : candidates) {
            double[] values = sample.values(column);
            List<Column> others = keyCandidates().stream()
                    .filter(other -> !other.equals(column))
                    .toList();
            List<Column> keys = others.isEmpty()
                    ? others
                    : keySearch(sample, values, others, Double.POSITIVE_INFINITY)
                            .sharingStamps();
            SampleGroups groups = SampleGroups.of(sample.times()).by(sample, keys);
            // A row number runs evenly too, but a time that repeats for each series tells more.
            int rank = keys.isEmpty() ? Integer.MAX_VALUE - 1 : groups.count();
            if (rank < fewest && isTime(column, groups)) {
                best = Optional.of(column);
                fewest = rank;
            }
        }
        return best;
    }

    private boolean isTime(Column column, SampleGroups groups) {
        double[] values = sample.values(column);
        boolean filled = 2 * Arrays.stream(values).filter(Double::isNaN).count() <= values.length;
        return NumericTime.isTime(
                column.name(), TimeAxis.NUMBER, filled, groups.count(), group -> groups.inTableOrder(group)
                        .mapToLong(row -> TimeAxis.key(values[row]))
                        .toArray());
    }

    private KeySearch keySearch(RowSample rows, double[] times, List<Column> candidates, double longestStep) {
        monitor.checkCancelled();
        List<Column> readings = rows.columns().stream()
                .filter(plan.signalColumns()::contains)
                .limit(MOST_READINGS)
                .toList();
        return new KeySearch(rows, times, candidates, readings, longestStep);
    }

    private List<Column> keyCandidates() {
        Set<Column> likeliest = free().stream()
                .filter(RoleHints::mayBeKey)
                .filter(column -> column.type().isNumeric() || !holdsTimes(column))
                .sorted(Comparator.comparing(column -> column.type().isNumeric() && !RoleNames.isKey(column.name())))
                .limit(MOST_KEY_CANDIDATES)
                .collect(Collectors.toSet());
        return free().stream().filter(likeliest::contains).toList();
    }

    private boolean holdsTimes(Column column) {
        return sample.probe(column, TEXTS_TRIED).holdsDates() && !RoleNames.isKey(column.name());
    }

    private void findNonSignals(Warnings warnings) {
        List<Column> keys = sample.columns().stream()
                .filter(column -> plan.settings().chosenKeys().contains(column.name()))
                .toList();
        SampleGroups groups = SampleGroups.of(sample.times()).by(sample, keys);
        if (time.isEmpty() && plan.isTimeAutomatic()) {
            free().stream()
                    .filter(column -> column.type().isNumeric()
                            && plan.timeCandidates().contains(column)
                            && isTime(column, groups))
                    .findFirst()
                    .ifPresent(
                            column -> plan = plan.with(plan.settings().withTime(new TimeChoice.Named(column.name()))));
        }
        NonSignals nonSignals = new NonSignals(sample, groups);
        Map<String, String> kinds = new LinkedHashMap<>();
        for (Column column : sample.columns()) {
            monitor.checkCancelled();
            if (plan.signalColumns().contains(column)
                    && !plan.settings().values().chosenCounters().contains(column.name())) {
                nonSignals.kind(column).ifPresent(kind -> kinds.put(column.name(), kind));
            }
        }
        if (!kinds.isEmpty() && kinds.size() < plan.signals().size()) {
            plan = plan.with(plan.settings().withExcluded(List.copyOf(kinds.keySet())));
            String listed = kinds.entrySet().stream()
                    .limit(MOST_NAMES)
                    .map(kind -> Warnings.quote(kind.getKey()) + " (" + kind.getValue() + ")")
                    .collect(Collectors.joining(", "));
            warnings.add(
                    LEFT_OUT,
                    1,
                    0,
                    () -> listed + (kinds.size() > MOST_NAMES ? " and " + (kinds.size() - MOST_NAMES) + " more" : ""));
        }
    }

    /** The sample's columns that have no role yet. A year that is the time may still be its first part. */
    private List<Column> free() {
        List<Column> free = plan.freeColumns();
        return sample.columns().stream()
                .filter(column -> free.contains(column)
                        || (TimePartNames.of(column.name()).equals(Optional.of(TimePart.YEAR))
                                && plan.isNamedTime(column)))
                .toList();
    }

    /** Goes on with another time, unless that leaves no signal. */
    private void use(TableSettings settings) {
        RolePlan next = plan.with(settings);
        if (!next.signals().isEmpty()) {
            plan = next;
            sample = read(OptionalDouble.empty());
        }
    }

    /** Reads the columns whose role is in doubt, the keys, and a few signals. */
    private RowSample read(OptionalDouble window) {
        ColumnReaders timing = new ColumnReaders(table, plan, List.of(), new Warnings(), monitor);
        time = timing.time();
        Set<Column> wanted =
                new HashSet<>(plan.signalColumns().stream().limit(MOST_READINGS).toList());
        plan.timeCandidates().stream()
                .filter(column -> column.type().isNumeric())
                .limit(MOST_READINGS)
                .forEach(wanted::add);
        plan.freeColumns().stream()
                .filter(column -> (column.type() != ColumnType.NUMBER && column.type() != ColumnType.BOOLEAN)
                        || RoleHints.mayBeNoSignal(column)
                        || RoleHints.mayBeKey(column)
                        || NumericTime.isNamedSo(column.name()))
                .filter(column -> time.filter(reader ->
                                reader.axis() != TimeAxis.TIME && reader.name().equals(column.name()))
                        .isEmpty())
                .forEach(wanted::add);
        List<Column> columns = plan.columns().stream()
                .filter(column ->
                        wanted.contains(column) || plan.settings().chosenKeys().contains(column.name()))
                .toList();
        return new RowSample(table, plan, columns, timing, window, monitor);
    }
}
