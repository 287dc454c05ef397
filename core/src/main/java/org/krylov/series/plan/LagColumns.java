package org.krylov.series.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.krylov.run.InputException;
import org.krylov.run.Warnings;
import org.krylov.settings.EmbedSettings;
import org.krylov.settings.TableSettings;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;

/**
 * The lagged copies that Delay Embedding appended to a table, found again by their marks.
 *
 * @param signals the columns that they are copies of
 * @param columns each signal's copies in turn, from the unlagged one to the oldest
 */
public record LagColumns(List<String> signals, List<Column> columns, EmbedSettings settings) {
    private static final String SIGNAL = "krylov.lag.signal";
    private static final String INDEX = "krylov.lag.index";
    private static final String WINDOW = "krylov.lag.window";
    private static final String INTERVAL = "krylov.lag.interval";

    /**
     * A signal's copy number {@code index}, marked as such.
     *
     * @param roles the marks of the time and the group that it was made by
     */
    public static Column column(
            String name, String signal, int index, EmbedSettings settings, Map<String, String> roles) {
        Map<String, String> marks = new HashMap<>(roles);
        marks.put(SIGNAL, signal);
        marks.put(INDEX, Integer.toString(index));
        marks.put(WINDOW, Integer.toString(settings.window()));
        marks.put(INTERVAL, Integer.toString(settings.interval()));
        return new Column(name, ColumnType.NUMBER, marks);
    }

    /**
     * The copies among the chosen columns, if there are any.
     *
     * @param chosen empty for all
     */
    public static Optional<LagColumns> among(List<Column> table, List<String> chosen) {
        Set<String> names = Set.copyOf(chosen);
        List<Column> lags = table.stream()
                .filter(column -> isLag(column) && (names.isEmpty() || names.contains(column.name())))
                .toList();
        if (lags.isEmpty()) {
            return Optional.empty();
        }
        EmbedSettings settings = settings(lags.get(0));
        Map<String, TreeMap<Integer, Column>> bySignal = new LinkedHashMap<>();
        for (Column lag : lags) {
            Column twin = bySignal.computeIfAbsent(lag.marks().get(SIGNAL), signal -> new TreeMap<>())
                    .put(count(lag, INDEX), lag);
            if (twin != null || !settings(lag).equals(settings)) {
                throw new InputException("The columns " + Warnings.quote((twin == null ? lags.get(0) : twin).name())
                        + " and " + Warnings.quote(lag.name())
                        + " come from different delay embeddings. Choose the columns of only one.");
            }
        }
        List<Column> columns = new ArrayList<>();
        bySignal.forEach((signal, copies) -> {
            if (copies.size() != settings.window() || copies.lastKey() != settings.window() - 1) {
                throw new InputException("Only " + copies.size() + " of the " + settings.window()
                        + " lagged columns of " + Warnings.quote(signal)
                        + " are there. Use all or none of them, or embed again with a smaller window.");
            }
            columns.addAll(copies.values());
        });
        return Optional.of(new LagColumns(List.copyOf(bySignal.keySet()), columns, settings));
    }

    /** The settings that read these copies as the signals; time and group, unless chosen, are those that made them. */
    public TableSettings reading(TableSettings chosen, List<Column> table) {
        List<String> names = columns.stream().map(Column::name).toList();
        TableSettings named = chosen.withSignals(names);
        return MarkedRoles.on(columns.get(0), table)
                .map(roles -> roles.complete(named))
                .orElse(named);
    }

    static boolean isLag(Column column) {
        return column.marks().containsKey(SIGNAL);
    }

    private static EmbedSettings settings(Column lag) {
        return new EmbedSettings(count(lag, WINDOW), count(lag, INTERVAL));
    }

    private static int count(Column lag, String mark) {
        String text = lag.marks().getOrDefault(mark, "");
        if (!text.matches("\\d{1,9}")) {
            throw new InputException("The properties of the lagged column " + Warnings.quote(lag.name())
                    + " were changed. Run Delay Embedding again.");
        }
        return Integer.parseInt(text);
    }
}
