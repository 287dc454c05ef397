package org.krylov.settings;

/** What one-step detection compares a row with. Live scores and saved models know only the training rows. */
public enum Reference {
    /** Also the rest of the table: what that does often is normal, unless the training rows plainly say otherwise. */
    TABLE,
    /** The rows that are known to be normal, and no others. */
    TRAINING
}
