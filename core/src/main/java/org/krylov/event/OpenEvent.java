package org.krylov.event;

import org.krylov.detector.expected.JudgedRows;
import org.krylov.model.GroupMemory;
import org.krylov.model.GroupMemory.LastEvent;

/** Follows an event from one batch of rows into the next, by the rule of {@link Joiner} for the automatic gap. */
public final class OpenEvent {
    private LastEvent event;
    private boolean inherited;
    private int inheritedRows;

    /** @param event as the batch before ended */
    public OpenEvent(LastEvent event) {
        this.event = event;
        inherited = event.flagged() > 0;
    }

    /** Takes the verdicts on the next rows; see {@link JudgedRows}. */
    public void follow(int[] verdicts) {
        for (int verdict : verdicts) {
            event = after(verdict);
            inherited &= event.flagged() > 0;
            inheritedRows += inherited ? 1 : 0;
        }
    }

    /** How many of the first rows belong to an event that began before them. */
    public int inheritedRows() {
        return inheritedRows;
    }

    /** As the rows so far end. */
    public LastEvent event() {
        return event;
    }

    private LastEvent after(int verdict) {
        if (verdict >= JudgedRows.FLAGGED) {
            return new LastEvent(Math.min(event.flagged(), Integer.MAX_VALUE - 1) + 1, 0, 0);
        }
        if (verdict == JudgedRows.RAISED && event.spared() < event.flagged()) {
            return new LastEvent(event.flagged(), event.spared() + 1, event.gap());
        }
        return event.flagged() > 0 && event.gap() < Joiner.AUTOMATIC_GAP
                ? new LastEvent(event.flagged(), event.spared(), event.gap() + 1)
                : GroupMemory.NO_EVENT;
    }
}
