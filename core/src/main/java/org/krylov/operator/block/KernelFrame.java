package org.krylov.operator.block;

import java.util.Arrays;
import java.util.List;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.math.Quantiles;
import org.krylov.math.Vectors;

/** Takes states to the coordinates in which the kernel is exp(−‖x − y‖²). */
public final class KernelFrame {
    /** The training states' total variance in these coordinates, which sets the kernel's width. */
    private static final double VARIANCE = 0.3;
    /** States that vary by less than this share of the signal's variance count as standing still. */
    private static final double LEAST_VARIANCE = 1e-4;
    /** The share of the usual squared size below which normalising stops magnifying a state. */
    private static final double SOFTNESS = 0.1;

    // Beyond these a coordinate grows with the logarithm, which keeps its square within a float. A lone value has the
    // wider range, so that a huge value scores higher on its own row than in the windows around it.
    private static final double LINEAR_RANGE = 8;
    private static final double LONE_LINEAR_RANGE = 1e9;

    // The kernel of a narrow state follows its usual size where rare large ones make the variance: a machine that
    // switches on and off has a noise of its own too.
    private static final int WIDEST_ROBUST = 4;
    private static final double ROBUST_FACTOR = 16;

    /** Only models of format 1 hold the last two. */
    public enum Kind {
        PLAIN,
        /** Each state is divided by its own size. */
        NORMALISED,
        /** All directions get the same variance, and each coordinate stays nearest to its own signal (ZCA). */
        WHITENED
    }

    private final Kind kind;
    private final double[] centre;
    private final double unit;
    private final double[][] mixing;

    private KernelFrame(Kind kind, double[] centre, double unit, double[][] mixing) {
        this.kind = kind;
        this.centre = centre;
        this.unit = unit;
        this.mixing = mixing;
    }

    /** @param signalVariance the variance of the scaled signals; 1 unless scaling is off */
    static KernelFrame fit(List<double[]> states, double signalVariance) {
        int width = states.get(0).length;
        double[] centre = new double[width];
        for (double[] state : states) {
            for (int d = 0; d < width; d++) {
                centre[d] += state[d] / states.size();
            }
        }
        double variance = 0;
        for (double[] state : states) {
            variance += Vectors.squaredDistance(state, centre) / states.size();
        }
        if (width <= WIDEST_ROBUST) {
            double usual = usualSize(states);
            variance = usual > 0 ? Math.min(variance, ROBUST_FACTOR * usual) : variance;
        }
        double unit = Math.sqrt(VARIANCE / Math.max(variance, LEAST_VARIANCE * signalVariance * width));
        return new KernelFrame(Kind.PLAIN, centre, unit, new double[0][]);
    }

    /** The median squared distance from the median state. */
    private static double usualSize(List<double[]> states) {
        double[] middle = new double[states.get(0).length];
        Arrays.setAll(
                middle,
                d -> Quantiles.of(states.stream().mapToDouble(state -> state[d]).toArray(), 0.5));
        return Quantiles.of(
                states.stream()
                        .mapToDouble(state -> Vectors.squaredDistance(state, middle))
                        .toArray(),
                0.5);
    }

    /** Writes a state's coordinates to one column of arrays per coordinate. The state may be overwritten. */
    void place(double[] state, float[][] coordinates, int column) {
        double gain = unit;
        if (kind == Kind.NORMALISED) {
            double size = Vectors.squaredDistance(state, centre) * unit * unit / VARIANCE;
            gain /= Math.sqrt(size + SOFTNESS);
        }
        double range = state.length == 1 ? LONE_LINEAR_RANGE : LINEAR_RANGE;
        if (kind != Kind.WHITENED) {
            for (int d = 0; d < state.length; d++) {
                coordinates[d][column] = bounded((state[d] - centre[d]) * gain, range);
            }
            return;
        }
        for (int d = 0; d < state.length; d++) {
            state[d] = (state[d] - centre[d]) * gain;
        }
        for (int d = 0; d < state.length; d++) {
            coordinates[d][column] = bounded(Vectors.dot(mixing[d], state), range);
        }
    }

    private static float bounded(double value, double range) {
        double size = Math.abs(value);
        return (float)
                (size > range ? Math.copySign(range * (1 + Math.log(Math.min(size / range, 1e300))), value) : value);
    }

    void write(Encoder out) {
        out.numbers(centre).number(unit);
    }

    static KernelFrame read(Decoder in, Kind kind, int width) {
        double[] centre = in.numbers(width);
        double unit = in.positive();
        double[][] mixing = new double[kind == Kind.WHITENED ? centre.length : 0][];
        Arrays.setAll(mixing, row -> in.numbers(centre.length));
        return new KernelFrame(kind, centre, unit, mixing);
    }
}
