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
import org.krylov.evidence.Training;
import org.krylov.evidence.Windows;
import org.krylov.run.Monitor;
import org.krylov.settings.Alignment;

/** How far a row is from what the rows on both sides of it predict; live, from what those before it predict. */
public final class PointEvidence implements Evidence {
    private static final Measure SPIKE = new Measure("spike", 1, true);

    /** Spikes that are too frequent to be flagged still rank above the other rows. */
    private static final Measure FREQUENT_SPIKE = new Measure("frequent spike", 1, false);

    private static final double FREQUENT_FROM = 3;
    private static final double FREQUENT_MOST = 3;
    private static final double FREQUENT_SLOPE = 1;

    private static final int[] AROUND = {-3, -2, -1, 1, 2, 3};
    private static final int[] BEFORE = {-4, -3, -2, -1};

    private record Side(NeighbourRegression regression, ErrorTail tail) {
        static Optional<Side> fit(Training training, int[] lags) {
            return NeighbourRegression.fit(training.normal(), lags).flatMap(regression -> ErrorTail.of(
                            regression.errors(training.normal()),
                            training.normal(),
                            training.traits().leastError())
                    .map(tail -> new Side(regression, tail)));
        }

        /** Judges the rows that have not been judged yet. */
        void judge(Signal signal, float[] spikes, float[] frequent) {
            double[] errors = regression.ownErrors(signal, Math.min(tail.limit() / 2, FREQUENT_FROM * tail.usual()));
            for (int row = 0; row < errors.length; row++) {
                if (Float.isNaN(spikes[row])) {
                    spikes[row] = tail.excess(errors[row]);
                    frequent[row] = (float) Math.min(
                            FREQUENT_MOST, FREQUENT_SLOPE * (Math.abs(errors[row]) / tail.usual() - FREQUENT_FROM));
                }
            }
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

    private PointEvidence(Side around, Side before) {
        this.around = around;
        this.before = before;
    }

    public static Optional<Learnt> fit(Training training) {
        return Side.fit(training, AROUND).flatMap(around -> Side.fit(training, BEFORE)
                .map(before -> Learnt.of(new PointEvidence(around, before), training)));
    }

    @Override
    public List<Curve> curves(Signal signal, Alignment alignment, Monitor monitor) {
        float[] spikes = new float[signal.rows()];
        Arrays.fill(spikes, Float.NaN);
        float[] frequent = spikes.clone();
        if (alignment == Alignment.CENTRED) {
            around.judge(signal, spikes, frequent);
        }
        before.judge(signal, spikes, frequent);
        if (alignment == Alignment.CENTRED) {
            // For the rows that follow a start or a hole. A linear process looks the same backwards.
            new Side(before.regression.mirrored(), before.tail).judge(signal, spikes, frequent);
        }
        Windows rows = Windows.ofRows(signal.series());
        return List.of(new Curve(SPIKE, rows, spikes), new Curve(FREQUENT_SPIKE, rows, frequent));
    }

    /** A row's neighbours, those of a spike among them, and those of its rivals. */
    @Override
    public int history() {
        return 3 * BEFORE.length;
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
    }

    public static Evidence read(Decoder in) {
        return new PointEvidence(Side.read(in, AROUND), Side.read(in, BEFORE));
    }
}
