package org.krylov.detector.standard;

import java.util.Arrays;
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
        double[] squares = new double[rows];
        boolean[] judged = new boolean[rows];
        float[] strongest = new float[rows];
        byMeasure.forEach((measure, own) -> {
            Arrays.fill(strongest, Float.NEGATIVE_INFINITY);
            own.forEach(curve -> curve.windows().raise(strongest, curve.values(), least));
            double weight = measure.weight();
            for (int row = 0; row < rows; row++) {
                double value = strongest[row] > knee ? knee * (1 + Math.log(strongest[row] / knee)) : strongest[row];
                value += Math.abs(value);
                judged[row] |= strongest[row] > Float.NEGATIVE_INFINITY;
                squares[row] += value > 0 ? weight / 4 * value * value : 0;
            }
        });
        for (int row = 0; row < rows; row++) {
            strongest[row] = judged[row] ? (float) Math.sqrt(squares[row]) : Float.NaN;
        }
        return strongest;
    }
}
