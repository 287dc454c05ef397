package org.krylov.evidence;

import java.util.BitSet;
import org.krylov.run.Monitor;

/**
 * What a kind of evidence learns from.
 *
 * @param all the rows that show how far the evidence usually goes; a few of them may be abnormal
 * @param normal the same rows, with those blank that must not be learnt
 *
 */
public record Training(Signal all, Signal normal, SignalTraits traits, Purpose purpose, long seed, Monitor monitor) {
    public enum Purpose {
        /** To judge other rows than these. */
        MODEL,
        /** To judge these rows, each without itself. */
        OWN_ROWS,
        /** The same, roughly, while faults are still among the normal ones. */
        SCREENING
    }

    public boolean forFreshRows() {
        return purpose == Purpose.MODEL;
    }

    /** The baseline of those windows' distances that hold no row which must not be learnt. */
    public Baseline baseline(Windows windows, float[] distances, double least) {
        return purpose == Purpose.SCREENING
                ? Baseline.ofBulk(distances, least)
                : Baseline.of(calm(windows, distances), least);
    }

    /** A copy with NaN for the windows that hold a row which must not be learnt. */
    public float[] calm(Windows windows, float[] values) {
        float[] calm = values.clone();
        BitSet blanked = all.differsFrom(normal);
        int[] starts = windows.starts();
        for (int window = 0, next = blanked.nextSetBit(0); window < calm.length && next >= 0; window++) {
            next = next < starts[window] ? blanked.nextSetBit(starts[window]) : next;
            if (next >= 0 && next < starts[window] + windows.size()) {
                calm[window] = Float.NaN;
            }
        }
        return calm;
    }
}
