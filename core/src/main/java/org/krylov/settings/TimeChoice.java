package org.krylov.settings;

/** What puts a table's rows in order. */
public sealed interface TimeChoice {
    /** The first column that holds dates or times, or else rises evenly; the table's order if there is none. */
    record Automatic() implements TimeChoice {}

    /** The table's own order. */
    record RowOrder() implements TimeChoice {}

    record Named(String column) implements TimeChoice {}
}
