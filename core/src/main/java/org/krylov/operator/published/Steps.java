package org.krylov.operator.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.krylov.math.Vectors;
import org.krylov.run.Monitor;
import org.krylov.run.Parallel;
import org.krylov.state.States;

/**
 * What an operator says of the step into each row of a range; NaN where there is no step.
 *
 * <p>The evidence against a row is sqrt(log(1 + a)), with a the step's abnormality or, if that is larger, the least
 * that the next step's can be: (1 − s) / s, for the strength s of the prediction from the row's own state. The
 * abnormality alone is large only one step after a far state.
 */
public final class Steps {
    /** A larger abnormality is reported on a logarithmic scale above this, which keeps it finite and in order. */
    private static final double LARGEST_EXACT = 1e300;

    private static final double LOG_LARGEST_EXACT = Math.log(LARGEST_EXACT);

    private final int first;
    private final double[] abnormality;
    private final double[] error;
    private final double[] strength;
    private final double[][] evidence;

    /** For the rows {@code from..to-1}. */
    public Steps(int from, int to, int signals) {
        first = from;
        abnormality = Vectors.filled(to - from, Double.NaN);
        error = Vectors.filled(to - from, Double.NaN);
        strength = Vectors.filled(to - from, Double.NaN);
        evidence = new double[kinds(signals)][];
        Arrays.setAll(evidence, kind -> Vectors.filled(to - from, Double.NaN));
    }

    /** The steps into the states of a run. */
    public static Steps of(Operator operator, StateRange run, Monitor monitor) {
        Steps steps = new Steps(run.from(), run.to(), operator.means().signals());
        steps.fill(operator, List.of(run), monitor);
        return steps;
    }

    /** The kinds of evidence: the operator's, then with several signals each one's own. */
    public static int kinds(int signals) {
        return signals > 1 ? 1 + signals : 1;
    }

    double[] abnormality() {
        return abnormality;
    }

    public List<double[]> details() {
        return List.of(abnormality, error, strength);
    }

    public double[] evidence(int kind) {
        return evidence[kind];
    }

    /** Sets the steps into the states of these runs. */
    public void fill(Operator operator, List<StateRange> runs, Monitor monitor) {
        int size = Batch.rows(operator.means()) - 1;
        List<StateRange> blocks = new ArrayList<>();
        for (StateRange run : runs) {
            for (long from = Math.max(run.from(), run.origin() + 1L); from < run.to(); from += size) {
                blocks.add(run.within(from, from + size));
            }
        }
        Parallel.forEach(blocks.size(), monitor, index -> {
            monitor.progress((double) index / blocks.size(), "Scoring");
            fillBlock(operator, blocks.get(index), monitor);
        });
    }

    private void fillBlock(Operator operator, StateRange block, Monitor monitor) {
        States states = block.states();
        int rows = block.length() + 1;
        Operator.Image image = operator.apply(states, block.from() - 1, rows, monitor);
        double[] lengths = new double[rows];
        double[] agreement = new double[rows];
        for (int j = 0; j < image.coordinates().length; j++) {
            double[] z = image.coordinates()[j];
            double[] v = image.predictions()[j];
            for (int i = 0; i < rows; i++) {
                lengths[i] += v[i] * v[i];
            }
            for (int i = 1; i < rows; i++) {
                agreement[i] += z[i] * v[i - 1];
            }
        }
        Arrays.setAll(lengths, i -> Math.sqrt(Math.max(lengths[i], Double.MIN_NORMAL)));
        double[] exponents = image.exponents();
        for (int i = 1; i < rows; i++) {
            if (states.isBlank(block.from() + i - 1)) {
                continue;
            }
            int at = block.from() + i - 1 - first;
            double before = fade(lengths[i - 1], exponents[i - 1]);
            double squared = 1 - 2 * fade(agreement[i], exponents[i - 1] + exponents[i]) + before * before;
            error[at] = Math.sqrt(Math.max(squared, 0));
            double logRatio = logOnePlus(error[at] / lengths[i - 1], exponents[i - 1]);
            boolean exact = logRatio < LOG_LARGEST_EXACT;
            abnormality[at] =
                    exact ? error[at] / before : LARGEST_EXACT * (1 + Math.log1p(logRatio - LOG_LARGEST_EXACT));
            strength[at] = exact ? before : error[at] / abnormality[at];
            double logLeastNext = exponents[i] - Math.log(lengths[i]);
            evidence[0][at] = Math.sqrt(Math.max(logRatio, logLeastNext));
            for (int signal = 0; signal < image.nearest().length; signal++) {
                evidence[1 + signal][at] = Math.sqrt(operator.means().scale() * image.nearest()[signal][i]);
            }
        }
    }

    /** value · exp(−exponent). */
    private static double fade(double value, double exponent) {
        return exponent == 0 ? value : value * Math.exp(-exponent);
    }

    /** log(1 + value · exp(exponent)), for an exponent that is 0 or large. */
    private static double logOnePlus(double value, double exponent) {
        return Math.max(0, exponent + Math.log(value + fade(1, exponent)));
    }

    /** The evidence that is not missing. */
    public static double[] present(List<double[]> parts) {
        return parts.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(value -> !Double.isNaN(value))
                .toArray();
    }
}
