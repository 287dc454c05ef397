package org.krylov.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.krylov.settings.TableSettings;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.settings.TimeChoice;
import org.krylov.table.Column;

/**
 * What a table's columns are used for, with no column left to choose.
 *
 * @param time empty where the table's own order is the time
 * @param gapSteps as in {@link TableSettings}
 * @param dateOrder as the dates were read; automatic if they did not depend on it
 */
public record Roles(
        List<String> signals,
        Optional<String> time,
        Optional<String> group,
        OptionalDouble gapSteps,
        DateOrder dateOrder) {
    private static final String SIGNAL = "krylov.signal.";
    private static final String TIME = "krylov.time";
    private static final String GROUP = "krylov.group";
    private static final String GAP_STEPS = "krylov.gapSteps";
    private static final String DATE_ORDER = "krylov.dateOrder";

    public Roles {
        signals = List.copyOf(signals);
    }

    /** The roles that {@link #marks} left on a column. */
    public static Optional<Roles> markedOn(Column column) {
        Map<String, String> marks = column.marks();
        List<String> signals = new ArrayList<>();
        while (marks.containsKey(SIGNAL + signals.size())) {
            signals.add(marks.get(SIGNAL + signals.size()));
        }
        try {
            String gap = marks.get(GAP_STEPS);
            return Optional.of(new Roles(
                    signals,
                    Optional.ofNullable(marks.get(TIME)),
                    Optional.ofNullable(marks.get(GROUP)),
                    gap == null ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(gap)),
                    DateOrder.valueOf(marks.getOrDefault(DATE_ORDER, ""))));
        } catch (IllegalArgumentException unmarked) {
            return Optional.empty();
        }
    }

    /** These roles as a column's marks, by which a later step reads the table in the same way. */
    public Map<String, String> marks() {
        Map<String, String> marks = new HashMap<>();
        for (int i = 0; i < signals.size(); i++) {
            marks.put(SIGNAL + i, signals.get(i));
        }
        time.ifPresent(name -> marks.put(TIME, name));
        group.ifPresent(name -> marks.put(GROUP, name));
        gapSteps.ifPresent(steps -> marks.put(GAP_STEPS, Double.toString(steps)));
        marks.put(DATE_ORDER, dateOrder.name());
        return marks;
    }

    public Roles withSignals(List<String> others) {
        return new Roles(others, time, group, gapSteps, dateOrder);
    }

    /** The settings that name these roles. */
    public TableSettings settings() {
        TimeChoice choice = time.<TimeChoice>map(TimeChoice.Named::new).orElseGet(TimeChoice.RowOrder::new);
        return new TableSettings(signals, choice, group, gapSteps, dateOrder);
    }

    /** The user's settings, with what they leave automatic taken from these roles, as far as the table has the columns. */
    public TableSettings complete(TableSettings chosen, List<Column> columns) {
        List<String> present = columns.stream().map(Column::name).toList();
        boolean timeKnown = time.map(present::contains).orElse(true);
        return new TableSettings(
                chosen.signals().isEmpty()
                        ? signals.stream().filter(present::contains).toList()
                        : chosen.signals(),
                chosen.time() instanceof TimeChoice.Automatic && timeKnown
                        ? settings().time()
                        : chosen.time(),
                chosen.group().or(() -> group.filter(present::contains)),
                chosen.gapSteps().isPresent() ? chosen.gapSteps() : gapSteps,
                chosen.dateOrder() == DateOrder.AUTOMATIC ? dateOrder : chosen.dateOrder());
    }
}
