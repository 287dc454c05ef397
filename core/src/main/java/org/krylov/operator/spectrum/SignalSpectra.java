package org.krylov.operator.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.krylov.math.Period;
import org.krylov.math.RidgeRegression;
import org.krylov.math.Spread;
import org.krylov.math.WildValues;
import org.krylov.run.Monitor;
import org.krylov.run.Parallel;
import org.krylov.series.Series;

/** The eigenvalues of each signal's {@link CycleOperator}, from rows as they were measured. */
public final class SignalSpectra {
    private static final int MOST_ROWS = 40_000;

    /** A value stands in for so many missing or wild ones after it. More part the series. */
    private static final int LONGEST_HOLE = 8;

    private SignalSpectra() {}

    /** @param parts with one channel per signal */
    public static List<Mode> of(List<Series> parts, Monitor monitor) {
        return Parallel.map(parts.get(0).channels(), monitor, signal -> modes(parts, signal, monitor)).stream()
                .flatMap(List::stream)
                .toList();
    }

    private static List<Mode> modes(List<Series> parts, int signal, Monitor monitor) {
        Spread spread =
                Spread.of(parts.stream().map(part -> part.channel(signal)).toList());
        List<double[]> runs = new ArrayList<>();
        int left = spread.deviation() > 0 ? MOST_ROWS : 0;
        for (Series part : parts) {
            for (int stretch = 0; stretch < part.stretches() && left > 0; stretch++) {
                int rows = Math.min(left, part.end(stretch) - part.start(stretch));
                left -= rows;
                addRuns(
                        WildValues.blanked(Arrays.copyOfRange(
                                part.channel(signal), part.start(stretch), part.start(stretch) + rows)),
                        spread,
                        runs);
            }
        }
        runs.sort(Comparator.comparingInt(run -> -run.length));
        int season = runs.isEmpty()
                ? 0
                : Period.find(runs.get(0), new int[0]).map(Period::rows).orElse(0);
        return CycleOperator.modes(runs, season, signal, monitor);
    }

    private static void addRuns(double[] values, Spread spread, List<double[]> runs) {
        int start = 0;
        int last = -1;
        for (int row = 0; row <= values.length; row++) {
            if (row < values.length && Double.isNaN(values[row])) {
                continue;
            }
            if (last < 0 || row == values.length || row - last > LONGEST_HOLE + 1) {
                if (last > start) {
                    runs.add(RidgeRegression.withoutLine(Arrays.copyOfRange(values, start, last + 1)));
                }
                start = row;
            } else {
                Arrays.fill(values, last + 1, row, values[last]);
            }
            if (row < values.length) {
                values[row] = 2 * (Spread.halfGap(values[row], spread.mean()) / spread.deviation());
            }
            last = row;
        }
    }
}
