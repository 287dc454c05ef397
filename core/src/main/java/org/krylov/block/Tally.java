package org.krylov.block;

import java.util.List;

/**
 * The one way of combining. A signal's raw score is the root mean square of its views' excesses. A row's is that of
 * the signals' scores, joined in the same way with the excesses of the views that hold several signals.
 */
final class Tally {
    private static final double JOINT_WEIGHT = Knob.of("jw", 2);

    private final int signals;
    private final List<Excess> joint;
    private final double[] sum;
    private final double[] highest;
    private final short[] contributor;

    Tally(int rows, int signals, List<Excess> joint) {
        this.signals = signals;
        this.joint = joint;
        sum = new double[rows];
        highest = new double[rows];
        contributor = new short[rows];
    }

    /** Adds a signal's own views, and returns its raw score, which takes in the joint views where they blame it. */
    double[] add(int signal, List<Excess> own) {
        double[] raw = meanSquare(own);
        for (int i = 0; i < raw.length; i++) {
            sum[i] += raw[i] / signals;
            for (Excess excess : joint) {
                double value = excess.values()[i];
                raw[i] += value > 0 && excess.culprit()[i] == signal ? JOINT_WEIGHT * value * value / joint.size() : 0;
            }
            raw[i] = Math.sqrt(raw[i]);
            if (raw[i] > highest[i]) {
                highest[i] = raw[i];
                contributor[i] = (short) signal;
            }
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

    private double[] meanSquare(List<Excess> views) {
        double[] mean = new double[sum.length];
        for (Excess excess : views) {
            double[] values = excess.values();
            for (int i = 0; i < mean.length; i++) {
                mean[i] += values[i] > 0 ? values[i] * values[i] / views.size() : 0;
            }
        }
        return mean;
    }
}
