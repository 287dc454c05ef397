package org.krylov.forecast;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.krylov.series.Series;
import org.krylov.settings.Scaling;
import org.krylov.state.SignalScale;

/** Finds the few values that lie so far from all others that least squares would follow nothing else. */
final class WildValues {
    private static final double DEVIATIONS = 12;

    /** More wild values than this at the very end are a new level. */
    private static final int LONGEST_GLITCH = 3;

    private static final int FEWEST_REPEATS = 3;

    private WildValues() {}

    /** Makes wild values missing, unless they recur at a fixed interval, and says how many there were. */
    static int remove(double[] values) {
        SignalScale scale = SignalScale.fit(List.of(Series.of(values)), Scaling.STANDARD);
        List<Integer> wild = new ArrayList<>();
        int atEnd = 0;
        for (int row = 0; row < values.length; row++) {
            if (Math.abs(scale.apply(0, values[row])) > DEVIATIONS) {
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
