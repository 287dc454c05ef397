package org.krylov.cli.csv;

import java.util.List;
import java.util.stream.IntStream;
import org.krylov.cli.csv.Words.Kind;

/**
 * One of a file's first records, which are looked at closely to find its form.
 *
 * @param number the line on which it starts, from 1
 */
record Line(long number, List<String> cells, List<Kind> kinds) {
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    Kind kind(int column) {
        return column < kinds.size() ? kinds.get(column) : Kind.MISSING;
    }

    boolean hasValue(int column) {
        return kind(column) == Kind.NUMBER || kind(column) == Kind.DATE;
    }

    boolean isRemark() {
        return kind(0) == Kind.WORD && isRemark(cell(0));
    }

    /** Whether it starts as a comment or a code fence does. */
    static boolean isRemark(String word) {
        return word.startsWith("#") || word.startsWith("```");
    }

    List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    /** How many characters are part of numbers and dates. */
    int valueCharacters() {
        return IntStream.range(0, cells.size())
                .filter(this::hasValue)
                .map(column -> cells.get(column).length())
                .sum();
    }
}
