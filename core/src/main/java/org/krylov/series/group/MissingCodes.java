package org.krylov.series.group;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.krylov.math.PlainNumbers;

/**
 * Finds a signal's codes for "no value": exact values that recur far outside all others. A sensor that sticks at its
 * limit has a fault that must be flagged, so a value also has to look like a code, or come back many times.
 */
final class MissingCodes {
    /** The digits of the usual codes, wherever the decimal point is: nines, and the ends of the integer types. */
    private static final Pattern USUAL =
            Pattern.compile("9{3,}\\d?|99925|[67]999|8{4,}|7{4,}|3276[6-8]|6553[45]|214748364[78]|4294967295");

    private static final Set<Double> USUAL_NEGATIVES = Set.of(-99.0, -99.9, -99.99, -127.0, -128.0);
    private static final double SMALLEST_USUAL = 300;
    private static final double OVERFLOW = 1e30;

    // How far from the other values a code lies, in their range.
    private static final double USUAL_DISTANCE = 0.5;
    private static final double OTHER_DISTANCE = 20;

    private static final int OTHER_RUNS = 5;
    private static final int EXTREMES = 8;

    /** So many single readings at either end may be anomalies, and do not count as the range. */
    private static final int WILD_READINGS = 2;

    private final TreeMap<Double, Count> lowest = new TreeMap<>();
    private final TreeMap<Double, Count> highest = new TreeMap<>(Comparator.reverseOrder());
    private double lowEnough = Double.POSITIVE_INFINITY;
    private double highEnough = Double.NEGATIVE_INFINITY;
    private double last = Double.NaN;

    private static final class Count {
        private long rows;
        private long runs;
    }

    /** Takes the signal's next value, which may be NaN. */
    void see(double value) {
        if (value <= lowEnough) {
            lowEnough = add(lowest, value).orElse(lowEnough);
        }
        if (value >= highEnough) {
            highEnough = add(highest, value).orElse(highEnough);
        }
        last = value;
    }

    /** The codes, rising. */
    List<Double> codes() {
        Map<Double, Count> extremes = new TreeMap<>(lowest);
        extremes.putAll(highest);
        List<Double> codes = new ArrayList<>();
        extremes.forEach((value, count) -> {
            if (count.rows > 1 && (isUsual(value) || count.runs >= OTHER_RUNS) && liesOutside(value)) {
                codes.add(value);
            }
        });
        return codes;
    }

    private boolean liesOutside(double code) {
        double low = edge(lowest, code);
        double high = edge(highest, code);
        double distance = Math.max(low - code, code - high);
        if (isUsual(code)) {
            return distance > 0 && distance >= USUAL_DISTANCE * Math.abs(high - low);
        }
        // An on/off signal has few values, and a machine at rest reads 0.
        boolean impossible = code < 0 ? low >= 0 : code >= 1_000;
        return impossible && lowest.size() == EXTREMES && distance >= OTHER_DISTANCE * (high - low) && high > low;
    }

    /** The outermost value that is neither a code nor a single wild reading; NaN if there is none. */
    private static double edge(TreeMap<Double, Count> extremes, double code) {
        int spare = extremes.size() == EXTREMES ? WILD_READINGS : 0;
        for (Map.Entry<Double, Count> extreme : extremes.entrySet()) {
            double value = extreme.getKey();
            if (value != code && !isUsual(value) && (extreme.getValue().rows > 1 || spare-- <= 0)) {
                return value;
            }
        }
        return Double.NaN;
    }

    private static boolean isUsual(double value) {
        double size = Math.abs(value);
        return size >= OVERFLOW
                || USUAL_NEGATIVES.contains(value)
                || (size >= SMALLEST_USUAL
                        && USUAL.matcher(PlainNumbers.plain(size).replace(".", ""))
                                .matches());
    }

    /** Returns the innermost value that is kept, once no more are. */
    private OptionalDouble add(TreeMap<Double, Count> extremes, double value) {
        Count count = extremes.computeIfAbsent(value, first -> new Count());
        count.rows++;
        count.runs += value == last ? 0 : 1;
        if (extremes.size() > EXTREMES) {
            extremes.pollLastEntry();
        }
        return extremes.size() == EXTREMES ? OptionalDouble.of(extremes.lastKey()) : OptionalDouble.empty();
    }
}
