package org.krylov.table;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.krylov.run.Monitor;

/** A table that is filled like a {@link ListTable}, but moves to a temporary file as it grows. */
public final class SpooledTable implements Table, AutoCloseable {
    private static final int BLOCK_BYTES = 1 << 16;

    private final List<Column> columns;
    private final Spool spool;
    private final List<Integer> blockLengths = new ArrayList<>();
    private ByteBuffer pending = ByteBuffer.allocate(1024);
    private long rowCount;

    public SpooledTable(List<Column> columns, Monitor monitor) {
        this.columns = List.copyOf(columns);
        this.spool = new Spool(monitor.temporaryFolder());
    }

    public void add(@Nullable Object... row) {
        if (row.length != columns.size()) {
            throw new IllegalArgumentException(row.length + " cells for " + columns.size() + " columns");
        }
        for (int column = 0; column < row.length; column++) {
            Object cell = row[column];
            room(1).put((byte) (cell == null ? 0 : 1));
            if (cell != null) {
                write(columns.get(column).type(), cell);
            }
        }
        rowCount++;
        if (pending.position() >= BLOCK_BYTES) {
            flush();
        }
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public long rowCount() {
        return rowCount;
    }

    @Override
    public synchronized Rows rows() {
        flush();
        return new CellRows(new Reader());
    }

    @Override
    public void close() {
        spool.close();
    }

    private void write(ColumnType type, Object cell) {
        switch (type) {
            case NUMBER -> room(Double.BYTES).putDouble(((Number) cell).doubleValue());
            case INTEGER -> room(Long.BYTES).putLong(((Number) cell).longValue());
            default -> {
                byte[] text = cell.toString().getBytes(StandardCharsets.UTF_8);
                room(Integer.BYTES + text.length).putInt(text.length).put(text);
            }
        }
    }

    private ByteBuffer room(int bytes) {
        if (pending.remaining() < bytes) {
            pending = ByteBuffer.allocate(2 * pending.capacity() + bytes).put(pending.flip());
        }
        return pending;
    }

    private void flush() {
        if (pending.position() > 0) {
            spool.write(spool.size(), pending.array(), pending.position());
            blockLengths.add(pending.position());
            pending.clear();
        }
    }

    private final class Reader implements Iterator<@Nullable Object[]> {
        private ByteBuffer block = ByteBuffer.allocate(0);
        private int blocksRead;
        private long position;

        @Override
        public boolean hasNext() {
            return block.hasRemaining() || blocksRead < blockLengths.size();
        }

        @Override
        public @Nullable Object[] next() {
            if (!block.hasRemaining()) {
                block = ByteBuffer.allocate(blockLengths.get(blocksRead++));
                spool.read(position, block.array(), block.capacity());
                position += block.capacity();
            }
            @Nullable Object[] row = new Object[columns.size()];
            for (int column = 0; column < row.length; column++) {
                row[column] = block.get() == 0 ? null : cell(columns.get(column).type());
            }
            return row;
        }

        private Object cell(ColumnType type) {
            return switch (type) {
                case NUMBER -> Double.valueOf(block.getDouble());
                case INTEGER -> Long.valueOf(block.getLong());
                case BOOLEAN -> Boolean.valueOf(text());
                case DATE -> LocalDate.parse(text());
                case TIME -> LocalTime.parse(text());
                case DATE_TIME -> LocalDateTime.parse(text());
                case ZONED_DATE_TIME -> ZonedDateTime.parse(text());
                case TEXT, OTHER -> text();
            };
        }

        private String text() {
            byte[] text = new byte[block.getInt()];
            block.get(text);
            return new String(text, StandardCharsets.UTF_8);
        }
    }
}
