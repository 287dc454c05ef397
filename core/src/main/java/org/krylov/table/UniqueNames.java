package org.krylov.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Hands out column names that a table does not have yet, in KNIME's way: "Name", "Name (#1)", "Name (#2)". */
public final class UniqueNames {
    private final Set<String> taken = new HashSet<>();

    public UniqueNames(List<Column> present) {
        present.forEach(column -> taken.add(column.name()));
    }

    /** The kept columns under their own names, then the added ones under names that those leave free. */
    public static List<Column> after(Stream<Column> kept, Stream<Column> added) {
        List<Column> columns = new ArrayList<>(kept.toList());
        UniqueNames names = new UniqueNames(columns);
        added.forEachOrdered(
                column -> columns.add(new Column(names.claim(column.name()), column.type(), column.marks())));
        return List.copyOf(columns);
    }

    public String claim(String wanted) {
        String name = wanted;
        for (int copy = 1; !taken.add(name); copy++) {
            name = wanted + " (#" + copy + ")";
        }
        return name;
    }
}
