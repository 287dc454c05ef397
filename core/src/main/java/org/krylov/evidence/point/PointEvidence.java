package org.krylov.evidence.point;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.evidence.Curve;
import org.krylov.evidence.ErrorTail;
import org.krylov.evidence.Evidence;
import org.krylov.evidence.Measure;
import org.krylov.evidence.Signal;
import org.krylov.evidence.SignalTraits;
import org.krylov.evidence.Training;
import org.krylov.evidence.Windows;
import org.krylov.math.Quantiles;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;

/** How far a row is from what the rows on both sides of it predict; live, from what those before it predict. */
public final class PointEvidence implements Evidence {
    private static final Measure SPIKE = new Measure("spike", 1);

    private static final int[] AROUND = {-3, -2, -1, 1, 2, 3};
    private static final int[] BEFORE = {-4, -3, -2, -1};

    private static final int[] CYCLES_AROUND = {-3, -2, -1, 1, 2, 3};
    private static final int[] CYCLES_BEFORE = {-3, -2, -1};

    private record Side(NeighbourRegression regression, ErrorTail tail) {
        static Optional<Side> fit(Training training, int[] lags) {
            return NeighbourRegression.fit(training.normal(), lags).flatMap(regression -> ErrorTail.of(
                            regression.errors(training.normal()),
                            training,
                            training.traits().leastError())
                    .map(tail -> new Side(regression, tail)));
        }

        /** Judges the rows that have not been judged yet. */
        void judge(Signal signal, int[] cycles, float[] spikes) {
            double small = ErrorTail.HARMLESS * tail.limit();
            double[] errors = regression.ownErrors(signal, small);
            Series series = signal.series();
            for (int stretch = 0; stretch < series.stretches(); stretch++) {
                int start = series.start(stretch);
                int end = series.end(stretch);
                for (int row = start; row < end; row++) {
                    if (Float.isNaN(spikes[row])) {
                        boolean large = Math.abs(errors[row]) > small;
                        spikes[row] =
                                tail.excess(large ? unlessSeasonal(errors, row, cycles, start, end) : errors[row]);
                    }
                }
            }
        }

        /** An error that comes at the same time in the other cycles is no spike. */
        private static double unlessSeasonal(double[] errors, int row, int[] cycles, int start, int end) {
            double usual = Quantiles.median(Arrays.stream(cycles)
                    .filter(lag -> row + lag >= start && row + lag < end)
                    .mapToDouble(lag -> errors[row + lag] * Math.signum(errors[row]))
                    .toArray());
            return usual > 0 ? Math.max(0, Math.abs(errors[row]) - usual) : errors[row];
        }

        void write(Encoder out) {
            tail.write(out.numbers(regression.weights()));
        }

        static Side read(Decoder in, int[] lags) {
            return new Side(new NeighbourRegression(lags, in.numbers(lags.length + 1)), ErrorTail.read(in));
        }
    }

    private final Side around;
    private final Side before;
    private final int period;

    private PointEvidence(Side around, Side before, int period) {
        this.period = period;
        this.around = around;
        this.before = before;
    }

    public static Optional<Learnt> fit(Training training) {
        return Side.fit(training, AROUND).flatMap(around -> Side.fit(training, BEFORE)
                .map(before -> Learnt.of(
                        new PointEvidence(around, before, training.traits().period()), training)));
    }

    @Override
    public List<Curve> curves(Signal signal, Alignment alignment, Monitor monitor) {
        float[] spikes = new float[signal.rows()];
        Arrays.fill(spikes, Float.NaN);
        int[] cycles = period == 0
                ? new int[0]
                : Arrays.stream(alignment == Alignment.LIVE ? CYCLES_BEFORE : CYCLES_AROUND)
                        .map(cycle -> cycle * period)
                        .toArray();
        if (alignment == Alignment.CENTRED) {
            around.judge(signal, cycles, spikes);
        }
        before.judge(signal, cycles, spikes);
        if (alignment == Alignment.CENTRED) {
            // For the rows that follow a start or a hole. A linear process looks the same backwards.
            new Side(before.regression.mirrored(), before.tail).judge(signal, cycles, spikes);
        }
        Windows rows = Windows.ofRows(signal.series());
        return List.of(new Curve(SPIKE, rows, spikes));
    }

    /** A row's neighbours, those of a spike among them, and those of its rivals. */
    @Override
    public int history() {
        return 3 * BEFORE.length + CYCLES_BEFORE.length * period;
    }

    @Override
    public int longestWindow() {
        return 1;
    }

    @Override
    public String description() {
        return "single rows";
    }

    @Override
    public void write(Encoder out) {
        around.write(out);
        before.write(out);
        out.integer(period);
    }

    public static Evidence read(Decoder in) {
        return new PointEvidence(
                Side.read(in, AROUND), Side.read(in, BEFORE), in.integer(0, SignalTraits.LONGEST_PERIOD));
    }
}
