package org.krylov.detector.standard;

import java.util.Arrays;
import org.krylov.math.Student;

/**
 * Joins the scores that one row's signals have. It keeps its working arrays, so each thread needs its own.
 *
 * <p>The <b>strongest</b> evidence allows for the number p of signals that had the chance. The k-th highest own score
 * had p/k chances (Simes), and a relation's score p. They cost a signal the more, the fewer
 * degrees of freedom it has; see {@link Student#afterChances}.
 *
 * <p>On/off signals count together as one, by their mean.
 */
final class RowJoin {
    /** Past this a score counts in a mean by its logarithm, so that no one signal makes it. */
    private static final double KNEE = 4;

    /** A score is shared if one signal in so many has it, and at least two. */
    private static final int SHARED_BY_ONE_IN = 4;

    private final double[] freedom;

    /** Each signal's own score, as the high bits, and its number. */
    private final long[] ranked;

    /** Each signal's higher score of the two references. */
    private final double[] higher;

    private int count;
    private double squares;
    private double novelties;
    private double highestNovelty;
    private double highestRelation;
    private int switches;
    private double switchSum;
    private int highestSwitch;
    private double highestSwitchScore;
    private final double[] relations;

    private double strongest;
    private int blamed;

    /** @param freedom that of each signal's own score */
    RowJoin(double[] freedom) {
        this.freedom = freedom;
        ranked = new long[freedom.length];
        relations = new double[freedom.length];
        higher = new double[freedom.length];
    }

    void clear() {
        count = 0;
        squares = 0;
        novelties = 0;
        highestNovelty = 0;
        highestRelation = 0;
        switches = 0;
        switchSum = 0;
    }

    /**
     * Scores that are NaN count as 0.
     *
     * @param own the signal's own score
     * @param novelty the same against the training rows alone
     * @param step that of its steps at the row
     */
    void add(int signal, double own, double novelty, double step, double relation, boolean isSwitch) {
        double known = own > 0 ? own : 0;
        relations[signal] = relation > 0 ? relation : 0;
        if (isSwitch) {
            double score = damped(Math.max(known, relations[signal]));
            if (switches++ == 0 || score > highestSwitchScore) {
                highestSwitch = signal;
                highestSwitchScore = score;
            }
            switchSum += score;
        } else {
            higher[count] = novelty > known ? novelty : known;
            ranked[count++] =
                    (long) Float.floatToIntBits((float) Math.min(known, Float.MAX_VALUE)) << Integer.SIZE | signal;
            highestRelation = Math.max(highestRelation, relations[signal]);
            double wide = damped(known);
            squares += wide * wide;
            double fresh = (novelty > 0 ? damped(novelty) : 0) + step;
            novelties += fresh;
            highestNovelty = Math.max(highestNovelty, fresh);
        }
    }

    private static double damped(double score) {
        return score > KNEE ? KNEE * (1 + Math.log(score / KNEE)) : score;
    }

    private static double undamped(double score) {
        return score > KNEE ? KNEE * Math.exp(score / KNEE - 1) : score;
    }

    /** Works the row out; false if no signal was added. */
    boolean join() {
        if (switches > 0) {
            double mean = undamped(switchSum / switches);
            add(highestSwitch, mean, mean, 0, 0, false);
        }
        Arrays.sort(ranked, 0, count);
        Arrays.sort(higher, 0, count);
        strongest = highestRelation - Math.log10(count);
        double mostBlame = Double.NEGATIVE_INFINITY;
        for (int rank = 1; rank <= count; rank++) {
            int signal = (int) ranked[count - rank];
            double own = Float.intBitsToFloat((int) (ranked[count - rank] >> Integer.SIZE));
            if (own > strongest) {
                strongest = Math.max(strongest, Student.afterChances(own, freedom[signal], (double) count / rank));
            }
            double blame = own + damped(relations[signal]);
            if (blame > mostBlame) {
                mostBlame = blame;
                blamed = signal;
            }
        }
        return count > 0;
    }

    double strongest() {
        return Math.max(0, strongest);
    }

    /** The score that many signals reach together, against either reference. So many are no matter of chance. */
    double shared() {
        return count < 2 ? 0 : higher[count - Math.max(2, (count + SHARED_BY_ONE_IN - 1) / SHARED_BY_ONE_IN)];
    }

    /** The root mean square of the own scores. */
    double support() {
        return Math.sqrt(squares / count);
    }

    /**
     * The mean score against the training rows, with the steps. The highest counts as 0, since one signal is no breadth.
     * Nor do relations count: a broken one shows in each partner.
     */
    double breadth() {
        return (novelties - highestNovelty) / count;
    }

    int signals() {
        return count;
    }

    /**
     * The signal with the most score of its own and from its relations. A gross fault breaks the relations of all its
     * partners, so those count by their logarithm.
     */
    int blamed() {
        return blamed;
    }
}
