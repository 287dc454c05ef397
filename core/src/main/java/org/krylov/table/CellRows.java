package org.krylov.table;

import java.time.temporal.Temporal;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A cursor over rows of boxed cells. */
public final class CellRows implements Rows {
    private final Iterator<@Nullable Object[]> rows;
    private @Nullable Object[] cells = {};

    public CellRows(Iterator<@Nullable Object[]> rows) {
        this.rows = rows;
    }

    @Override
    public boolean next() {
        if (!rows.hasNext()) {
            return false;
        }
        cells = rows.next();
        return true;
    }

    @Override
    public boolean isMissing(int column) {
        Object cell = cells[column];
        return cell == null || (cell instanceof Double value && value.isNaN());
    }

    @Override
    public double number(int column) {
        Object cell = cells[column];
        if (cell instanceof Boolean flag) {
            return flag ? 1 : 0;
        }
        return cell == null ? Double.NaN : ((Number) cell).doubleValue();
    }

    @Override
    public long integer(int column) {
        return ((Number) present(column)).longValue();
    }

    @Override
    public String text(int column) {
        return present(column).toString();
    }

    @Override
    public Temporal time(int column) {
        return (Temporal) present(column);
    }

    @Override
    public void close() {}

    private Object present(int column) {
        return Objects.requireNonNull(cells[column]);
    }
}
