package org.krylov.cli.csv;

import org.krylov.run.Warnings;

/** Counts cells of one sort, and keeps the first as an example. */
final class CellCount {
    private long count;
    private long line = Long.MAX_VALUE;
    private String text = "";

    void add(Cells cells, int cell) {
        if (count++ == 0) {
            line = cells.line();
            text = cells.text(cell);
        }
    }

    /** Both sorts as one. */
    CellCount plus(CellCount other) {
        CellCount sum = new CellCount();
        sum.count = count + other.count;
        sum.line = Math.min(line, other.line);
        sum.text = line <= other.line ? text : other.text;
        return sum;
    }

    long count() {
        return count;
    }

    long line() {
        return line;
    }

    String example() {
        return Warnings.quote(text) + " on line " + line;
    }

    void report(Warnings.Topic topic, Warnings warnings) {
        warnings.add(topic, count, line, this::example);
    }
}
