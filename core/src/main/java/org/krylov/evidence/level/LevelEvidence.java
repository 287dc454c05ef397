package org.krylov.evidence.level;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.evidence.Baseline;
import org.krylov.evidence.Curve;
import org.krylov.evidence.ErrorTail;
import org.krylov.evidence.Evidence;
import org.krylov.evidence.Measure;
import org.krylov.evidence.Signal;
import org.krylov.evidence.Training;
import org.krylov.evidence.Windows;
import org.krylov.math.MovingMeans;
import org.krylov.math.Quantiles;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;

/**
 * How far a signal stays from its usual level. Exemplars miss this where it stays long at a rare level, or at one that
 * each cycle passes through. A long window finds it, and the means on either side of a row say that the row is inside.
 *
 * @param size of the windows
 * @param rows how many of a window's rows make its mean: whole cycles, if it holds any
 * @param limit the distance from the centre at which a single row is wrong
 * @param side how many rows make the mean on one side of a row
 */
public record LevelEvidence(
        int size, int rows, int side, double centre, double limit, Baseline ofWindows, Baseline ofSides)
        implements Evidence {
    public static final Measure LEVEL = new Measure("level", 0.4);

    private static final Measure SIDES = new Measure("level on both sides", 0.5, Measure.Use.INSIDE);

    private static final Measure RANGE = new Measure("range", 1);

    /** A single row is wrong this many times further out than any normal one. */
    private static final double BEYOND_ALL = 2;

    private static final int LONGEST = 256;
    private static final int SHORTEST_SIDE = 32;
    private static final double WHOLE_WINDOWS = 1.5;

    // Any real level wanders: by this many of the signal's deviations, and by this share of how far it has done so.
    private static final double LEAST_DEVIATION = 0.1;
    private static final double WANDER = 0.2;

    /** On one side of a row, a value counts for at most so many deviations, so that a spike is no level. */
    private static final double FARTHEST = 4;

    public static Optional<Learnt> fit(Training training) {
        Signal normal = training.normal();
        int size = Math.min(
                LONGEST,
                Arrays.stream(Windows.sizes(normal, WHOLE_WINDOWS)).max().orElse(0));
        if (size == 0 || training.traits().drifts()) {
            return Optional.empty();
        }
        int period = training.traits().period();
        int cycle = period == 0 || period > size ? 1 : period;
        int rows = size / cycle * cycle;
        int side = Math.min(rows, (SHORTEST_SIDE + cycle - 1) / cycle * cycle);
        Windows windows = Windows.of(normal.series(), size, Alignment.CENTRED);
        float[] means = windows.means(normal.values(), rows);
        double centre = Quantiles.median(
                IntStream.range(0, means.length).mapToDouble(i -> means[i]).toArray());
        if (Double.isNaN(centre)) {
            return Optional.empty();
        }
        double least = LEAST_DEVIATION + WANDER * training.traits().wander();
        Windows sides =
                Windows.of(normal.series(), Math.min(size, Integer.highestOneBit(2 * side - 1)), Alignment.CENTRED);
        return Optional.of(Learnt.of(
                new LevelEvidence(
                        size,
                        rows,
                        side,
                        centre,
                        BEYOND_ALL * farthest(normal.values(), centre),
                        training.baseline(windows, distances(training.all(), windows, rows, centre), least),
                        training.baseline(sides, distances(training.all(), sides, side, centre), least)),
                training));
    }

    /** At least a deviation. */
    private static double farthest(double[] values, double centre) {
        double farthest = 1;
        for (double value : values) {
            double distance = Math.abs(value - centre);
            farthest = distance > farthest ? distance : farthest;
        }
        return farthest;
    }

    private static float[] distances(Signal signal, Windows windows, int rows, double centre) {
        float[] means = windows.means(signal.values(), rows);
        for (int window = 0; window < means.length; window++) {
            means[window] = (float) Math.abs(means[window] - centre);
        }
        return means;
    }

    @Override
    public List<Curve> curves(Signal signal, Alignment alignment, Monitor monitor) {
        Windows windows = Windows.of(signal.series(), size, alignment);
        return List.of(
                new Curve(LEVEL, windows, ofWindows.standardise(distances(signal, windows, rows, centre))),
                new Curve(SIDES, Windows.ofRows(signal.series()), ofSides.standardise(bothSides(signal, alignment))),
                new Curve(RANGE, Windows.ofRows(signal.series()), outOfRange(signal, alignment)));
    }

    /** For the rows that no window holds, as in a small batch after an outage. NaN unless they are beyond the limit. */
    private float[] outOfRange(Signal signal, Alignment alignment) {
        float[] values = new float[signal.rows()];
        Arrays.fill(values, Float.NaN);
        int unjudged = Windows.SHORTEST + Windows.SHORTEST / Windows.OVERLAP;
        Series series = signal.series();
        for (int stretch = 0; stretch < series.stretches(); stretch++) {
            int start = series.start(stretch);
            int length = series.end(stretch) - start;
            for (int i = 0;
                    i < Math.min(length, unjudged) && (alignment == Alignment.LIVE || length < Windows.SHORTEST);
                    i++) {
                double times = Math.abs(signal.values()[start + i] - centre) / limit;
                values[start + i] = times > 1 ? (float) (ErrorTail.AT_LIMIT * (1 + times)) : Float.NaN;
            }
        }
        return values;
    }

    /** The lesser departure of the rows up to a row and of those from it on; live, of those up to it and those before. */
    private float[] bothSides(Signal signal, Alignment alignment) {
        float[] distances = new float[signal.rows()];
        Arrays.fill(distances, Float.NaN);
        int other = alignment == Alignment.LIVE ? -side : side - 1;
        Series series = signal.series();
        for (int stretch = 0; stretch < series.stretches(); stretch++) {
            int start = series.start(stretch);
            double[] departures = new double[series.end(stretch) - start];
            for (int i = 0; i < departures.length; i++) {
                double departure = signal.values()[start + i] - centre;
                departures[i] = Math.abs(departure) > FARTHEST ? Math.copySign(FARTHEST, departure) : departure;
            }
            double[] means = MovingMeans.trailing(departures, side, side / 2);
            for (int i = side - 1 + Math.max(0, -other); i < means.length; i++) {
                double there = means[Math.min(i + other, means.length - 1)];
                distances[start + i] =
                        means[i] * there <= 0 ? 0 : (float) Math.min(Math.abs(means[i]), Math.abs(there));
            }
        }
        return distances;
    }

    @Override
    public int longestWindow() {
        return size;
    }

    @Override
    public int history() {
        return Math.max(Windows.reach(size), 2 * side);
    }

    @Override
    public String description() {
        return "level over " + size + " rows";
    }

    @Override
    public void write(Encoder out) {
        Windows.write(new int[] {size}, out);
        ofWindows.write(out.integer(rows).integer(side).number(centre).number(limit));
        ofSides.write(out);
    }

    public static Evidence read(Decoder in) {
        int[] sizes = Windows.readSizes(in);
        Decoder.require(sizes.length == 1);
        return new LevelEvidence(
                sizes[0],
                in.integer(1, sizes[0]),
                in.integer(2, sizes[0]),
                in.number(),
                in.positive(),
                Baseline.read(in),
                Baseline.read(in));
    }
}
