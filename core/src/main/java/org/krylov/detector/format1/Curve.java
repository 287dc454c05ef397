package org.krylov.detector.format1;

import java.util.Arrays;
import org.krylov.math.MovingMeans;
import org.krylov.settings.Alignment;

/**
 * A trace averaged over part of a window and put on the rows that it speaks of: centred on the middle of each state, live
 * on its newest row.
 *
 * @param coverage the share of the averaged rows that have a state
 */
record Curve(double[] abnormality, double[] stillness, double[] coverage, short[] culprit) {
    /** The rows whose states the curve of a range needs. */
    static RowRange traced(StateForm form, RowRange range, Alignment alignment) {
        return range.moved(
                (long) range.from() - form.averaged(alignment) + 1, (long) range.to() + lookAhead(form, alignment));
    }

    static int lookAhead(StateForm form, Alignment alignment) {
        return alignment == Alignment.LIVE ? 0 : (form.span() + form.averaged(alignment)) / 2 - 1;
    }

    static int history(StateForm form, Alignment alignment) {
        return form.averaged(alignment) - 1 + form.step() + form.history();
    }

    static Curve of(StateForm form, Trace trace, RowRange range, Alignment alignment) {
        int smoothing = form.averaged(alignment);
        // Past the end of a stretch the average narrows to the last states, and then stays with them.
        int past = alignment == Alignment.LIVE ? 0 : smoothing * 3 / 4;
        double[] padded = padded(trace.abnormality(), past);
        double[] abnormality = MovingMeans.trailing(padded, smoothing, 1);
        double[] stillness = MovingMeans.trailing(padded(trace.stillness(), past), form.canFreeze() ? smoothing : 1, 1);
        int[] counts = MovingMeans.counts(padded, smoothing);
        int rows = range.rows();
        Curve curve = new Curve(
                new double[rows],
                new double[rows],
                new double[rows],
                new short[Math.min(rows, trace.culprit().length)]);
        int lead = range.from() - trace.from() + lookAhead(form, alignment);
        int middle = alignment == Alignment.LIVE ? 0 : (smoothing - 1) / 2;
        for (int i = 0; i < rows; i++) {
            int at = Math.min(i + lead, abnormality.length - 1);
            curve.abnormality[i] = abnormality[at];
            curve.stillness[i] = stillness[at];
            curve.coverage[i] = (double) counts[at] / smoothing;
            if (curve.culprit.length > 0) {
                curve.culprit[i] = trace.culprit()[Math.min(Math.max(0, at - middle), trace.culprit().length - 1)];
            }
        }
        return curve;
    }

    private static double[] padded(double[] values, int more) {
        double[] padded = Arrays.copyOf(values, values.length + more);
        Arrays.fill(padded, values.length, padded.length, Double.NaN);
        return padded;
    }
}
