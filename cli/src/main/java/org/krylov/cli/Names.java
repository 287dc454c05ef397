package org.krylov.cli;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.krylov.cli.csv.CsvFile;

/** Finds the columns that options name. A name that fits none is passed on as it is, for the core to refuse. */
record Names(List<String> columns) {
    /** Letter case counts only where two columns differ by nothing else. */
    String find(String given) {
        String name = CsvFile.spelling(given);
        List<String> similar = columns.stream().filter(name::equalsIgnoreCase).toList();
        return similar.size() == 1 ? similar.get(0) : name;
    }

    /** Each entry is a name, which may hold commas, or else several with commas between. */
    List<String> findAll(List<String> given) {
        return given.stream()
                .flatMap(
                        entry -> columns.contains(find(entry)) ? Stream.of(entry) : Arrays.stream(entry.split(",", -1)))
                .map(this::find)
                .toList();
    }
}
