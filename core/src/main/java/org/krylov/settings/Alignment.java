package org.krylov.settings;

/** Which row a window's score is given to. */
public enum Alignment {
    /** The rows that caused it. A score may depend on a stated number of later rows. */
    CENTRED,
    /** The window's last row. A score never depends on a later row. */
    LIVE
}
