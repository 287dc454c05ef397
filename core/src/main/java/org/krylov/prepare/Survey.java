package org.krylov.prepare;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.SplittableRandom;
import org.krylov.series.group.Group;
import org.krylov.settings.Combine;
import org.krylov.settings.Step;
import org.krylov.time.TimeAxis;

/** A first look at the times of all series: how far they reach, and how far apart they are. */
final class Survey {
    private static final int MOST_PAUSES = 1 << 16;

    private final Readings readings;
    private final LongSummaryStatistics times = new LongSummaryStatistics();
    private final double[] sample = new double[MOST_PAUSES];
    private final SplittableRandom random = new SplittableRandom(0);
    private long pauses;
    private int series;
    private long previous;
    private long firstSetBack = TimeAxis.MISSING;

    Survey(Readings readings) {
        this.readings = readings;
    }

    /** Takes in a series, and adds its times to those of its group. */
    void see(Group next, LongSummaryStatistics ofGroup) {
        series++;
        previous = TimeAxis.MISSING;
        readings.forEach(next, Readings.ROWS, (key, value) -> {
            ofGroup.accept(key);
            times.accept(key);
            if (previous != TimeAxis.MISSING && key > previous) {
                long place = pauses < MOST_PAUSES ? pauses : random.nextLong(pauses + 1);
                if (place < MOST_PAUSES) {
                    sample[(int) place] = readings.axis().between(previous, key);
                }
                pauses++;
            } else if (key < previous && firstSetBack == TimeAxis.MISSING) {
                firstSetBack = key;
            }
            previous = key;
        });
    }

    long rows() {
        return times.getCount();
    }

    long first() {
        return times.getMin();
    }

    long last() {
        return times.getMax();
    }

    /** The mean pause between two readings of a series; 0 if there is none. */
    double meanPause() {
        return Arrays.stream(pauses()).average().orElse(0);
    }

    /** The first time that a local clock runs through twice, or the missing key. */
    long firstSetBack() {
        return firstSetBack;
    }

    Step chooseStep(Combine combine) {
        double span = rows() == 0 ? 0 : readings.axis().between(first(), last());
        return new StepChoice(readings.axis(), pauses()).choose(combine, span, (double) rows() / series);
    }

    private double[] pauses() {
        return Arrays.copyOf(sample, (int) Math.min(pauses, MOST_PAUSES));
    }
}
