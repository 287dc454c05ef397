package org.krylov.evidence.relation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.math.Quantiles;
import org.krylov.math.Spread;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;

/**
 * A machine that switches between a few levels, with no column that says which. Beside the switching, running a little
 * harder is lost. So each row is predicted by the level that it is nearest to, and judged among the rows of that level.
 */
public final class SwitchedLevels {
    /** The rows before a row that its score may depend on, and after it if centred. */
    public static final int REACH = Window.LONG.rows;

    private static final int MOST_LEVELS = 4;

    /** A level holds at least this share of the rows, in so many runs of so many rows on average. */
    private static final double LEAST_SHARE = 0.05;

    private static final int FEWEST_RUNS = 6;
    private static final int SHORTEST_RUN = 4;

    /** Between two levels lies a gap of this share of the range that holds no more than the share of rows below. */
    private static final double LEAST_GAP = 0.2;

    private static final double SWITCHING_SHARE = 0.02;

    /** Errors count in so many ranges, which makes their least deviation a hundredth of the range. */
    private static final double UNIT = 10;

    /** Taken off the scores for the several windows, and for caution. */
    private static final double ALLOWANCE = 1;

    /** A single row may be caught in the midst of switching. */
    private static final List<Window> WINDOWS = List.of(Window.SHORT, Window.MEDIUM, Window.LONG);

    /** It takes the values above {@code low} up to {@code high}. */
    private record Level(double low, double high, double centre, double halfRange) {
        boolean holds(double value) {
            return value > low && value <= high;
        }

        /** NaN at other levels, and on the first row after a switch. */
        double[] errors(Series series) {
            double[] values = series.channel(0);
            return IntStream.range(0, values.length)
                    .mapToDouble(row -> row > 0 && holds(values[row]) && holds(values[row - 1])
                            ? Math.max(-UNIT, Math.min(UNIT, Spread.halfGap(values[row], centre) / halfRange / UNIT))
                            : Double.NaN)
                    .toArray();
        }
    }

    private final List<Level> levels;
    private final List<ErrorScale> scales;

    private SwitchedLevels(List<Level> levels, List<ErrorScale> scales) {
        this.levels = List.copyOf(levels);
        this.scales = List.copyOf(scales);
    }

    /**
     * Most signals have no levels.
     *
     * @param normal of one channel
     * @param mayHoldFaults whether no row is known to be normal
     */
    public static SwitchedLevels fit(Series normal, boolean mayHoldFaults) {
        double[] values = normal.channel(0);
        List<Level> levels = new ArrayList<>();
        List<ErrorScale> scales = new ArrayList<>();
        for (Level level : levels(values)) {
            double[] errors = level.errors(normal);
            long rows = Arrays.stream(values).filter(level::holds).count();
            long runs = rows - Quantiles.known(errors).length;
            if (runs >= FEWEST_RUNS && rows >= SHORTEST_RUN * runs) {
                if (mayHoldFaults) {
                    Suspects.among(errors, normal).stream().forEach(row -> errors[row] = Double.NaN);
                }
                if (Quantiles.known(errors).length >= FEWEST_RUNS * (SHORTEST_RUN - 1)) {
                    levels.add(level);
                    scales.add(ErrorScale.fit(errors, normal, WINDOWS, (double) runs));
                }
            }
        }
        return new SwitchedLevels(levels, scales);
    }

    private static List<Level> levels(double[] values) {
        double[] sorted = Quantiles.known(values);
        Arrays.sort(sorted);
        int least = (int) (LEAST_SHARE * sorted.length);
        if (least < 2) {
            return List.of();
        }
        double halfRange = Spread.halfGap(sorted[sorted.length - 1 - least / 2], sorted[least / 2]);
        int switching = (int) Math.ceil(SWITCHING_SHARE * sorted.length);
        List<Level> levels = new ArrayList<>();
        double low = -Double.MAX_VALUE;
        int first = 0;
        for (int at = least; halfRange > 0 && at + switching < sorted.length - least; at++) {
            if (at - first >= least && Spread.halfGap(sorted[at + switching], sorted[at]) > LEAST_GAP * halfRange) {
                double high = sorted[at] / 2 + sorted[at + switching] / 2;
                levels.add(new Level(low, high, sorted[(first + at) / 2], halfRange));
                low = high;
                first = at + switching;
            }
        }
        levels.add(new Level(low, Double.MAX_VALUE, sorted[(first + sorted.length - 1) / 2], halfRange));
        return levels.size() > 1 && levels.size() <= MOST_LEVELS && areNarrow(levels, sorted) ? levels : List.of();
    }

    /** Whether most rows of each level are near its centre. */
    private static boolean areNarrow(List<Level> levels, double[] sorted) {
        return levels.stream()
                .allMatch(level -> Quantiles.median(Arrays.stream(sorted)
                                .filter(level::holds)
                                .map(value -> Math.abs(Spread.halfGap(value, level.centre())))
                                .toArray())
                        < LEAST_GAP / 4 * level.halfRange());
    }

    public boolean isEmpty() {
        return levels.isEmpty();
    }

    /** Raises the scores of a series of one channel where it is off its level. */
    public double[] raise(double[] scores, Series series, Alignment alignment) {
        for (int i = 0; i < levels.size(); i++) {
            double[] own = scales.get(i).scores(levels.get(i).errors(series), series, alignment);
            Arrays.setAll(scores, row -> own[row] - ALLOWANCE > scores[row] ? own[row] - ALLOWANCE : scores[row]);
        }
        return scores;
    }

    public void write(Encoder out) {
        out.integer(levels.size());
        levels.forEach(level -> out.number(level.low())
                .number(level.high())
                .number(level.centre())
                .number(level.halfRange()));
        scales.forEach(scale -> scale.write(out));
    }

    public static SwitchedLevels read(Decoder in) {
        List<Level> levels = IntStream.range(0, in.integer(0, MOST_LEVELS))
                .mapToObj(level -> new Level(in.number(), in.number(), in.number(), in.positive()))
                .toList();
        return new SwitchedLevels(
                levels, levels.stream().map(level -> ErrorScale.read(in)).toList());
    }
}
