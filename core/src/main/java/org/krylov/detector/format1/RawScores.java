package org.krylov.detector.format1;

import java.util.List;

/**
 * A signal's raw score is the root mean square of its forms' excesses. A row's is that of
 * the signals' scores, joined in the same way with the excesses of the forms that hold several signals.
 */
final class RawScores {
    /** A fault that moves several signals is more often real than one that moves a single one. */
    private static final double JOINT_WEIGHT = 2;

    /** A broken relation has two ends, so in naming the contributor a signal's own forms count for more. */
    private static final double BLAME_WEIGHT = 0.1;

    private final int signals;
    private final List<Excess> joint;
    private final double[] sum;
    private final double[] highest;
    private final short[] contributor;

    RawScores(int rows, int signals, List<Excess> joint) {
        this.signals = signals;
        this.joint = joint;
        sum = new double[rows];
        highest = new double[rows];
        contributor = new short[rows];
    }

    /** Adds a signal's own forms, and returns its raw score, which takes in the joint forms where they blame it. */
    double[] add(int signal, List<Excess> own) {
        double[] raw = meanSquare(own);
        for (int i = 0; i < raw.length; i++) {
            sum[i] += raw[i] / signals;
            double blame = 0;
            for (Excess excess : joint) {
                double value = excess.values()[i];
                blame += value > 0 && excess.culprit()[i] == signal ? JOINT_WEIGHT * value * value / joint.size() : 0;
            }
            double guilt = raw[i] + BLAME_WEIGHT * blame;
            if (guilt > highest[i]) {
                highest[i] = guilt;
                contributor[i] = (short) signal;
            }
            raw[i] = Math.sqrt(raw[i] + blame);
        }
        return raw;
    }

    /** The rows' raw scores, once all signals are added. */
    double[] total() {
        double[] total = meanSquare(joint);
        for (int i = 0; i < total.length; i++) {
            total[i] = Math.sqrt(sum[i] + JOINT_WEIGHT * total[i]);
        }
        return total;
    }

    short[] contributor() {
        return contributor;
    }

    private double[] meanSquare(List<Excess> forms) {
        double[] mean = new double[sum.length];
        forms.forEach(excess -> excess.addSquares(mean, 1.0 / forms.size()));
        return mean;
    }
}
