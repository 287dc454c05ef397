package org.krylov.settings;

/** What one of the columns holds over which a time is spread. Model files store a part as its position here. */
public enum TimePart {
    /** A whole date: typed, as text, or like 20260331. */
    DATE,
    YEAR,
    QUARTER,
    /** A number from 1, or a month's name. */
    MONTH,
    /** By ISO 8601. */
    WEEK,
    DAY,
    DAY_OF_YEAR,
    HOUR,
    /** From 1 to 24, where 24 is the midnight that ends the day. */
    HOUR_ENDING,
    MINUTE,
    SECOND,
    /** A whole time of day, typed or as text. */
    CLOCK
}
