package org.krylov.series;

/** Numbers computed for a table's rows, in numbered lanes. Threads may put in different groups at the same time. */
public final class RowResults implements AutoCloseable {
    /** A number is held as its difference from these bits, so that a lane's initial 0 means missing. */
    private static final long MISSING_BITS = Double.doubleToRawLongBits(Double.NaN);

    private final Lanes lanes;

    RowResults(Lanes lanes) {
        this.lanes = lanes;
    }

    /** Puts in {@code count} values, from {@code offset} on, for the group's rows from {@code row} on. */
    public void put(Group group, int lane, int row, double[] values, int offset, int count) {
        long[] bits = new long[Math.min(count, Lanes.BLOCK)];
        for (int done = 0; done < count; done += bits.length) {
            int part = Math.min(bits.length, count - done);
            for (int i = 0; i < part; i++) {
                bits[i] = Double.doubleToRawLongBits(values[offset + done + i]) ^ MISSING_BITS;
            }
            lanes.write(lane, group.start() + row + done, bits, part);
        }
    }

    public int rows() {
        return lanes.rows();
    }

    /** A cursor before the first row. */
    public Cursor cursor() {
        return new Cursor();
    }

    @Override
    public void close() {
        lanes.close();
    }

    Lanes lanes() {
        return lanes;
    }

    /** Reads the rows from the top. */
    public final class Cursor {
        private final long[][] block = lanes.newBlock();
        private int read;
        private int count;
        private int row;

        private Cursor() {}

        public boolean next() {
            if (++row < count) {
                return true;
            }
            count = Math.min(block[0].length, lanes.rows() - read);
            for (int lane = 0; lane < block.length; lane++) {
                lanes.read(lane, read, block[lane], count);
            }
            read += count;
            row = 0;
            return count > 0;
        }

        /** NaN where nothing was put. */
        public double value(int lane) {
            return Double.longBitsToDouble(block[lane][row] ^ MISSING_BITS);
        }
    }
}
