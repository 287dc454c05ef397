package org.krylov.table;

import java.time.temporal.Temporal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Two tables of the same rows as one: an input, then the columns appended to it. */
public record SideBySide(Table left, Table right) implements Table {
    @Override
    public List<Column> columns() {
        return Stream.concat(left.columns().stream(), right.columns().stream()).toList();
    }

    @Override
    public long rowCount() {
        return left.rowCount();
    }

    @Override
    public Rows rows() {
        return new Cursor(left.rows(), right.rows(), left.columns().size());
    }

    @Override
    public Rows rows(int[] used) {
        int split = left.columns().size();
        int[] ofLeft = IntStream.of(used).filter(column -> column < split).toArray();
        Rows second = right.rows(IntStream.of(used)
                .skip(ofLeft.length)
                .map(column -> column - split)
                .toArray());
        return new Cursor(ofLeft.length == 0 ? second : left.rows(ofLeft), second, split);
    }

    /** @param left the right one again, if none of its columns is in use */
    private record Cursor(Rows left, Rows right, int split) implements Rows {
        @Override
        public boolean next() {
            return (left == right || left.next()) && right.next();
        }

        @Override
        public boolean isMissing(int column) {
            return column < split ? left.isMissing(column) : right.isMissing(column - split);
        }

        @Override
        public double number(int column) {
            return column < split ? left.number(column) : right.number(column - split);
        }

        @Override
        public long integer(int column) {
            return column < split ? left.integer(column) : right.integer(column - split);
        }

        @Override
        public String text(int column) {
            return column < split ? left.text(column) : right.text(column - split);
        }

        @Override
        public Temporal time(int column) {
            return column < split ? left.time(column) : right.time(column - split);
        }

        @Override
        public void close() {
            try (right) {
                if (left != right) {
                    left.close();
                }
            }
        }
    }
}
