package org.krylov.cli.csv;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.RecordType;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.krylov.run.InputException;
import org.krylov.settings.Limits;

/** The cells of the record that was parsed last, in one buffer, so that a row costs no objects. Later cells are empty. */
final class Cells extends CsvCallbackHandler<Cells> {
    private static final char DOS_END = 26;

    private final char delimiter;
    private char[] chars = new char[256];
    private int[] ends = new int[16];
    private int count;
    private int filled;
    private int reach;
    private boolean quoted;
    private long line;

    Cells(Dialect dialect) {
        delimiter = dialect.delimiter();
    }

    static boolean isPadding(char next) {
        if (next <= ' ') {
            return Character.isWhitespace(next) || next == 0 || next == DOS_END;
        }
        return next >= '\u00a0' && (Character.isSpaceChar(next) || next == '\ufeff' || next == '\u200b');
    }

    /** The line on which the record starts, from 1. */
    long line() {
        return line;
    }

    int count() {
        return count;
    }

    /** How many cells are not empty. */
    int filled() {
        return filled;
    }

    /** How many cells there are up to the last one that is not empty. */
    int reach() {
        return reach;
    }

    /** Whether nothing is in it. A lone "" is not blank: it is how a table of one column spells a missing value. */
    boolean isBlank() {
        return filled == 0 && !(quoted && count == 1);
    }

    boolean hasQuotes() {
        return quoted;
    }

    /** The first cell that is not empty, if there is one. */
    int firstFilled() {
        int cell = 0;
        while (cell < reach && isEmpty(cell)) {
            cell++;
        }
        return cell;
    }

    char[] chars() {
        return chars;
    }

    int start(int cell) {
        return cell == 0 ? 0 : end(cell - 1);
    }

    int end(int cell) {
        return cell < count ? ends[cell] : count == 0 ? 0 : ends[count - 1];
    }

    boolean isEmpty(int cell) {
        return start(cell) == end(cell);
    }

    String text(int cell) {
        int start = start(cell);
        return new String(chars, start, end(cell) - start);
    }

    List<String> texts() {
        return IntStream.range(0, count).mapToObj(cell -> text(cell).strip()).toList();
    }

    @Override
    protected void beginRecord(long startingLine) {
        line = startingLine;
        count = 0;
        filled = 0;
        reach = 0;
        quoted = false;
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean inQuotes) {
        int from = offset;
        int to = offset + length;
        while (from < to && isPadding(buffer[from])) {
            from++;
        }
        while (from < to && isPadding(buffer[to - 1])) {
            to--;
        }
        if (from == to && !inQuotes && delimiter == ' ') {
            return;
        }
        if (inQuotes && from < to) {
            from = offset;
            to = offset + length;
        }
        quoted |= inQuotes;
        add(buffer, Formulas.isGuarded(buffer, from, to) ? from + 1 : from, to);
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {
        addField(buffer, offset, length, false);
    }

    @Override
    protected void setEmpty() {
        count = 0;
    }

    @Override
    protected RecordType getRecordType() {
        return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
        return count;
    }

    @Override
    protected Cells buildRecord() {
        return this;
    }

    private void add(char[] buffer, int from, int to) {
        int start = end(count);
        int length = to - from;
        if (count == ends.length) {
            ends = Arrays.copyOf(ends, 2 * count);
        }
        if (count == Limits.COLUMNS) {
            throw new InputException("Line " + line + " has more than " + Limits.COLUMNS
                    + " cells, which is the limit for columns. A series must run down a column, one row a time step.");
        }
        if (length > Dialect.LONGEST_CELL) {
            throw tooLong();
        }
        if (start + length > chars.length) {
            chars = Arrays.copyOf(chars, 2 * (start + length));
        }
        System.arraycopy(buffer, from, chars, start, length);
        ends[count++] = start + length;
        if (length > 0) {
            filled++;
            reach = count;
        }
    }

    InputException tooLong() {
        return new InputException("A cell on line " + line + " has more than " + Dialect.LONGEST_CELL
                + " characters, which is the limit. If a quote there is never closed, correct it or add --no-quotes.");
    }
}
