package org.krylov.table;

/** What a column holds, as far as the core tells types apart. */
public enum ColumnType {
    NUMBER,
    INTEGER,
    BOOLEAN,
    TEXT,
    DATE,
    TIME,
    DATE_TIME,
    ZONED_DATE_TIME,
    /** Anything else. It can be read as text, so it can name a group. */
    OTHER;

    /** Whether {@link Rows#number} applies. */
    public boolean isNumeric() {
        return this == NUMBER || this == INTEGER || this == BOOLEAN;
    }

    /** Whether {@link Rows#time} applies. */
    public boolean isTemporal() {
        return this == DATE || this == TIME || this == DATE_TIME || this == ZONED_DATE_TIME;
    }
}
