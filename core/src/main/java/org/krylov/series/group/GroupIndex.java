package org.krylov.series.group;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.krylov.math.PlainNumbers;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.series.GroupKey;
import org.krylov.series.plan.RolePlan;
import org.krylov.settings.Limits;
import org.krylov.table.Column;
import org.krylov.table.Rows;

/** Numbers a table's groups in the order in which they appear, and counts their rows. */
final class GroupIndex {
    private static final Comparator<Rank> BY_VALUE =
            Comparator.comparingDouble(Rank::value).thenComparing(Rank::missing).thenComparing(Rank::name);

    private final List<Column> columns;
    private final int[] positions;
    private final Map<GroupKey, Integer> numbers = new HashMap<>();
    private final List<GroupKey> keys = new ArrayList<>();
    private int[] sizes = new int[16];
    private int last = -1;
    private final @Nullable Object[] lastCells;
    private boolean interleaved;

    private record Rank(double value, boolean missing, String name) {
        static Rank of(Optional<String> name) {
            return new Rank(name.map(PlainNumbers::number).orElse(Double.NaN), name.isEmpty(), name.orElse(""));
        }
    }

    private record Place(int number, Rank[] ranks) {}

    GroupIndex(RolePlan plan) {
        columns = plan.keys();
        positions = columns.stream().mapToInt(plan::position).toArray();
        lastCells = new Object[positions.length];
    }

    /** Counts the cursor's row, and returns its group's number. */
    int add(Rows rows) {
        boolean changed = last < 0;
        for (int i = 0; i < positions.length; i++) {
            Object cell = cell(rows, columns.get(i), positions[i]);
            changed |= !Objects.equals(cell, lastCells[i]);
            lastCells[i] = cell;
        }
        if (changed) {
            GroupKey key = new GroupKey(Arrays.asList(lastCells));
            Integer known = numbers.get(key);
            interleaved |= known != null;
            last = known == null ? open(key) : known;
        }
        sizes[last]++;
        return last;
    }

    /** Whether some group's rows do not lie together. */
    boolean isInterleaved() {
        return interleaved;
    }

    GroupKey key(int number) {
        return keys.get(number);
    }

    int size(int number) {
        return sizes[number];
    }

    /** Each group's first position, once the groups lie together in the order of their numbers. */
    int[] starts() {
        int[] starts = new int[keys.size()];
        for (int number = 1; number < starts.length; number++) {
            starts[number] = starts[number - 1] + sizes[number - 1];
        }
        return starts;
    }

    /** The numbers in an order that depends on neither the rows' order nor the column's type: numbers, text, missing. */
    int[] sorted(Monitor monitor) {
        List<Place> places = new ArrayList<>();
        for (GroupKey key : keys) {
            monitor.checkCancelled();
            places.add(new Place(places.size(), key.texts().map(Rank::of).toArray(Rank[]::new)));
        }
        places.sort((one, other) -> {
            monitor.checkCancelled();
            return Arrays.compare(one.ranks(), other.ranks(), BY_VALUE);
        });
        return places.stream().mapToInt(Place::number).toArray();
    }

    private static @Nullable Object cell(Rows rows, Column column, int position) {
        if (rows.isMissing(position)) {
            return null;
        }
        return switch (column.type()) {
            case INTEGER -> Long.valueOf(rows.integer(position));
            case BOOLEAN -> Boolean.valueOf(rows.number(position) != 0);
            case NUMBER -> Double.isFinite(rows.number(position)) ? Double.valueOf(rows.number(position) + 0.0) : null;
            case TEXT, OTHER -> rows.text(position);
            default -> rows.time(position);
        };
    }

    private int open(GroupKey key) {
        int number = keys.size();
        if (number == Limits.GROUPS) {
            throw new InputException(
                    (columns.size() == 1 ? "Column " : "The key ")
                            + Warnings.list(columns.stream().map(Column::name).toList()) + " has more than "
                            + Limits.GROUPS
                            + " different values, which is the limit for groups. Choose another group column, or split the table.");
        }
        for (Object cell : key.cells()) {
            if (cell instanceof String name && name.length() > Limits.GROUP_NAME) {
                Limits.require(
                        "The length of the group name " + Warnings.quote(name), name.length(), 0, Limits.GROUP_NAME);
            }
        }
        if (number == sizes.length) {
            sizes = Arrays.copyOf(sizes, 2 * number);
        }
        numbers.put(key, number);
        keys.add(key);
        return number;
    }
}
