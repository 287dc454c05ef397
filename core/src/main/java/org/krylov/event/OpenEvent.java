package org.krylov.event;

import org.krylov.detector.expected.JudgedRows;
import org.krylov.model.GroupMemory;

/** Follows an event from one batch of rows into the next, by the rule that joins flagged rows into events. */
public final class OpenEvent {
    private int calmRows;
    private boolean inherited;
    private int inheritedRows;

    /** @param calmRows as the batch before ended */
    public OpenEvent(int calmRows) {
        this.calmRows = calmRows;
        inherited = calmRows <= Joiner.AUTOMATIC_GAP;
    }

    /** Takes the verdicts on the next rows; see {@link JudgedRows}. */
    public void follow(int[] verdicts) {
        for (int verdict : verdicts) {
            if (verdict >= JudgedRows.FLAGGED) {
                calmRows = 0;
            } else if (verdict == JudgedRows.CALM) {
                calmRows = calmRows < Joiner.AUTOMATIC_GAP ? calmRows + 1 : GroupMemory.NO_EVENT;
            }
            inherited &= calmRows != GroupMemory.NO_EVENT;
            inheritedRows += inherited ? 1 : 0;
        }
    }

    /** How many of the first rows belong to an event that began before them. */
    public int inheritedRows() {
        return inheritedRows;
    }

    /** How many calm rows have come since the last flagged one. */
    public int calmRows() {
        return calmRows;
    }
}
