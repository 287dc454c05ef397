package org.krylov.event;

import java.util.Locale;

/** What sort of thing an event is. */
public enum Kind {
    /** At most three rows that are too high. */
    SPIKE,
    /** At most three rows that are too low. */
    DIP,
    /** A level that is too high, and returns. */
    HIGH,
    /** A level that is too low, and returns. */
    LOW,
    /** A level that has not returned by the table's end. */
    LASTING_CHANGE,
    /** One value that repeats for longer than any does in normal rows. */
    FROZEN,
    NOISY,
    /** A wrong course at usual levels. */
    PATTERN,
    /** The signal looks normal alone, but not beside the others. */
    RELATION,
    NO_DATA;

    /** As the events table spells it. */
    public String title() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
