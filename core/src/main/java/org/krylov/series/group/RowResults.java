package org.krylov.series.group;

import java.util.Arrays;

/** Numbers computed for a table's rows, in numbered slots. Threads may put in different groups at the same time. */
public final class RowResults implements AutoCloseable {
    /** A number is held as its difference from these bits, so that a slot's initial 0 means missing. */
    private static final long MISSING_BITS = Double.doubleToRawLongBits(Double.NaN);

    private final SpooledLongs store;

    RowResults(SpooledLongs store) {
        this.store = store;
    }

    /** Puts in {@code count} values, from {@code offset} on, for the group's rows from {@code row} on. */
    public void put(Group group, int slot, int row, double[] values, int offset, int count) {
        long[] bits = new long[Math.min(count, SpooledLongs.BLOCK)];
        for (int done = 0; done < count; done += bits.length) {
            int part = Math.min(bits.length, count - done);
            for (int i = 0; i < part; i++) {
                bits[i] = Double.doubleToRawLongBits(values[offset + done + i]) ^ MISSING_BITS;
            }
            store.write(slot, group.start() + row + done, bits, part);
        }
    }

    /** What was put in for the group's rows from one up to another; NaN where nothing was. */
    public double[] get(Group group, int slot, int from, int to) {
        return Arrays.stream(store.read(slot, group.start() + from, group.start() + to))
                .mapToDouble(bits -> Double.longBitsToDouble(bits ^ MISSING_BITS))
                .toArray();
    }

    public int rows() {
        return store.rows();
    }

    /** A cursor before the first row. */
    public Cursor cursor() {
        return new Cursor();
    }

    @Override
    public void close() {
        store.close();
    }

    SpooledLongs store() {
        return store;
    }

    /** Reads the rows from the top. */
    public final class Cursor {
        private final long[][] block = store.newBlock();
        private int read;
        private int count;
        private int row;

        private Cursor() {}

        public boolean next() {
            if (++row < count) {
                return true;
            }
            count = Math.min(block[0].length, store.rows() - read);
            for (int slot = 0; slot < block.length; slot++) {
                store.read(slot, read, block[slot], count);
            }
            read += count;
            row = 0;
            return count > 0;
        }

        /** NaN where nothing was put. */
        public double value(int slot) {
            return Double.longBitsToDouble(block[slot][row] ^ MISSING_BITS);
        }
    }
}
