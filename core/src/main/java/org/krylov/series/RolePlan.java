package org.krylov.series;

import java.util.List;
import java.util.Optional;
import org.krylov.settings.TableSettings;
import org.krylov.table.Column;

/** What can be told of the roles from the columns alone, before any cell is read. */
public final class RolePlan {
    private RolePlan() {}

    /** Checks the settings against the columns, and refuses what cannot work. */
    public static RolePlan of(List<Column> columns, TableSettings settings) {
        throw new UnsupportedOperationException();
    }

    public Optional<Column> group() {
        throw new UnsupportedOperationException();
    }

    /** Whether the time column, or that there is none, is known without the cells. */
    public boolean isTimeKnown() {
        throw new UnsupportedOperationException();
    }

    /** The time column, if it is known. */
    public Optional<Column> time() {
        throw new UnsupportedOperationException();
    }

    /** Whether {@link #signals} is final. If not, one of them may yet prove to be the time. */
    public boolean areSignalsKnown() {
        throw new UnsupportedOperationException();
    }

    public List<String> signals() {
        throw new UnsupportedOperationException();
    }
}
