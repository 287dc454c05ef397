package org.krylov.detector.context;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.math.Quantiles;
import org.krylov.math.Spread;

/**
 * A number acts along a line with a few bends, as the weather does on a heating load, and through its means over the
 * rows before, as it does on a building that cools slowly. The first feature is the number itself.
 *
 * @param bends rising
 * @param remembers whether there are rows enough to learn from the means
 */
record NumberEncoding(double low, double usual, double high, List<Double> bends, boolean remembers)
        implements Encoding {
    static final int LONGEST_MEAN = 64;

    private static final int[] MEANS = {2, 4, 16, LONGEST_MEAN};
    private static final int MOST_BENDS = 7;
    private static final int ROWS_PER_BEND = 40;
    private static final int ROWS_TO_REMEMBER = 300;

    /** Values further from the mean than so many deviations do not widen the range. */
    private static final double TAME_RANGE = 10;

    /** Fresh rows often pass the range of the normal ones by this share. */
    private static final double MARGIN = 0.1;

    static NumberEncoding fit(double[] values, int rows) {
        double[] sorted = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        Spread spread = Spread.of(List.of(sorted));
        double low = Math.max(sorted[0], spread.mean() - TAME_RANGE * spread.deviation());
        double high = Math.min(sorted[sorted.length - 1], spread.mean() + TAME_RANGE * spread.deviation());
        int count = Math.min(MOST_BENDS, rows / ROWS_PER_BEND);
        // A few set points or numbered products each get a bend, and with it an effect of their own.
        double[] distinct = Arrays.stream(sorted).distinct().limit(count + 3).toArray();
        double[] bends = distinct.length <= count + 2
                ? distinct
                : IntStream.rangeClosed(1, count)
                        .mapToDouble(bend -> Quantiles.ofSorted(sorted, bend / (count + 1.0)))
                        .toArray();
        return new NumberEncoding(
                low,
                Math.max(low, Math.min(high, Quantiles.ofSorted(sorted, 0.5))),
                high,
                Arrays.stream(bends)
                        .filter(bend -> bend > low && bend < high)
                        .distinct()
                        .boxed()
                        .toList(),
                rows >= ROWS_TO_REMEMBER);
    }

    @Override
    public boolean knows(double value) {
        return !Double.isNaN(value);
    }

    @Override
    public boolean hasSeen(double value) {
        return scaled(value) >= scaled(low) - 4 * MARGIN && scaled(value) <= scaled(high) + 4 * MARGIN;
    }

    /** In quarters of the range, which is about a deviation. */
    private double scaled(double value) {
        return Spread.halfGap(value, usual) / Math.max(Spread.halfGap(high, low), Double.MIN_NORMAL) * 4;
    }

    @Override
    public List<double[]> features(double[] filled, boolean extrapolate) {
        double[] line = Arrays.stream(filled)
                .map(value -> knows(value) ? scaled(extrapolate ? value : Math.max(low, Math.min(high, value))) : 0)
                .toArray();
        List<double[]> features = new ArrayList<>(List.of(line));
        bends.forEach(bend -> features.add(beyond(line, scaled(bend))));
        for (int i = 0; remembers && i < MEANS.length; i++) {
            double[] means = trailing(line, MEANS[i]);
            features.add(means);
            for (int bend = 1; bend < bends.size(); bend += 2) {
                features.add(beyond(means, scaled(bends.get(bend))));
            }
        }
        return features;
    }

    /** How far each value lies past the bend, going away from the usual value. */
    private static double[] beyond(double[] line, double bend) {
        return Arrays.stream(line)
                .map(value -> Math.max(0, bend < 0 ? bend - value : value - bend))
                .toArray();
    }

    private static double[] trailing(double[] line, int rows) {
        return IntStream.range(0, line.length)
                .mapToDouble(row -> Arrays.stream(line, Math.max(0, row + 1 - rows), row + 1)
                        .average()
                        .orElseThrow())
                .toArray();
    }

    @Override
    public void write(Encoder out) {
        out.flag(true).number(low).number(usual).number(high);
        out.numbers(bends.stream().mapToDouble(Double::doubleValue).toArray()).flag(remembers);
    }

    static NumberEncoding read(Decoder in) {
        NumberEncoding read = new NumberEncoding(
                in.number(),
                in.number(),
                in.number(),
                Arrays.stream(in.numbers()).boxed().toList(),
                in.flag());
        Decoder.require(read.bends.size() <= MOST_BENDS);
        return read;
    }
}
