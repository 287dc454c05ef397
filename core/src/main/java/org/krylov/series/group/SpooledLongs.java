package org.krylov.series.group;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongUnaryOperator;
import org.krylov.run.Monitor;
import org.krylov.table.Spool;

/** A long for each row in each of several numbered slots, 0 at first. Only the part in use is in memory. */
final class SpooledLongs implements AutoCloseable {
    /** The rows that are read or written at a time. */
    static final int BLOCK = 1 << 13;

    private static final int BLOCK_CELLS = 1 << 20;
    private static final int CHECK_EVERY = 256;
    private static final int BUCKET_BITS = 18;
    private static final int BUCKET = 1 << BUCKET_BITS;

    private final Spool spool;
    private final int width;
    private final int rows;
    private final ByteBuffer bytes;
    private final AtomicInteger users = new AtomicInteger(1);

    /** Takes the values of the rows from {@code first} on. */
    interface BlockVisitor {
        void visit(int first, long[] values, int count);
    }

    /** Puts a row's value for each slot at one place of a block. */
    interface RowSource {
        void put(int row, long[][] block, int place);
    }

    SpooledLongs(int width, int rows, Monitor monitor) {
        this.width = width;
        this.rows = rows;
        bytes = ByteBuffer.allocate(Math.min(rows, BLOCK) * Long.BYTES).order(ByteOrder.nativeOrder());
        this.spool = new Spool(monitor.temporaryFolder());
        spool.reserve((long) width * rows * Long.BYTES);
    }

    int width() {
        return width;
    }

    int rows() {
        return rows;
    }

    /** Room for some rows of every slot. */
    long[][] newBlock() {
        return new long[width][Math.max(1, Math.min(Math.min(rows, BLOCK), BLOCK_CELLS / width))];
    }

    long[] read(int slot, int from, int to) {
        long[] values = new long[to - from];
        read(slot, from, values, values.length);
        return values;
    }

    synchronized void read(int slot, int from, long[] values, int count) {
        for (int done = 0; done < count; done += BLOCK) {
            int part = Math.min(BLOCK, count - done);
            spool.read(position(slot, from + done), bytes.array(), part * Long.BYTES);
            bytes.asLongBuffer().get(values, done, part);
        }
    }

    synchronized void write(int slot, int from, long[] values, int count) {
        for (int done = 0; done < count; done += BLOCK) {
            int part = Math.min(BLOCK, count - done);
            bytes.asLongBuffer().put(values, done, part);
            spool.write(position(slot, from + done), bytes.array(), part * Long.BYTES);
        }
    }

    /** Writes all rows, from the top. */
    void fill(RowSource source, Monitor monitor, String activity) {
        long[][] block = newBlock();
        for (int first = 0; first < rows; first += block[0].length) {
            monitor.progress((double) first / rows, activity);
            int count = Math.min(block[0].length, rows - first);
            for (int place = 0; place < count; place++) {
                if (place % CHECK_EVERY == 0) {
                    monitor.checkCancelled();
                }
                source.put(first + place, block, place);
            }
            for (int slot = 0; slot < width; slot++) {
                write(slot, first, block[slot], count);
            }
        }
    }

    void scan(int slot, int from, int to, BlockVisitor visitor) {
        long[] values = new long[Math.min(BLOCK, to - from)];
        for (int first = from; first < to; first += BLOCK) {
            int count = Math.min(BLOCK, to - first);
            read(slot, first, values, count);
            visitor.visit(first, values, count);
        }
    }

    /**
     * Moves every row to a new position. Rows are first dealt to the bucket of positions that they belong to, and each
     * bucket is then arranged in memory, so that a file is only read and written in long runs.
     *
     * @param destination asked once for each value of the guide's slot, from the top; gives each position once
     */
    void permute(SpooledLongs guide, int guideSlot, LongUnaryOperator destination, Monitor monitor) {
        int targets = 0;
        int dealtTargets = 1;
        int dealtValues = 2;
        try (SpooledLongs work = new SpooledLongs(3, rows, monitor)) {
            guide.scan(guideSlot, 0, rows, (first, values, count) -> {
                monitor.checkCancelled();
                for (int i = 0; i < count; i++) {
                    values[i] = destination.applyAsLong(values[i]);
                }
                work.write(targets, first, values, count);
            });
            work.deal(work, targets, targets, dealtTargets, monitor);
            long[] places = new long[Math.min(rows, BUCKET)];
            long[] values = new long[places.length];
            long[] arranged = new long[places.length];
            for (int slot = 0; slot < width; slot++) {
                work.deal(this, slot, targets, dealtValues, monitor);
                for (int first = 0; first < rows; first += BUCKET) {
                    monitor.checkCancelled();
                    int count = Math.min(BUCKET, rows - first);
                    work.read(dealtTargets, first, places, count);
                    work.read(dealtValues, first, values, count);
                    for (int i = 0; i < count; i++) {
                        arranged[(int) places[i] - first] = values[i];
                    }
                    write(slot, first, arranged, count);
                }
            }
        }
    }

    /** Counts one more user, who closes it too. */
    SpooledLongs share() {
        users.incrementAndGet();
        return this;
    }

    @Override
    public void close() {
        if (users.decrementAndGet() <= 0) {
            spool.close();
        }
    }

    private void deal(SpooledLongs reader, int slot, int targetSlot, int intoSlot, Monitor monitor) {
        int buckets = (rows >> BUCKET_BITS) + 1;
        long[][] waiting = new long[buckets][Math.min(Math.min(rows, BLOCK), BLOCK_CELLS / buckets)];
        int[] filled = new int[buckets];
        int[] next = new int[buckets];
        Arrays.setAll(next, bucket -> bucket << BUCKET_BITS);
        long[] targets = new long[Math.min(rows, BLOCK)];
        reader.scan(slot, 0, rows, (first, values, count) -> {
            monitor.checkCancelled();
            read(targetSlot, first, targets, count);
            for (int i = 0; i < count; i++) {
                int bucket = (int) targets[i] >> BUCKET_BITS;
                waiting[bucket][filled[bucket]++] = values[i];
                if (filled[bucket] == waiting[bucket].length) {
                    write(intoSlot, next[bucket], waiting[bucket], filled[bucket]);
                    next[bucket] += filled[bucket];
                    filled[bucket] = 0;
                }
            }
        });
        for (int bucket = 0; bucket < buckets; bucket++) {
            write(intoSlot, next[bucket], waiting[bucket], filled[bucket]);
        }
    }

    private long position(int slot, int row) {
        return ((long) slot * rows + row) * Long.BYTES;
    }
}
