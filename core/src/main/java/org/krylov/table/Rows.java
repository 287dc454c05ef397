package org.krylov.table;

import java.time.temporal.Temporal;

/** A cursor over a table's rows. Columns are given by their position. */
public interface Rows extends AutoCloseable {
    /** Moves to the next row; false past the last one. */
    boolean next();

    boolean isMissing(int column);

    /** A numeric cell: NaN where it is missing, 0 or 1 for a boolean. */
    double number(int column);

    /** An integer cell that is not missing, exact also beyond 2<sup>53</sup>. */
    long integer(int column);

    /** A cell of any type that is not missing, as text. */
    String text(int column);

    /** A temporal cell that is not missing: a LocalDate, LocalTime, LocalDateTime or ZonedDateTime. */
    Temporal time(int column);

    @Override
    void close();
}
