package org.krylov.prepare;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import org.krylov.series.group.Group;
import org.krylov.time.TimeAxis;

/**
 * Tells how long the values of one group stay in force. A value is held until the next one, unless the pause is an
 * outage by its own signal's pace, or all signals are silent for longer than a steady one ever is. A setting, which is
 * written only now and then, has no pace of its own.
 */
final class Holding {
    /** A setting has fewer readings than this, and than this share of those of the busiest signal. */
    private static final int MOST_READINGS_OF_SETTING = 50;

    private static final double SHARE_OF_SETTING = 0.05;

    private final Section section;
    private final Readings readings;
    private final List<Signal> signals = new ArrayList<>();
    private final BitSet outages = new BitSet();
    private final long busiest;

    /** @param steady whether it is out for less than half of the group's time */
    private record Signal(long readings, double gap, boolean steady) {}

    /** @param longest the longest pause that the user allows; empty to judge each signal by its own pace */
    Holding(Section section, Readings readings, int signalCount, OptionalDouble longest, double stepLength) {
        this.section = section;
        this.readings = readings;
        BitSet heard = new BitSet();
        for (Group series : section.series()) {
            for (int signal = 0; signal < signalCount; signal++) {
                signals.add(
                        longest.isPresent()
                                ? new Signal(Long.MAX_VALUE, longest.getAsDouble(), false)
                                : judge(series, signal, heard));
            }
        }
        busiest = signals.stream().mapToLong(Signal::readings).max().orElse(0);
        boolean anySteady = signals.stream().anyMatch(signal -> signal.steady() && !isSetting(signal));
        double commonGap = signals.stream()
                .filter(signal -> anySteady ? signal.steady() && !isSetting(signal) : signal.readings() == busiest)
                .mapToDouble(Signal::gap)
                .min()
                .orElse(Double.MAX_VALUE);
        int from = heard.nextClearBit(0);
        for (int to = heard.nextSetBit(from); to >= 0; to = heard.nextSetBit(from)) {
            outages.set(from, to, (to - from) * stepLength > commonGap);
            from = heard.nextClearBit(to);
        }
    }

    /**
     * Adds a signal's readings, and holds each as long as it stays in force.
     *
     * @param number the signal's place among those of all series of the group
     */
    void fill(int number, Group series, int signal, Totals.Run cells) {
        Signal own = signals.get(number);
        Holder holder = new Holder(isSetting(own) ? Double.MAX_VALUE : own.gap(), cells);
        readings.forEach(series, signal, holder);
        holder.holdUntil(section.last(), section.rows());
    }

    private boolean isSetting(Signal signal) {
        return signal.readings() < Math.min(MOST_READINGS_OF_SETTING, SHARE_OF_SETTING * busiest);
    }

    private Signal judge(Group series, int signal, BitSet heard) {
        double gap = readings.gap(series, signal);
        var tally = new Readings.Visitor() {
            long count;
            long previous;
            double covered;

            @Override
            public void visit(long key, double value) {
                heard.set(section.row(key));
                double pause = count++ == 0 ? 0 : readings.axis().between(previous, key);
                covered += pause <= gap ? pause : 0;
                previous = key;
            }
        };
        readings.forEach(series, signal, tally);
        return new Signal(
                tally.count, gap, 2 * tally.covered > readings.axis().between(section.first(), section.last()));
    }

    private final class Holder implements Readings.Visitor {
        private final double gap;
        private final Totals.Run cells;
        private long lastKey = TimeAxis.MISSING;
        private int lastRow;
        private double lastValue;

        Holder(double gap, Totals.Run cells) {
            this.gap = gap;
            this.cells = cells;
        }

        @Override
        public void visit(long key, double value) {
            int row = section.row(key);
            holdUntil(key, row);
            cells.add(row, value);
            lastKey = key;
            lastRow = row;
            lastValue = value;
        }

        void holdUntil(long key, int end) {
            if (lastKey != TimeAxis.MISSING && readings.axis().between(lastKey, key) <= gap) {
                for (int row = lastRow + 1; row < end && !outages.get(row); row++) {
                    cells.add(row, lastValue);
                }
            }
        }
    }
}
