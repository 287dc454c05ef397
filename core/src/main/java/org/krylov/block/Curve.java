package org.krylov.block;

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
                (long) piece.from() - smoothing(view, alignment) + 1, (long) piece.to() + lookAhead(view, alignment));
    }

    static int lookAhead(View view, Alignment alignment) {
        return alignment == Alignment.LIVE ? 0 : (view.span() + smoothing(view, alignment)) / 2 - 1;
    }

    /** At the end of a stretch a centred curve falls back on the last states there are, so it reaches as far back. */
    static int history(View view, Alignment alignment) {
        return smoothing(view, alignment) - 1 + view.step() + view.history();
    }

    /** Averaging delays a live curve, so it gets less. */
    private static int smoothing(View view, Alignment alignment) {
        return alignment == Alignment.LIVE ? Math.max(1, view.averaged() / 4) : view.averaged();
    }

    static Curve of(View view, Trace trace, Piece piece, Alignment alignment) {
        int smoothing = smoothing(view, alignment);
        double[] abnormality = Means.trailing(trace.abnormality(), smoothing, 1);
        double[] stillness = view.canFreeze() ? Means.trailing(trace.stillness(), smoothing, 1) : trace.stillness();
        int[] counts = Means.counts(trace.abnormality(), smoothing);
        int rows = piece.rows();
        Curve curve = new Curve(new double[rows], new double[rows], new double[rows], new short[Math.min(rows, trace.culprit().length)]);
        int lead = piece.from() - trace.from() + lookAhead(view, alignment);
        int middle = alignment == Alignment.LIVE ? 0 : (smoothing - 1) / 2;
        for (int i = 0; i < rows; i++) {
            int at = Math.min(i + lead, abnormality.length - 1);
            curve.abnormality[i] = abnormality[at];
            curve.stillness[i] = stillness[at];
            curve.coverage[i] = (double) counts[at] / smoothing;
            if (curve.culprit.length > 0) {
                curve.culprit[i] = trace.culprit()[Math.max(0, at - middle)];
            }
        }
        return curve;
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
