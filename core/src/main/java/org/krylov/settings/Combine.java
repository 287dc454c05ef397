package org.krylov.settings;

/** How the rows that fall into one interval become one value, and what an interval without any holds. */
public enum Combine {
    /** Missing where there is no reading. */
    MEAN,
    /** 0 where there is no reading. */
    SUM,
    /** The number of rows, whatever they hold. */
    COUNT,
    /** The latest reading, which is held until the next one, but not across an outage. */
    LAST,
    /** Missing where there is no reading. */
    MIN,
    /** Missing where there is no reading. */
    MAX;

    /** Whether an interval without rows holds 0. */
    public boolean addsUp() {
        return this == SUM || this == COUNT;
    }
}
