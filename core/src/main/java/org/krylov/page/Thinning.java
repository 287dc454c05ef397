package org.krylov.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;

/**
 * Keeps few enough rows for a figure. Of each run of rows it keeps those where some channel is at its lowest or its
 * highest, so that no spike is lost and every point drawn is a row of the table.
 */
final class Thinning {
    private static final int RUNS = 1_000;

    private final List<double[]> kept = new ArrayList<>();
    private final List<double[]> run = new ArrayList<>();
    private final int runRows;
    private int rowsInRun;

    Thinning(int rows) {
        runRows = (rows + RUNS - 1) / RUNS;
    }

    /** @param row its time, and then its value in each channel */
    void add(double[] row) {
        run.add(row);
        if (++rowsInRun == runRows) {
            endRun();
        } else if (run.size() > RUNS) {
            keepExtremes();
        }
    }

    /** Leaves a gap in every channel, unless the figure has more gaps than it can show. */
    void interrupt() {
        if (kept.size() < 20 * RUNS) {
            endRun();
            if (!kept.isEmpty()) {
                double[] gap = kept.get(kept.size() - 1).clone();
                Arrays.fill(gap, 1, gap.length, Double.NaN);
                kept.add(gap);
            }
        }
    }

    /** The kept rows' times (0) or values in a channel (from 1). */
    double[] column(int index) {
        endRun();
        return kept.stream().mapToDouble(row -> row[index]).toArray();
    }

    private void endRun() {
        if (!run.isEmpty()) {
            keepExtremes();
        }
        kept.addAll(run);
        run.clear();
        rowsInRun = 0;
    }

    private void keepExtremes() {
        TreeSet<Integer> extremes = new TreeSet<>();
        for (int channel = 1; channel < run.get(0).length; channel++) {
            int lowest = 0;
            int highest = 0;
            for (int row = 1; row < run.size(); row++) {
                double value = run.get(row)[channel];
                if (!Double.isNaN(value)) {
                    lowest = value >= run.get(lowest)[channel] ? lowest : row;
                    highest = value <= run.get(highest)[channel] ? highest : row;
                }
            }
            extremes.addAll(List.of(lowest, highest));
        }
        List<double[]> rows = extremes.stream().map(run::get).toList();
        run.clear();
        run.addAll(rows);
    }
}
