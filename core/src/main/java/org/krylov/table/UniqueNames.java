package org.krylov.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Hands out column names that a table does not have yet, in KNIME's way: "Name", "Name (#1)", "Name (#2)". */
public final class UniqueNames {
    private final Set<String> taken = new HashSet<>();

    public UniqueNames(List<Column> present) {
        present.forEach(column -> taken.add(column.name()));
    }

    public String claim(String wanted) {
        String name = wanted;
        for (int copy = 1; !taken.add(name); copy++) {
            name = wanted + " (#" + copy + ")";
        }
        return name;
    }
}
