package org.krylov.evidence.glitch;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.evidence.Curve;
import org.krylov.evidence.ErrorTail;
import org.krylov.evidence.Evidence;
import org.krylov.evidence.Measure;
import org.krylov.evidence.Signal;
import org.krylov.evidence.Training;
import org.krylov.evidence.Windows;
import org.krylov.math.Quantiles;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;

/**
 * A sensor or a line that garbles readings does so among the normal rows too, and the other evidence would learn that as
 * normal. Glitches are told from what a signal really does by these marks. They stand alone and keep no rhythm; they go
 * both ways, unlike a machine's blips; they are not the flicker of a coarse sensor's last digit; and a gap parts them from
 * the other errors, unlike a heavy tail.
 *
 * @param limit a row that is further than this from the median of its neighbours is a glitch
 */
public record GlitchEvidence(double limit) implements Evidence {
    private static final Measure GLITCH = new Measure("glitch", 1, Measure.Use.NEVER_NORMAL);

    /** On either side; live, all before. */
    private static final int NEIGHBOURS = 3;

    /** Fewer than this many, or this share of the rows, are ordinary spikes, which hide nothing. */
    private static final int FEWEST = 10;

    private static final double LEAST_SHARE = 0.01;

    /** The lowest limit in median errors, about four deviations. */
    private static final double LOWEST_LIMIT = 6;

    // The gap spans this factor below the limit, and holds at most this share of the errors beyond it.
    private static final double GAP = 1.5;
    private static final double MOST_IN_GAP = 0.25;

    /** At most this share is followed by another, or has another a cycle later. */
    private static final double MOST_IN_COMPANY = 0.3;

    // At most this share has another after any one number of rows, up to so many.
    private static final double MOST_IN_RHYTHM = 0.5;
    private static final int SLOWEST_RHYTHM = 64;

    // A coarse sensor repeats this share of its readings exactly, and its steps differ in size by less than this share.
    private static final double REPEATS = 0.1;
    private static final double LEAST_VARIETY = 0.05;

    private static final double LEAST_EACH_WAY = 0.1;
    private static final int MOST_ROWS = 2_048;

    /** Empty unless the training rows hold glitches. */
    public static Optional<Learnt> fit(Training training) {
        Signal all = training.all();
        double[] errors = errors(all, Math.min(all.rows(), MOST_ROWS), Alignment.CENTRED);
        double[] sizes = Quantiles.known(errors);
        Arrays.setAll(sizes, row -> Math.abs(sizes[row]));
        double fewest = Math.max(FEWEST, LEAST_SHARE * sizes.length);
        double usual = sizes.length == 0 ? 0 : Quantiles.of(sizes, 0.5);
        for (double limit = LOWEST_LIMIT * usual;
                limit > 0 && beyond(sizes, limit) >= fewest;
                limit *= Math.sqrt(GAP)) {
            long count = beyond(sizes, limit);
            if (beyond(sizes, limit / GAP) - count <= MOST_IN_GAP * count) {
                return areGlitches(
                                all.values(), errors, limit, training.traits().period())
                        ? Optional.of(Learnt.of(new GlitchEvidence(limit), training))
                        : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private static long beyond(double[] sizes, double limit) {
        long count = 0;
        for (double size : sizes) {
            count += size > limit ? 1 : 0;
        }
        return count;
    }

    private static boolean areGlitches(double[] values, double[] errors, double limit, int period) {
        IntPredicate far = row -> row < errors.length && Math.abs(errors[row]) > limit;
        int[] rows = IntStream.range(0, errors.length).filter(far).toArray();
        long upward = Arrays.stream(rows).filter(row -> errors[row] > 0).count();
        IntToDoubleFunction followed = lag ->
                (double) Arrays.stream(rows).map(row -> row + lag).filter(far).count() / rows.length;
        return Math.min(upward, rows.length - upward) >= LEAST_EACH_WAY * rows.length
                && !isFlicker(values, errors, rows)
                && IntStream.of(1, Math.max(1, period))
                        .mapToDouble(followed)
                        .allMatch(share -> share <= MOST_IN_COMPANY)
                && IntStream.rangeClosed(2, SLOWEST_RHYTHM)
                        .mapToDouble(followed)
                        .allMatch(share -> share <= MOST_IN_RHYTHM);
    }

    private static boolean isFlicker(double[] values, double[] errors, int[] far) {
        double[] quartiles = Quantiles.ofEach(
                Arrays.stream(far).mapToDouble(row -> Math.abs(errors[row])).toArray(), 0.25, 0.5, 0.75);
        long repeats = IntStream.range(1, errors.length)
                .filter(row -> values[row] == values[row - 1])
                .count();
        return repeats >= REPEATS * errors.length && quartiles[2] - quartiles[0] < LEAST_VARIETY * quartiles[1];
    }

    /** Of the first so many rows; NaN near the ends of a stretch. */
    private static double[] errors(Signal signal, int rows, Alignment alignment) {
        double[] errors = new double[rows];
        Arrays.fill(errors, Double.NaN);
        int after = alignment == Alignment.LIVE ? 0 : NEIGHBOURS;
        int before = 2 * NEIGHBOURS - after;
        double[] values = signal.values();
        double[] around = new double[2 * NEIGHBOURS];
        Series series = signal.series();
        for (int stretch = 0; stretch < series.stretches(); stretch++) {
            for (int row = series.start(stretch) + before; row < Math.min(rows, series.end(stretch) - after); row++) {
                System.arraycopy(values, row - before, around, 0, before);
                System.arraycopy(values, row + 1, around, before, after);
                // Sorting puts NaN last, so up to two neighbours may be missing.
                Arrays.sort(around);
                errors[row] = values[row] - (around[NEIGHBOURS - 1] + around[NEIGHBOURS]) / 2;
            }
        }
        return errors;
    }

    @Override
    public List<Curve> curves(Signal signal, Alignment alignment, Monitor monitor) {
        double[] errors = errors(signal, signal.rows(), alignment);
        float[] values = new float[errors.length];
        for (int row = 0; row < values.length; row++) {
            double times = Math.abs(errors[row]) / limit;
            values[row] = times > 1 ? (float) (ErrorTail.AT_LIMIT * (1 + times)) : Float.NaN;
        }
        return List.of(new Curve(GLITCH, Windows.ofRows(signal.series()), values));
    }

    @Override
    public int longestWindow() {
        return 1;
    }

    @Override
    public int history() {
        return 2 * NEIGHBOURS;
    }

    @Override
    public String description() {
        return "glitches among the normal rows";
    }

    @Override
    public void write(Encoder out) {
        out.number(limit);
    }

    public static Evidence read(Decoder in) {
        return new GlitchEvidence(in.positive());
    }
}
