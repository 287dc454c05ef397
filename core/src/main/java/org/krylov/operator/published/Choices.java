package org.krylov.operator.published;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.krylov.math.Quantiles;
import org.krylov.run.Monitor;
import org.krylov.settings.EstimatorSettings.Kernel;
import org.krylov.state.Embedding;

/** The rules for the settings that the user leaves automatic. */
final class Choices {
    static final double LARGEST_SCALE = 1e100;

    /** The shorter of the paper's two. */
    private static final int WINDOW = 15;

    private static final int ROWS_PER_WINDOW_ROW = 20;
    private static final int SCALE_STATES = 200;

    /** Few enough to be printed in full and typed in again, and to hide the rounding of the data's units. */
    private static final MathContext SCALE_DIGITS = new MathContext(3);

    private static final int MOST_STATES = 1_000;
    private static final int MOST_VALUES_PER_SIGNAL = 40_000;
    private static final int LARGEST_DIMENSION = 20;
    private static final int FEWEST_SAMPLES = 5;
    private static final int PROBE_STEPS = 256;
    private static final int PROBE_RUN = 64;

    /** The abnormality has settled once its median relative change is below this twice in a row. */
    private static final double SETTLED = 0.02;

    private Choices() {}

    static Embedding embedding(int longestStretch) {
        return new Embedding(Math.max(1, Math.min(WINDOW, longestStretch / ROWS_PER_WINDOW_ROW)), 1, false);
    }

    /** One over the median distance between training states that differ. */
    static double kernelScale(Kernel kernel, TrainingStates training) {
        List<double[]> states = training.sample(SCALE_STATES);
        DoubleStream.Builder distances = DoubleStream.builder();
        for (int i = 0; i < states.size(); i++) {
            for (int j = 0; j < i; j++) {
                distances.add(MeanEmbeddings.distance(kernel, states.get(i), states.get(j)));
            }
        }
        double[] positive = distances.build().filter(distance -> distance > 0).toArray();
        double scale = positive.length == 0 ? 1 : 1 / Quantiles.of(positive, 0.5);
        return new BigDecimal(Math.max(1 / LARGEST_SCALE, Math.min(scale, LARGEST_SCALE)), SCALE_DIGITS).doubleValue();
    }

    /** Up to half of the states, so that the rest can calibrate the scores. */
    static int samples(TrainingStates training, int dimension, int window) {
        long fitting = Math.min(MOST_STATES, MOST_VALUES_PER_SIGNAL / window) / (dimension + 1);
        return (int) Math.max(1, Math.min(fitting, training.chains(dimension + 1) / 2));
    }

    /** Raises the dimension from 1 until the abnormality settles, the basis breaks down or the rows run short. */
    static Optional<Fit> settled(Fitter fitter, Monitor monitor) {
        List<StateRange> probes = fitter.training().spread(PROBE_STEPS, PROBE_RUN);
        Optional<Fit> best = Optional.empty();
        double[] before = {};
        int calm = 0;
        for (int dimension = 1; dimension <= LARGEST_DIMENSION && calm < 2; dimension++) {
            if (dimension > 1 && !fitter.hasRowsToSpare(dimension, FEWEST_SAMPLES)) {
                break;
            }
            Monitor part = monitor.part((dimension - 1.0) / LARGEST_DIMENSION, (double) dimension / LARGEST_DIMENSION);
            Optional<Fit> fit = fitter.fit(dimension, part);
            if (fit.isEmpty()) {
                continue;
            }
            Operator operator = fit.get().operator();
            if (operator.dimension() < dimension) {
                return best.or(() -> fit);
            }
            double[] now = Steps.present(probes.stream()
                    .map(run -> Steps.of(operator, run, monitor.serial()).abnormality())
                    .toList());
            calm = before.length > 0 && change(before, now) < SETTLED ? calm + 1 : 0;
            before = now;
            best = fit;
        }
        return best;
    }

    private static double change(double[] before, double[] now) {
        return Quantiles.of(
                IntStream.range(0, now.length)
                        .mapToDouble(i -> Math.abs(now[i] - before[i]) / Math.max(before[i], Double.MIN_NORMAL))
                        .toArray(),
                0.5);
    }
}
