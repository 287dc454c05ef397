package org.krylov.series.column;

import java.util.HashMap;
import java.util.Map;
import org.krylov.math.PlainNumbers;
import org.krylov.series.ContextColumn;
import org.krylov.table.Column;
import org.krylov.table.Rows;
import org.krylov.time.TimeAxis;

/** Reads a context column as the values of a {@link ContextColumn}. */
public final class ContextReader extends ColumnReader {
    /** Further texts still get their codes, but a message cannot quote them. */
    private static final int MOST_WORDS = 100_000;

    private static final long FNV_OFFSET = 0xcbf29ce484222325L;
    private static final long FNV_PRIME = 0x100000001b3L;

    private final int position;
    private final boolean isText;
    private final Map<Double, String> words = new HashMap<>();
    private String last = "";
    private double lastCode = Double.NaN;

    public ContextReader(Column column, int position) {
        super(column.name());
        this.position = position;
        isText = !column.type().isNumeric();
    }

    /** A whole number that a double holds exactly. Models store it, so it must never change. */
    static double hash(String text) {
        long hash = FNV_OFFSET;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * FNV_PRIME;
        }
        return (double) (hash >>> 12);
    }

    public ContextColumn column(double[] values) {
        return new ContextColumn(name(), values, isText, words);
    }

    @Override
    long read(Rows rows, int row) {
        if (rows.isMissing(position)) {
            return TimeAxis.MISSING;
        }
        return TimeAxis.key(isText ? code(rows.text(position).strip()) : rows.number(position));
    }

    private double code(String text) {
        if (!text.equals(last)) {
            double number = PlainNumbers.numberOrFlag(text);
            last = text;
            lastCode = Double.isNaN(number) && !text.isEmpty() ? hash(text) : number;
            if (words.size() < MOST_WORDS) {
                words.putIfAbsent(lastCode, text);
            }
        }
        return lastCode;
    }
}
