package org.krylov.detector.standard;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.krylov.evidence.Curve;
import org.krylov.evidence.Measure;
import org.krylov.evidence.Signal;

/**
 * The one way of combining. Of each measure the strongest window size decides, and a row's raw score is the root of the
 * measures' weighted squares.
 */
final class Combination {
    /** Past so many deviations a measure grows with the logarithm, so that none drowns the others. */
    private static final float KNEE = 5;

    private Combination() {}

    /** NaN where the signal has no value, or no curve says anything. */
    static float[] raw(List<Curve> curves, Signal signal) {
        float[] raw = combine(
                curves.stream()
                        .filter(curve -> curve.measure().use() != Measure.Use.INSIDE)
                        .toList(),
                signal.rows(),
                false,
                KNEE);
        for (int row = 0; row < raw.length; row++) {
            raw[row] = Double.isNaN(signal.values()[row]) ? Float.NaN : raw[row];
        }
        return raw;
    }

    /** What all the windows that hold a row agree on, with no knee: it falls sharply where a fault ends. */
    static float[] sharp(List<Curve> curves, int rows) {
        return combine(curves, rows, true, Float.POSITIVE_INFINITY);
    }

    private static float[] combine(List<Curve> curves, int rows, boolean least, float knee) {
        Map<Measure, List<Curve>> byMeasure =
                curves.stream().collect(Collectors.groupingBy(Curve::measure, LinkedHashMap::new, Collectors.toList()));
        // Windows say the same of several rows in a run, so their measures are summed once for each run.
        int[] cuts = cuts(curves, rows);
        Squares ofRuns = new Squares(cuts.length - 1, knee);
        Squares ofRows = new Squares(curves.stream().anyMatch(Combination::isOfRows) ? rows : 0, knee);
        byMeasure.forEach((measure, own) -> {
            if (own.stream().anyMatch(Combination::isOfRows)) {
                own.forEach(curve -> curve.windows().raise(ofRows.strongest, curve.values(), least));
                ofRows.add(measure.weight());
            } else {
                own.forEach(curve -> curve.windows().raise(ofRuns.strongest, cuts, curve.values(), least));
                ofRuns.add(measure.weight());
            }
        });
        return roots(ofRuns, ofRows, cuts);
    }

    private static float[] roots(Squares ofRuns, Squares ofRows, int[] cuts) {
        float[] roots = new float[cuts[cuts.length - 1]];
        for (int run = 0; run < cuts.length - 1; run++) {
            double sum = ofRuns.sums[run];
            float root = ofRuns.judged[run] ? (float) Math.sqrt(sum) : Float.NaN;
            for (int row = cuts[run]; row < cuts[run + 1]; row++) {
                roots[row] = row < ofRows.judged.length && ofRows.judged[row]
                        ? (float) Math.sqrt(sum + ofRows.sums[row])
                        : root;
            }
        }
        return roots;
    }

    private static boolean isOfRows(Curve curve) {
        return curve.windows().size() == 1;
    }

    private static int[] cuts(List<Curve> curves, int rows) {
        BitSet marks = new BitSet(rows + 1);
        marks.set(0);
        marks.set(rows);
        curves.stream().map(Curve::windows).distinct().forEach(windows -> windows.markCuts(marks));
        int[] cuts = new int[marks.cardinality()];
        for (int k = 1; k < cuts.length; k++) {
            cuts[k] = marks.nextSetBit(cuts[k - 1] + 1);
        }
        return cuts;
    }

    /** The weighted squares of the measures so far, and the strongest value of the one at hand. */
    private static final class Squares {
        final double[] sums;
        final boolean[] judged;
        final float[] strongest;
        private final float knee;

        Squares(int places, float knee) {
            this.knee = knee;
            sums = new double[places];
            judged = new boolean[places];
            strongest = new float[places];
            Arrays.fill(strongest, Float.NEGATIVE_INFINITY);
        }

        void add(double weight) {
            for (int i = 0; i < sums.length; i++) {
                float own = strongest[i];
                if (own > Float.NEGATIVE_INFINITY) {
                    double value = own > knee ? knee * (1 + Math.log(own / knee)) : own;
                    value += Math.abs(value);
                    sums[i] += weight / 4 * value * value;
                    judged[i] = true;
                    strongest[i] = Float.NEGATIVE_INFINITY;
                }
            }
        }
    }
}
