package org.krylov.detector.standard;

import java.util.List;
import java.util.stream.Stream;
import org.krylov.detector.Progress;
import org.krylov.run.Monitor;
import org.krylov.run.Parallel;
import org.krylov.series.Series;

/** Scores each signal of a series in overlapping parts, which bounds the memory and shares the work among threads. */
final class Parts {
    /** The most rows in a part, and so the most that serve as one table of reference. */
    static final int ROWS = 1 << 18;

    /** The overlap of such tables. */
    static final int TABLE_MARGIN = 2_048;

    interface Scorer {
        /** @param part of one channel, from the series' row {@code from} on */
        double[] score(int signal, Series part, int from);
    }

    /** Gives the same number of curves for each part. */
    interface Scorers {
        List<double[]> score(int signal, Series part, int from);
    }

    private Parts() {}

    /** @param margin the rows that a part takes in beyond its own, on either side */
    static List<double[]> score(Series series, int margin, Monitor monitor, Scorer scorer) {
        return score(series, margin, 1, monitor, (signal, part, from) -> List.of(scorer.score(signal, part, from)))
                .get(0);
    }

    /** For each of so many curves, that of each signal. */
    static List<List<double[]>> score(Series series, int margin, int curves, Monitor monitor, Scorers scorers) {
        long rows = series.rows();
        int parts = (int) ((rows - 1) / Math.max(ROWS, 4L * margin) + 1);
        List<List<double[]>> scores = Stream.generate(() -> Stream.generate(() -> new double[series.rows()])
                        .limit(series.channels())
                        .toList())
                .limit(curves)
                .toList();
        Progress progress = new Progress(monitor, parts * series.channels(), "Scoring");
        Parallel.forEach(parts * series.channels(), monitor, task -> {
            int signal = task / parts;
            int first = (int) (rows * (task % parts) / parts);
            int end = (int) (rows * (task % parts + 1) / parts);
            int from = Math.max(0, first - margin);
            Series own = series.select(new int[] {signal});
            Series part = parts == 1 ? own : own.slice(from, (int) Math.min(rows, (long) end + margin));
            List<double[]> found = scorers.score(signal, part, from);
            for (int curve = 0; curve < curves; curve++) {
                System.arraycopy(
                        found.get(curve), first - from, scores.get(curve).get(signal), first, end - first);
            }
            progress.advance();
        });
        return scores;
    }
}
