package org.krylov.detector.format1;

import org.krylov.codec.Decoder;
import org.krylov.math.MovingMeans;
import org.krylov.operator.block.KernelFrame;
import org.krylov.operator.block.StateRun;
import org.krylov.settings.Alignment;
import org.krylov.state.SignalScale;

/**
 * States of one signal, made from means of {@code step} rows each.
 *
 * @param values how many such means, one after the other, make a state
 * @param period the rows in one cycle; 0 but for {@link Kept#CYCLE}
 */
record SignalForm(int signal, Kept kept, int values, int step, int period) implements StateForm {
    static final int TAG = 0;
    private static final int LONGEST = 1 << 22;
    private static final int MOST_VALUES = 64;
    private static final int LONGEST_HOLE = 2;
    private static final int REFERENCES = 3;
    private static final int ROUGHNESS_STEPS = 32;

    /** A lone spike is no change in the noise. */
    private static final double ROUGHNESS_CEILING = 6;

    /** What a state keeps of its means. The order is part of the model format. */
    enum Kept {
        /** The means as they are. */
        LEVEL,
        /** The means less their own mean. */
        SHAPE,
        /** The shape, with most of its size divided out. */
        PATTERN,
        /** The second difference of three means. */
        BEND,
        /** The same, judged over many rows, which shows a change in the noise. */
        ROUGHNESS,
        /** One mean less the median of the three before it. */
        JUMP,
        /** One mean less the median of those one, two and three cycles earlier. */
        CYCLE;

        boolean isBend() {
            return this == BEND || this == ROUGHNESS;
        }
    }

    @Override
    public int width() {
        return kept.isBend() ? 1 : values;
    }

    @Override
    public int averaged(Alignment alignment) {
        if (kept == Kept.ROUGHNESS) {
            return step * (alignment == Alignment.LIVE ? ROUGHNESS_STEPS / 2 : ROUGHNESS_STEPS);
        }
        return StateForm.super.averaged(alignment);
    }

    @Override
    public double ceiling() {
        return kept == Kept.ROUGHNESS ? ROUGHNESS_CEILING : StateForm.super.ceiling();
    }

    @Override
    public int span() {
        return values * step;
    }

    @Override
    public int history() {
        return span() - 1 + REFERENCES * referenceLag();
    }

    @Override
    public int first(RowRange range, SignalScale scale) {
        return range.stretchStart() + span() - 1 + referenceLag() * (kept == Kept.JUMP ? REFERENCES : 1);
    }

    private int referenceLag() {
        return kept == Kept.JUMP ? step : period;
    }

    @Override
    public KernelFrame.Kind frame() {
        return kept == Kept.PATTERN ? KernelFrame.Kind.NORMALISED : KernelFrame.Kind.PLAIN;
    }

    @Override
    public int signal(int coordinate) {
        return signal;
    }

    @Override
    public StateRun.Reader open(RowRange range, SignalScale scale) {
        RowRange needed = range.moved((long) range.from() - history(), range.to());
        double[] means = MovingMeans.trailing(needed.values(signal, scale), step, (step + 1) / 2);
        int from = needed.from();
        return switch (kept) {
            case LEVEL -> (row, state) -> level(means, row - from, state);
            case SHAPE, PATTERN -> (row, state) -> shape(means, row - from, state);
            case BEND, ROUGHNESS -> (row, state) -> bend(means, row - from, state);
            case JUMP, CYCLE -> (row, state) -> departure(means, row - from, state);
        };
    }

    private boolean level(double[] means, int at, double[] state) {
        return !Double.isNaN(gather(means, at, state)) || bridge(state);
    }

    private boolean shape(double[] means, int at, double[] state) {
        double sum = gather(means, at, state);
        if (Double.isNaN(sum)) {
            if (!bridge(state)) {
                return false;
            }
            sum = 0;
            for (double value : state) {
                sum += value;
            }
        }
        double mean = sum / state.length;
        for (int k = 0; k < state.length; k++) {
            state[k] -= mean;
        }
        return true;
    }

    /** Returns the sum of the state's values. */
    private double gather(double[] means, int at, double[] state) {
        double sum = 0;
        for (int k = 0; k < values; k++) {
            state[k] = means[at - k * step];
            sum += state[k];
        }
        return sum;
    }

    /** Fills short holes on the line between their neighbours. Anything bolder would itself look abnormal. */
    private static boolean bridge(double[] state) {
        if (Double.isNaN(state[0])) {
            return false;
        }
        int known = 0;
        for (int k = 1; k < state.length && k - known <= LONGEST_HOLE + 1; k++) {
            if (!Double.isNaN(state[k])) {
                for (int hole = known + 1; hole < k; hole++) {
                    state[hole] = state[known] + (state[k] - state[known]) * (hole - known) / (k - known);
                }
                known = k;
            }
        }
        return known == state.length - 1;
    }

    private boolean bend(double[] means, int at, double[] state) {
        state[0] = (means[at] - means[at - step]) - (means[at - step] - means[at - 2 * step]);
        return !Double.isNaN(state[0]);
    }

    /**
     * Of fewer than three earlier cycles the nearest counts, so that an anomaly among them does not echo. A jump needs all
     * three references, for on a trend its size depends on them.
     */
    private boolean departure(double[] means, int at, double[] state) {
        int lag = referenceLag();
        for (int k = 0; k < values; k++) {
            int now = at - k * step;
            double a = means[now] - reference(means, now - lag);
            double b = means[now] - reference(means, now - 2 * lag);
            double c = means[now] - reference(means, now - 3 * lag);
            double median = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
            state[k] = Double.isNaN(median) && kept == Kept.CYCLE ? smaller(smaller(a, b), c) : median;
        }
        return bridge(state);
    }

    private double reference(double[] means, int at) {
        return at < step - 1 ? Double.NaN : means[at];
    }

    private static double smaller(double a, double b) {
        return Double.isNaN(a) || Math.abs(b) < Math.abs(a) ? b : a;
    }

    static SignalForm read(Decoder in, int signals) {
        int signal = in.integer(0, signals - 1);
        Kept kept = Kept.values()[in.integer(0, Kept.values().length - 1)];
        int values = kept.isBend() ? in.integer(3, 3) : in.integer(1, MOST_VALUES);
        int step = in.integer(1, LONGEST / values);
        return new SignalForm(
                signal, kept, values, step, kept == Kept.CYCLE ? in.integer(1, LONGEST) : in.integer(0, 0));
    }
}
