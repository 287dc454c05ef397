package org.krylov.benchmarks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.krylov.settings.ScoreSettings;

/**
 * A series' flags at the default rate beside its labels, on the rows after the training rows. Flagging nothing gives no
 * false alarm, and one alarm over everything an event F1 of 1, so the figures only mean something together. Those that
 * need an abnormal row are NaN without one.
 */
final class Flags {
    /** Flags with at most this many rows between them are one alarm. */
    private static final int JOINED = 10;
    /** An alarm is true, and a labelled run found, if the two are within this many rows. */
    private static final int NEAR = 5;

    private final BitSet flagged = new BitSet();
    private final BitSet abnormal = new BitSet();
    private final int rows;

    record Run(int first, int last) {}

    Flags(double[] scores, boolean[] labels, int trainingRows) {
        rows = labels.length - trainingRows;
        IntStream.range(trainingRows, labels.length).forEach(row -> {
            flagged.set(row, scores[row] > ScoreSettings.DEFAULT.threshold());
            abnormal.set(row, labels[row]);
        });
    }

    int normalRows() {
        return rows - abnormalRows();
    }

    int abnormalRows() {
        return abnormal.cardinality();
    }

    int abnormalFlagged() {
        return (int) abnormal.stream().filter(flagged::get).count();
    }

    int normalFlagged() {
        return flagged.cardinality() - abnormalFlagged();
    }

    double falseShare() {
        return (double) normalFlagged() / normalRows();
    }

    double rowF1() {
        return abnormal.isEmpty() ? Double.NaN : 2.0 * abnormalFlagged() / (flagged.cardinality() + abnormalRows());
    }

    double eventF1() {
        if (abnormal.isEmpty()) {
            return Double.NaN;
        }
        double precision = shareNear(alarms(), abnormal);
        double recall = shareNear(runs(abnormal, 0), flagged);
        return precision + recall == 0 ? 0 : 2 * precision * recall / (precision + recall);
    }

    List<Run> alarms() {
        return runs(flagged, JOINED);
    }

    private static List<Run> runs(BitSet marks, int joined) {
        List<Run> runs = new ArrayList<>();
        for (int first = marks.nextSetBit(0); first >= 0; ) {
            int last = first;
            int next = marks.nextSetBit(last + 1);
            for (; next >= 0 && next - last - 1 <= joined; next = marks.nextSetBit(last + 1)) {
                last = next;
            }
            runs.add(new Run(first, last));
            first = next;
        }
        return runs;
    }

    private static double shareNear(List<Run> runs, BitSet marks) {
        return runs.stream()
                .mapToInt(run -> marks.get(Math.max(0, run.first() - NEAR), run.last() + NEAR + 1)
                                .isEmpty()
                        ? 0
                        : 1)
                .average()
                .orElse(0);
    }
}
