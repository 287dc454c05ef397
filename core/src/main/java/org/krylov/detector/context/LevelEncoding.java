package org.krylov.detector.context;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;

/**
 * Text, booleans and other columns of two values: one feature, 0 or 1, for each value but the commonest.
 *
 * @param levels the values, the commonest first
 */
record LevelEncoding(List<Double> levels) implements Encoding {
    private static final int MOST_LEVELS = 100;
    private static final int LEAST_ROWS_PER_LEVEL = 3;

    /** A column with this share of blanks marks some rows, as one of holidays' names does. Blank is then a level. */
    private static final double BLANK_SHARE = 0.3;

    private static final double BLANK = Double.MAX_VALUE;

    static Optional<Encoding> fit(double[] values, boolean isText) {
        Map<Double, Integer> counts = new TreeMap<>();
        Arrays.stream(values)
                .forEach(value -> counts.merge(Double.isNaN(value) ? BLANK : value + 0.0, 1, Integer::sum));
        if (counts.getOrDefault(BLANK, 0) < BLANK_SHARE * values.length) {
            counts.remove(BLANK);
        }
        if (isText && counts.size() > Math.min(MOST_LEVELS, values.length / LEAST_ROWS_PER_LEVEL)) {
            return Optional.empty();
        }
        return Optional.of(new LevelEncoding(counts.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .toList()));
    }

    @Override
    public double[] filled(double[] values) {
        return levels.contains(BLANK)
                ? Arrays.stream(values)
                        .map(value -> Double.isNaN(value) ? BLANK : value)
                        .toArray()
                : Encoding.super.filled(values);
    }

    @Override
    public boolean knows(double value) {
        // Adding 0 makes one level of 0 and -0.
        return levels.contains(value + 0.0);
    }

    @Override
    public boolean hasSeen(double value) {
        return knows(value);
    }

    @Override
    public List<double[]> features(double[] filled, boolean extrapolate) {
        return levels.stream()
                .skip(1)
                .map(level -> Arrays.stream(filled)
                        .map(value -> value == level ? 1 : 0)
                        .toArray())
                .toList();
    }

    @Override
    public void write(Encoder out) {
        out.flag(false).numbers(levels.stream().mapToDouble(Double::doubleValue).toArray());
    }

    static LevelEncoding read(Decoder in) {
        double[] levels = in.numbers();
        Decoder.require(levels.length <= MOST_LEVELS);
        return new LevelEncoding(Arrays.stream(levels).boxed().toList());
    }
}
