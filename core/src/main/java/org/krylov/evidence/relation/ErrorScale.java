package org.krylov.evidence.relation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.math.Quantiles;
import org.krylov.math.Student;
import org.krylov.math.Vectors;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;

/**
 * Turns a prediction's errors into scores, by what they were on held-out normal rows.
 *
 * <p>A window's mean error, in its deviations z, is judged by Student's t: the score is ν/2 · log₁₀(1 + z²/ν), where ν
 * is the number of independent windows in the normal rows. Errors that wander have shown only a few of their levels,
 * so they must go very much further than errors that scatter.
 */
final class ErrorScale {
    /** The normal rows hold at least so many of a window. */
    private static final int LEAST_WINDOWS = 6;

    /** One normal row in a thousand lies beyond this many deviations. Heavy tails widen the deviation until it does. */
    private static final double THOUSANDTH = 3.3;

    /** So many of the largest errors may be wild values, however few the rows. */
    private static final int WILD_ROWS = 2;

    /** The errors' size changes with the load more than a few normal rows show. */
    private static final double SIZE_ALLOWANCE = 1.5;

    /** Any real level wanders by this share of a row's error, which no mean over many rows takes away. */
    private static final double WANDER = 0.25;

    /** No prediction is trusted beyond this share of the signal's deviation. */
    private static final double LEAST_DEVIATION = 1e-3;

    /** A relation that has held at a few levels only may be a little off at others, which long windows would show. */
    private static final double FREEDOM_PER_LEVEL = 2;

    /** The deviations by which a row's nearest errors must fall short of a window's mean to lie beside its fault. */
    private static final double PLAINLY_LESS = 3;

    private record Scale(Window window, double deviation, double freedom) {
        /** Whether a window owes its mean to other rows than these few, whose mean is {@code near}. */
        boolean liesBeside(double near, double mean) {
            double shortfall = Math.signum(mean) * (mean - near);
            double nearDeviation = deviation * Math.sqrt((double) window.rows / Window.SHORT.rows);
            return window.rows > Window.SHORT.rows
                    && shortfall > Math.max(Math.abs(mean) / 2, PLAINLY_LESS * nearDeviation);
        }
    }

    /** The mean root of an error's size. Roots are nearly symmetric, and no single row rules their mean. */
    private final double usualSize;

    private final List<Scale> scales;

    private ErrorScale(double usualSize, List<Scale> scales) {
        this.usualSize = usualSize;
        this.scales = scales;
    }

    /**
     * @param heldOut an error for each row of {@code normal}, or NaN; at least ten are numbers
     * @param levels at how many independent levels of its signals the prediction has been tried
     */
    static ErrorScale fit(double[] heldOut, Series normal, List<Window> windows, double levels) {
        double[] tame = tamed(heldOut);
        boolean wasTame = Arrays.equals(tame, heldOut);
        double usualSize = mean(Quantiles.known(sizes(tame, 0)));
        List<Scale> scales = new ArrayList<>();
        double[] errors = Quantiles.known(tame);
        double independent = independentRows(errors);
        for (Window window : windows) {
            if (LEAST_WINDOWS * window.rows <= heldOut.length) {
                double[] values = window.ofSize ? sizes(tame, usualSize) : tame;
                double[] halves = window.halves(values, normal);
                double[] untamed =
                        wasTame ? halves : window.halves(window.ofSize ? sizes(heldOut, usualSize) : heldOut, normal);
                double[] means = new double[errors.length];
                double[] departures = new double[errors.length];
                int count = 0;
                for (int stretch = 0; stretch < normal.stretches(); stretch++) {
                    for (int row = normal.start(stretch); row < normal.end(stretch); row++) {
                        if (!Double.isNaN(heldOut[row])) {
                            means[count] = window.mean(halves, row, normal.start(stretch));
                            departures[count++] = window.departure(untamed, row, normal.start(stretch));
                        }
                    }
                }
                double[] rows = window.ofSize ? Quantiles.known(values) : errors;
                double least = LEAST_DEVIATION * LEAST_DEVIATION;
                double rowVariance = meanSquare(rows) + least;
                double variance = Math.max(meanSquare(means) + least, rowVariance / window.rows);
                // Noise can hide from the single rows how far the means wander, so those are asked too.
                double freedom = window.ofSize
                        ? independentRows(means)
                        : Math.max(
                                Math.min(independent * variance / rowVariance, independentRows(centred(means))),
                                Math.min(independent, 3));
                freedom = window.rows > Window.SHORT.rows ? Math.min(freedom, FREEDOM_PER_LEVEL * levels) : freedom;
                double deviation = Math.max(Math.sqrt(variance), highest(departures, 1e-3) / THOUSANDTH);
                scales.add(new Scale(
                        window,
                        window.ofSize
                                ? SIZE_ALLOWANCE * deviation
                                : Math.hypot(deviation, WANDER * Math.sqrt(rowVariance)),
                        freedom));
            }
        }
        return new ErrorScale(usualSize, List.copyOf(scales));
    }

    private static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }

    private static double[] centred(double[] values) {
        double mean = mean(values);
        double[] centred = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            centred[i] = values[i] - mean;
        }
        return centred;
    }

    /** The errors, with the outermost few pulled in. */
    static double[] tamed(double[] errors) {
        double[] sizes = Quantiles.known(errors);
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = Math.abs(sizes[i]);
        }
        double limit = 2 * highest(sizes, 5e-3);
        double[] tame = new double[errors.length];
        for (int i = 0; i < errors.length; i++) {
            tame[i] = Math.max(-limit, Math.min(limit, errors[i]));
        }
        return tame;
    }

    private static double highest(double[] values, double share) {
        return Quantiles.of(values, 1 - Math.max(share, WILD_ROWS / (values.length - 1.0)));
    }

    static double[] sizes(double[] errors, double usual) {
        double[] sizes = new double[errors.length];
        for (int i = 0; i < errors.length; i++) {
            sizes[i] = Math.sqrt(Math.abs(errors[i])) - usual;
        }
        return sizes;
    }

    static double meanSquare(double[] values) {
        return product(values, 0) / values.length;
    }

    /** How many independent values these amount to: their count over the sum of their autocorrelations. */
    static double independentRows(double[] values) {
        double squares = product(values, 0);
        double sum = 1;
        int step = 1;
        for (int lag = 1; lag < values.length / 2; lag += step) {
            double correlation = product(values, lag) / squares;
            if (!(correlation > 1 / Math.sqrt(values.length))) {
                break;
            }
            step = 1 + lag / 3;
            sum += 2 * step * correlation;
        }
        return values.length / sum;
    }

    private static double product(double[] values, int lag) {
        return Vectors.quickDot(values, values, lag, values.length - lag);
    }

    /** For each row that has an error, the highest score of any window whose fault it does not merely lie beside. */
    double[] scores(double[] errors, Series series, Alignment alignment) {
        double[] scores = new double[errors.length];
        for (int row = 0; row < scores.length; row++) {
            scores[row] = Double.isNaN(errors[row]) ? Double.NaN : 0;
        }
        double[] nearErrors = Window.SHORT.halves(errors, series);
        for (Scale scale : scales) {
            Window window = scale.window();
            double[] values = window.ofSize ? sizes(errors, usualSize) : errors;
            double[] halves = window.halves(values, series);
            double[] near = window.ofSize ? Window.SHORT.halves(values, series) : nearErrors;
            for (int stretch = 0; stretch < series.stretches(); stretch++) {
                int start = series.start(stretch);
                int end = series.end(stretch);
                for (int row = start; row < end; row++) {
                    int last = window.last(row, end, alignment);
                    double z = window.departure(halves, last, start) / scale.deviation();
                    // The logarithm only lowers it.
                    if (z * z / Student.SQUARE_PER_SCORE > scores[row]
                            && !scale.liesBeside(
                                    Window.SHORT.mean(near, Window.SHORT.last(row, end, alignment), start),
                                    window.mean(halves, last, start))) {
                        double score = Student.score(z * z, scale.freedom());
                        scores[row] = Math.max(scores[row], score);
                    }
                }
            }
        }
        return scores;
    }

    void write(Encoder out) {
        out.number(usualSize).integer(scales.size());
        for (Scale scale : scales) {
            out.integer(scale.window().ordinal()).number(scale.deviation()).number(scale.freedom());
        }
    }

    static ErrorScale read(Decoder in) {
        double usualSize = in.number();
        Window[] windows = Window.values();
        List<Scale> scales = new ArrayList<>();
        for (int left = in.integer(0, windows.length); left > 0; left--) {
            scales.add(new Scale(windows[in.integer(0, windows.length - 1)], in.positive(), in.positive()));
        }
        return new ErrorScale(usualSize, List.copyOf(scales));
    }
}
