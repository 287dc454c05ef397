package org.krylov.evaluation;

import java.util.BitSet;

/**
 * How the flags meet the labels. An event is a run of abnormal rows and an alarm a run of flagged ones; an alarm is true
 * if it shares a row with an event, which is then found.
 *
 * @param delay the rows from each found event's start to its first flagged row, summed
 */
record Alarms(long events, long found, long delay, long alarms, long trueAlarms, long flaggedNormalRows) {
    static final Alarms NONE = new Alarms(0, 0, 0, 0, 0, 0);

    /** @param breaks the rows that follow an outage, across which no run continues */
    static Alarms of(boolean[] labels, boolean[] flags, BitSet breaks) {
        Runs events = new Runs(labels, breaks);
        long found = 0;
        long delay = 0;
        for (int event = 0; event < events.count(); event++) {
            int wait = events.firstIn(event, flags);
            found += wait < 0 ? 0 : 1;
            delay += Math.max(wait, 0);
        }
        Runs alarms = new Runs(flags, breaks);
        long trueAlarms = 0;
        for (int alarm = 0; alarm < alarms.count(); alarm++) {
            trueAlarms += alarms.firstIn(alarm, labels) < 0 ? 0 : 1;
        }
        long flaggedNormalRows = 0;
        for (int row = 0; row < labels.length; row++) {
            flaggedNormalRows += flags[row] && !labels[row] ? 1 : 0;
        }
        return new Alarms(events.count(), found, delay, alarms.count(), trueAlarms, flaggedNormalRows);
    }

    Alarms plus(Alarms other) {
        return new Alarms(
                events + other.events,
                found + other.found,
                delay + other.delay,
                alarms + other.alarms,
                trueAlarms + other.trueAlarms,
                flaggedNormalRows + other.flaggedNormalRows);
    }
}
