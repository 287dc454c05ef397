package org.krylov.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.settings.Limits;
import org.krylov.table.Column;
import org.krylov.table.Rows;
import org.krylov.time.TextProbe;

/** Numbers a table's groups in the order in which they appear, and counts their rows. */
final class GroupIndex {
    private static final Comparator<Place> ORDER = Comparator.comparingDouble(Place::value)
            .thenComparing(Place::missing)
            .thenComparing(Place::name);

    private final @Nullable Column column;
    private final int position;
    private final Map<@Nullable Object, Integer> numbers = new HashMap<>();
    private final List<GroupKey> keys = new ArrayList<>();
    private int[] sizes = new int[16];
    private int last = -1;
    private @Nullable Object lastCell;
    private boolean interleaved;

    private record Place(int number, double value, boolean missing, String name) {}

    GroupIndex(RolePlan plan) {
        column = plan.group().orElse(null);
        position = column == null ? -1 : plan.position(column);
    }

    /** Counts the cursor's row, and returns its group's number. */
    int add(Rows rows) {
        Object cell = cell(rows);
        if (last < 0 || !Objects.equals(cell, lastCell)) {
            Integer known = numbers.get(cell);
            interleaved |= known != null;
            last = known == null ? open(cell) : known;
            lastCell = cell;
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
            Optional<String> name = key.name();
            places.add(new Place(
                    places.size(), name.map(TextProbe::number).orElse(Double.NaN), name.isEmpty(), name.orElse("")));
        }
        places.sort((one, other) -> {
            monitor.checkCancelled();
            return ORDER.compare(one, other);
        });
        return places.stream().mapToInt(Place::number).toArray();
    }

    private @Nullable Object cell(Rows rows) {
        if (column == null || rows.isMissing(position)) {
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

    private int open(@Nullable Object cell) {
        int number = keys.size();
        if (column != null && number == Limits.GROUPS) {
            throw new InputException(
                    "Column " + Warnings.quote(column.name()) + " has more than " + Limits.GROUPS
                            + " different values, which is the limit for groups. Choose another group column, or split the table.");
        }
        if (cell instanceof String name && name.length() > Limits.GROUP_NAME) {
            Limits.require("The length of the group name " + Warnings.quote(name), name.length(), 0, Limits.GROUP_NAME);
        }
        if (number == sizes.length) {
            sizes = Arrays.copyOf(sizes, 2 * number);
        }
        numbers.put(cell, number);
        keys.add(new GroupKey(cell));
        return number;
    }
}
