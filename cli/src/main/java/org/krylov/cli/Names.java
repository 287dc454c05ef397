package org.krylov.cli;

import java.util.ArrayList;
import java.util.List;
import org.krylov.cli.csv.CsvFile;

/** Finds the columns that options name. A name that fits none is passed on as it is, for the core to refuse. */
record Names(List<String> columns) {
    /** Letter case counts only where two columns differ by nothing else. */
    String find(String given) {
        String name = CsvFile.spelling(given);
        List<String> similar = columns.stream().filter(name::equalsIgnoreCase).toList();
        return similar.size() == 1 ? similar.get(0) : name;
    }

    /**
     * The columns of a list option, each once. An entry is one name or several with commas between, and a name may
     * hold commas itself. Where 'A', 'B' and 'A,B' are all columns, the longer is meant; two entries name the others.
     */
    List<String> findAll(List<String> given) {
        return given.stream()
                .flatMap(entry -> split(List.of(entry.split(",", -1))).stream())
                .distinct()
                .toList();
    }

    /** Joins neighbouring parts into names, so that as few parts as possible are left without a column. */
    private List<String> split(List<String> parts) {
        int mostParts = columns.stream()
                .mapToInt(name -> name.split(",", -1).length)
                .max()
                .orElse(1);
        int[] unknownFrom = new int[parts.size() + 1];
        int[] end = new int[parts.size()];
        for (int from = parts.size() - 1; from >= 0; from--) {
            end[from] = from + 1;
            unknownFrom[from] = unknownFrom[from + 1] + 1;
            for (int to = from + 1; to <= Math.min(parts.size(), from + mostParts); to++) {
                if (unknownFrom[to] <= unknownFrom[from] && columns.contains(joined(parts, from, to))) {
                    end[from] = to;
                    unknownFrom[from] = unknownFrom[to];
                }
            }
        }
        List<String> names = new ArrayList<>();
        for (int from = 0; from < parts.size(); from = end[from]) {
            names.add(joined(parts, from, end[from]));
        }
        return names;
    }

    private String joined(List<String> parts, int from, int to) {
        return find(String.join(",", parts.subList(from, to)));
    }
}
