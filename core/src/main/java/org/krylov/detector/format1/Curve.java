package org.krylov.detector.format1;

import java.util.Arrays;
import java.util.List;
import org.krylov.settings.Alignment;

/**
 * A trace averaged over part of a window and put on the rows that it speaks of: centred on the middle of each state, live
 * on its newest row.
 *
 * @param coverage the share of the averaged rows that have a state
 */
record Curve(double[] abnormality, double[] stillness, double[] coverage, short[] culprit) {
    /** The rows whose states the curve of a piece needs. */
    static Piece traced(View view, Piece piece, Alignment alignment) {
        return piece.moved(
                (long) piece.from() - view.averaged(alignment) + 1, (long) piece.to() + lookAhead(view, alignment));
    }

    static int lookAhead(View view, Alignment alignment) {
        return alignment == Alignment.LIVE ? 0 : (view.span() + view.averaged(alignment)) / 2 - 1;
    }

    static int history(View view, Alignment alignment) {
        return view.averaged(alignment) - 1 + view.step() + view.history();
    }

    static Curve of(View view, Trace trace, Piece piece, Alignment alignment) {
        int smoothing = view.averaged(alignment);
        // Past the end of a stretch the average narrows to the last states, and then stays with them.
        int past = alignment == Alignment.LIVE ? 0 : smoothing * 3 / 4;
        double[] padded = padded(trace.abnormality(), past);
        double[] abnormality = Means.trailing(padded, smoothing, 1);
        double[] stillness = Means.trailing(padded(trace.stillness(), past), view.canFreeze() ? smoothing : 1, 1);
        int[] counts = Means.counts(padded, smoothing);
        int rows = piece.rows();
        Curve curve = new Curve(
                new double[rows],
                new double[rows],
                new double[rows],
                new short[Math.min(rows, trace.culprit().length)]);
        int lead = piece.from() - trace.from() + lookAhead(view, alignment);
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

    static Curve join(List<Curve> parts) {
        int rows = parts.stream().mapToInt(part -> part.abnormality.length).sum();
        int blamed = parts.stream().mapToInt(part -> part.culprit.length).sum();
        Curve whole = new Curve(new double[rows], new double[rows], new double[rows], new short[blamed]);
        int at = 0;
        for (Curve part : parts) {
            System.arraycopy(part.abnormality, 0, whole.abnormality, at, part.abnormality.length);
            System.arraycopy(part.stillness, 0, whole.stillness, at, part.stillness.length);
            System.arraycopy(part.coverage, 0, whole.coverage, at, part.coverage.length);
            System.arraycopy(part.culprit, 0, whole.culprit, Math.min(at, blamed), part.culprit.length);
            at += part.abnormality.length;
        }
        return whole;
    }
}
