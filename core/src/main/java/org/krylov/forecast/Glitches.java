package org.krylov.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.krylov.math.Quantiles;
import org.krylov.math.WildValues;

/** Takes wild values out of a signal, unless they are how it behaves. */
final class Glitches {
    /** Where demand is rare, any sale is far from the usual 0. Only one of so many times the usual sale is a mistake. */
    private static final double ABSURD_SALE = 1_000;

    /** More wild values than this at the very end are a new level. */
    private static final int LONGEST_GLITCH = 3;

    private static final int FEWEST_REPEATS = 3;

    private Glitches() {}

    /** Makes wild values missing, unless they recur at a fixed interval, and says how many there were. */
    static int remove(double[] values) {
        WildValues rule = WildValues.among(values);
        List<Integer> wild = new ArrayList<>();
        int atEnd = 0;
        for (int row = 0; row < values.length; row++) {
            if (rule.isWild(values[row])) {
                wild.add(row);
                atEnd++;
            } else if (!Double.isNaN(values[row])) {
                atEnd = 0;
            }
        }
        List<Integer> glitches = wild.subList(0, wild.size() - (atEnd > LONGEST_GLITCH ? atEnd : 0));
        if (recur(glitches, values.length)) {
            return 0;
        }
        glitches.forEach(row -> values[row] = Double.NaN);
        return glitches.size();
    }

    /** The same for demand that is mostly zero, which is judged by the sales as they were measured. */
    static int removeFromDemand(double[] values, double[] measured) {
        double usual = Quantiles.median(
                Arrays.stream(measured).filter(value -> value > 0).toArray());
        int count = 0;
        for (int row = 0; row < values.length; row++) {
            if (measured[row] > ABSURD_SALE * usual) {
                values[row] = Double.NaN;
                count++;
            }
        }
        return count;
    }

    private static boolean recur(List<Integer> wild, int rows) {
        Map<Integer, Integer> intervals = new HashMap<>();
        for (int i = 1, start = 0; i < wild.size(); i++) {
            if (wild.get(i) > wild.get(i - 1) + 1) {
                intervals.merge(wild.get(i) - wild.get(start), 1, Integer::sum);
                start = i;
            }
        }
        return intervals.entrySet().stream()
                .anyMatch(seen -> seen.getValue() >= FEWEST_REPEATS && 2L * seen.getValue() * seen.getKey() >= rows);
    }
}
