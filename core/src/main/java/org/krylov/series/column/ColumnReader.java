package org.krylov.series.column;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.function.ToDoubleFunction;
import org.krylov.math.PlainNumbers;
import org.krylov.run.InputException;
import org.krylov.run.Warnings;
import org.krylov.table.Column;
import org.krylov.table.Rows;
import org.krylov.time.TimeAxis;

/**
 * Reads one column's cells as keys of a {@link TimeAxis}. Signals are held as keys too, because any numeric column may
 * yet prove to be the time.
 */
public abstract class ColumnReader {
    private final String name;
    private long missing;
    private int firstMissing;
    private long unreadable;
    private String firstUnreadable = "";

    ColumnReader(String name) {
        this.name = name;
    }

    /** A numeric or temporal column. */
    static ColumnReader typed(Column column, int position) {
        TimeAxis axis = TimeAxis.of(column.type());
        return switch (column.type()) {
            case NUMBER, BOOLEAN -> computed(column.name(), rows -> rows.number(position));
            case INTEGER -> new Integers(column.name(), position);
            default -> new Times(column.name(), position, axis);
        };
    }

    static ColumnReader computed(String name, ToDoubleFunction<Rows> value) {
        return new ColumnReader(name) {
            @Override
            long read(Rows rows, int row) {
                return TimeAxis.key(value.applyAsDouble(rows));
            }
        };
    }

    /** Numbers that come as text. Other text is an error in a signal, and a missing value in a time. */
    static ColumnReader numberText(String name, int position, boolean signal) {
        return new ColumnReader(name) {
            @Override
            long read(Rows rows, int row) {
                if (rows.isMissing(position)) {
                    return TimeAxis.MISSING;
                }
                String text = rows.text(position);
                double number = signal ? PlainNumbers.numberOrFlag(text) : PlainNumbers.number(text);
                if (Double.isNaN(number) && signal && !PlainNumbers.isNothing(text)) {
                    throw new InputException("Column " + Warnings.quote(name) + " must hold numbers, but row "
                            + (row + 1) + " holds " + Warnings.quote(text) + ". Correct it or leave it empty.");
                }
                return Double.isNaN(number) ? unreadable(text, row) : TimeAxis.key(number);
            }
        };
    }

    public final String name() {
        return name;
    }

    /** The key of the cursor's cell, or {@link TimeAxis#MISSING}. */
    public final long key(Rows rows, int row) {
        long key = read(rows, row);
        if (key == TimeAxis.MISSING && missing++ == 0) {
            firstMissing = row;
        }
        return key;
    }

    /** Final once all cells are read. */
    public TimeAxis axis() {
        return TimeAxis.NUMBER;
    }

    /** The zone of the cell that was read last. */
    public ZoneId zone() {
        return ZoneOffset.UTC;
    }

    /** Whether each cell is 1 above or each 1 below the one before it, as row numbers are. */
    public boolean countsRows() {
        return false;
    }

    /** The cells without a key, the unreadable ones among them. */
    public final long missing() {
        return missing;
    }

    public final int firstMissing() {
        return firstMissing;
    }

    public final long unreadable() {
        return unreadable;
    }

    public final String firstUnreadable() {
        return firstUnreadable;
    }

    abstract long read(Rows rows, int row);

    final long unreadable(String text, int row) {
        if (!PlainNumbers.isNothing(text) && unreadable++ == 0) {
            firstUnreadable = Warnings.quote(text) + " in row " + (row + 1);
        }
        return TimeAxis.MISSING;
    }

    private static final class Integers extends ColumnReader {
        private static final int FEWEST_ROWS = 20;

        private final int position;
        private long last;
        private int rowsRead;
        private int ups;
        private int downs;

        Integers(String name, int position) {
            super(name);
            this.position = position;
        }

        @Override
        long read(Rows rows, int row) {
            long key = rows.isMissing(position) ? TimeAxis.MISSING : rows.integer(position);
            ups += row > 0 && key == last + 1 ? 1 : 0;
            downs += row > 0 && key == last - 1 ? 1 : 0;
            rowsRead++;
            last = key;
            return key;
        }

        @Override
        public boolean countsRows() {
            return rowsRead >= FEWEST_ROWS && Math.max(ups, downs) == rowsRead - 1;
        }

        @Override
        public TimeAxis axis() {
            return TimeAxis.INTEGER;
        }
    }

    private static final class Times extends ColumnReader {
        private final int position;
        private final TimeAxis axis;
        private ZoneId zone = ZoneOffset.UTC;

        Times(String name, int position, TimeAxis axis) {
            super(name);
            this.position = position;
            this.axis = axis;
        }

        @Override
        long read(Rows rows, int row) {
            if (rows.isMissing(position)) {
                return TimeAxis.MISSING;
            }
            Temporal time = rows.time(position);
            if (time instanceof ZonedDateTime zoned) {
                zone = zoned.getZone();
            }
            return TimeAxis.key(time);
        }

        @Override
        public TimeAxis axis() {
            return axis;
        }

        @Override
        public ZoneId zone() {
            return zone;
        }
    }
}
