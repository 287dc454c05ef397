package org.krylov.prepare;

import java.nio.ByteBuffer;
import org.krylov.run.Monitor;
import org.krylov.settings.Combine;
import org.krylov.table.Spool;

/** The cells of the result, each a combined value and how many readings are in it. Many lie in a temporary file. */
final class Totals implements AutoCloseable {
    private static final int CELL_BYTES = 2 * Double.BYTES;
    private static final int BLOCK = 1 << 11;

    private final Spool spool;
    private final Combine combine;

    Totals(long cells, Combine combine, Monitor monitor) {
        this.combine = combine;
        spool = new Spool(monitor.temporaryFolder());
        spool.reserve(cells * CELL_BYTES);
    }

    /** For adding to the cells from {@code first} on. They may come in any order, and are fastest in their own. */
    Run run(long first, int length) {
        return new Run(first, length);
    }

    /** The values of so many cells; 0 or NaN where there is no reading. */
    double[] read(long first, int count) {
        ByteBuffer cells = ByteBuffer.allocate(count * CELL_BYTES);
        spool.read(first * CELL_BYTES, cells.array(), cells.capacity());
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            double value = cells.getDouble();
            boolean known = cells.getLong() > 0 || combine.addsUp();
            values[i] = known && Double.isFinite(value) ? value : Double.NaN;
        }
        return values;
    }

    @Override
    public void close() {
        spool.close();
    }

    /** One column of one group. Closing it writes what is still in memory. */
    final class Run implements AutoCloseable {
        private final long first;
        private final int length;
        private final ByteBuffer block;
        private int blockStart = -1;
        private long filled;

        private Run(long first, int length) {
            this.first = first;
            this.length = length;
            block = ByteBuffer.allocate(Math.min(BLOCK, length) * CELL_BYTES);
        }

        void add(int row, double value) {
            int place = load(row);
            double before = block.getDouble(place);
            long count = block.getLong(place + Double.BYTES) + 1;
            block.putDouble(place, count == 1 ? value : combined(before, value, count));
            block.putLong(place + Double.BYTES, count);
            filled += count == 1 ? 1 : 0;
        }

        /** How many cells have got a value. */
        long filled() {
            return filled;
        }

        @Override
        public void close() {
            if (blockStart >= 0) {
                spool.write((first + blockStart) * CELL_BYTES, block.array(), blockBytes());
            }
        }

        private double combined(double before, double value, long count) {
            return switch (combine) {
                case MEAN -> before + (value - before) / count;
                case SUM, COUNT -> before + value;
                case LAST -> value;
                case MIN -> Math.min(before, value);
                case MAX -> Math.max(before, value);
            };
        }

        private int load(int row) {
            int start = row - row % BLOCK;
            if (start != blockStart) {
                close();
                blockStart = start;
                spool.read((first + start) * CELL_BYTES, block.array(), blockBytes());
            }
            return (row - start) * CELL_BYTES;
        }

        private int blockBytes() {
            return Math.min(BLOCK, length - blockStart) * CELL_BYTES;
        }
    }
}
