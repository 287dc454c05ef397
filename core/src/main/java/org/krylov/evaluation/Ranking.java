package org.krylov.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** How well scores rank the abnormal rows above the normal ones, whatever their order in time. Ties count evenly. */
public final class Ranking {
    private final double[] abnormal;
    private final double[] normal;

    /** Rows whose score is NaN are left out. With labels of one class only, the metrics are NaN. */
    public Ranking(boolean[] labels, double[] scores) {
        this(scoresOf(labels, scores, true), scoresOf(labels, scores, false));
    }

    private Ranking(double[] abnormal, double[] normal) {
        Arrays.sort(abnormal);
        Arrays.sort(normal);
        this.abnormal = abnormal;
        this.normal = normal;
    }

    /** The ranking of all their rows together. */
    static Ranking pooled(List<Ranking> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        return new Ranking(
                joined(parts.stream().map(part -> part.abnormal).toList()),
                joined(parts.stream().map(part -> part.normal).toList()));
    }

    static double[] joined(List<double[]> parts) {
        double[] all = new double[parts.stream().mapToInt(part -> part.length).sum()];
        int at = 0;
        for (double[] part : parts) {
            System.arraycopy(part, 0, all, at, part.length);
            at += part.length;
        }
        return all;
    }

    /** What comes of flagging every row that scores at least {@code threshold}. */
    record Point(double threshold, double falsePositiveRate, double recall, double precision, double accuracy) {}

    private static double[] scoresOf(boolean[] labels, double[] scores, boolean label) {
        IntPredicate wanted = row -> labels[row] == label && !Double.isNaN(scores[row]);
        double[] chosen = new double
                [(int) IntStream.range(0, labels.length).filter(wanted).count()];
        for (int row = 0, at = 0; row < labels.length; row++) {
            if (wanted.test(row)) {
                chosen[at++] = scores[row];
            }
        }
        return chosen;
    }

    int abnormalRows() {
        return abnormal.length;
    }

    int normalRows() {
        return normal.length;
    }

    boolean hasBothClasses() {
        return abnormal.length > 0 && normal.length > 0;
    }

    public double aucRoc() {
        double area = 0;
        for (Sweep cut = new Sweep(); cut.lower(); ) {
            area += cut.newFalseAlarms * (cut.hits - cut.newHits / 2.0);
        }
        return area / abnormal.length / normal.length;
    }

    public double averagePrecision() {
        double area = 0;
        for (Sweep cut = new Sweep(); cut.lower(); ) {
            area += cut.newHits * cut.precision();
        }
        return hasBothClasses() ? area / abnormal.length : Double.NaN;
    }

    /** From the highest threshold down: a point whenever either rate has entered another of so many equal steps. */
    List<Point> curve(int steps) {
        List<Point> points = new ArrayList<>();
        long reached = -1;
        for (Sweep cut = new Sweep(); hasBothClasses() && cut.lower(); ) {
            long step = (long) cut.hits * steps / abnormal.length + (long) cut.falseAlarms * steps / normal.length;
            if (step > reached) {
                reached = step;
                points.add(new Point(
                        cut.threshold,
                        (double) cut.falseAlarms / normal.length,
                        (double) cut.hits / abnormal.length,
                        cut.precision(),
                        (double) (cut.hits + normal.length - cut.falseAlarms) / (abnormal.length + normal.length)));
            }
        }
        return points;
    }

    /** A threshold that is lowered through the distinct scores. */
    private final class Sweep {
        private double threshold;
        private int hits;
        private int falseAlarms;
        private int newHits;
        private int newFalseAlarms;

        boolean lower() {
            threshold = Math.max(highestLeft(abnormal, hits), highestLeft(normal, falseAlarms));
            newHits = tied(abnormal, hits);
            newFalseAlarms = tied(normal, falseAlarms);
            hits += newHits;
            falseAlarms += newFalseAlarms;
            return newHits + newFalseAlarms > 0;
        }

        double precision() {
            return (double) hits / (hits + falseAlarms);
        }

        private double highestLeft(double[] sorted, int taken) {
            return taken < sorted.length ? sorted[sorted.length - 1 - taken] : Double.NEGATIVE_INFINITY;
        }

        private int tied(double[] sorted, int taken) {
            int count = 0;
            while (taken + count < sorted.length && highestLeft(sorted, taken + count) == threshold) {
                count++;
            }
            return count;
        }
    }
}
