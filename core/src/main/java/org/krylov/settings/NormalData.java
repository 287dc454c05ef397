package org.krylov.settings;

import org.krylov.run.InputException;
import org.krylov.run.SettingName;

/** Which rows of each group are known to be normal. */
public sealed interface NormalData {
    /** None: each part is scored by operators that did not see it. */
    record Unknown() implements NormalData {}

    /** The first rows in time order. */
    record FirstRows(int rows) implements NormalData {
        public FirstRows {
            Limits.require("The number of " + SettingName.NORMAL_ROWS, rows, 1, Limits.ROWS);
        }
    }

    /** The rows before a time, spelt as a time column may spell it: a date, a date and time, or a number. */
    record Before(String time) implements NormalData {
        public Before {
            if (time.isBlank()) {
                throw new InputException("The end of the normal data is empty. Give a date such as 2025-03-31.");
            }
        }
    }
}
