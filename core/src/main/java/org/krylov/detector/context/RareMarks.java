package org.krylov.detector.context;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.math.Quantiles;

/**
 * Holidays and other rarely marked rows differ from each other more than ordinary rows do, and are judged as loosely.
 *
 * @param marks their places among {@link Features#marks}; the first is that of the public holidays
 * @param strays for each, how many times further its rows stray than ordinary ones; at least 1
 */
record RareMarks(List<Integer> marks, double[] strays) {
    /** The level at a marked row is taken from at most so many rows before it. */
    static final int LEVEL_ROWS = 200;

    private static final int LEVEL_VALUES = 28;

    /** A holiday differs from a Sunday by about this share of what a Sunday differs from the other days. */
    private static final double HOLIDAY_DOUBT = 0.15;

    /** The weights that a mark takes, each of which brings its own rows closer than later ones will be. */
    private static final double WEIGHTS = 3;

    static RareMarks fit(Sample sample, List<Sample.Row> rows, int signal, Response response, int holidaysSeen) {
        List<double[]> gaps = IntStream.range(0, sample.parts.size())
                .mapToObj(part -> response.gaps(sample.parts.get(part).channel(signal), sample.features.get(part)))
                .toList();
        double[][] errors = IntStream.range(-1, sample.rareMarks.size())
                .mapToObj(kind -> rows.stream()
                        .filter(row -> sample.exception(row) == kind)
                        .mapToDouble(row -> gaps.get(row.part())[row.row()]
                                - level(gaps.get(row.part()), sample.features(row), row.row(), sample.rareMarks))
                        .toArray())
                .toArray(double[][]::new);
        double ordinary = EffectRegression.deviation(errors[0]);
        double[] strays = Arrays.stream(errors, 1, errors.length)
                .mapToDouble(own -> Math.max(1, EffectRegression.deviation(own) / ordinary)
                        * Math.sqrt(1 + WEIGHTS / Math.max(WEIGHTS, own.length)))
                .toArray();
        Week week = sample.features.get(0).week;
        double[] profile = response.profile();
        double[] fromSunday = IntStream.range(0, profile.length)
                .mapToDouble(slot -> profile[slot] - profile[week.atRest(slot)])
                .toArray();
        double doubt = HOLIDAY_DOUBT * EffectRegression.deviation(fromSunday) / ordinary;
        strays[0] = holidaysSeen < EffectRegression.ENOUGH_HOLIDAYS
                ? Math.hypot(1, doubt)
                : Math.hypot(strays[0], doubt / holidaysSeen);
        return new RareMarks(sample.rareMarks, strays);
    }

    /** The median gap of the last ordinary rows before this one; 0 without any. */
    private static double level(double[] gaps, Features features, int row, List<Integer> marks) {
        double[] recent = new double[LEVEL_VALUES];
        int count = 0;
        for (int earlier = row - 1; earlier >= Math.max(0, row - LEVEL_ROWS) && count < recent.length; earlier--) {
            if (!Double.isNaN(gaps[earlier]) && features.firstOf(marks, earlier) < 0) {
                recent[count++] = gaps[earlier];
            }
        }
        return count == 0 ? 0 : Quantiles.median(Arrays.copyOf(recent, count));
    }

    /** Draws each marked row's remainder towards an ordinary row's value, until it strays no more than those do. */
    void loosen(Effect effect, double[] values, Features features, Response response) {
        Decoder.require(marks.stream().allMatch(mark -> mark < features.marks.size()));
        double[] gaps = response.gaps(values, features);
        for (int row = 0; row < values.length; row++) {
            int kind = features.firstOf(marks, row);
            if (kind >= 0) {
                double usual = response.profile()[features.slots[row]] + level(gaps, features, row, marks);
                effect.shift()[row] += effect.factor()[row] * response.unit().restored(usual) * (1 - strays[kind]);
                effect.factor()[row] *= strays[kind];
            }
        }
    }

    void write(Encoder out) {
        out.numbers(strays);
        marks.forEach(out::integer);
    }

    static RareMarks read(Decoder in) {
        double[] strays = in.numbers();
        List<Integer> marks = IntStream.range(0, strays.length)
                .mapToObj(kind -> in.integer(0, Integer.MAX_VALUE))
                .toList();
        return new RareMarks(marks, strays);
    }
}
