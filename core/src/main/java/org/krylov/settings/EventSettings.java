package org.krylov.settings;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.krylov.run.SettingName;

/**
 * How flagged rows become events.
 *
 * @param joiningGap flagged rows with at most this many other rows between them are one event; empty for automatic
 * @param shortest events of fewer rows are dropped
 * @param top how many of the highest-ranked events are kept; empty for all
 * @param threshold rows with a higher score are flagged; empty to take the table's own flags
 * @param described whether each event gets its kind, its observed and expected value, and a sentence
 * @param silences whether stretches without data are events too
 */
public record EventSettings(
        OptionalInt joiningGap,
        int shortest,
        OptionalInt top,
        OptionalDouble threshold,
        boolean described,
        boolean silences) {
    public static final EventSettings DEFAULT =
            new EventSettings(OptionalInt.empty(), 1, OptionalInt.empty(), OptionalDouble.empty());

    public EventSettings {
        joiningGap.ifPresent(rows -> Limits.require(SettingName.JOINING_GAP.capitalised(), rows, 0, Limits.EVENT_ROWS));
        Limits.require(SettingName.SHORTEST_EVENT.capitalised(), shortest, 1, Limits.EVENT_ROWS);
        top.ifPresent(events -> Limits.require("The number of top events", events, 1, Limits.EVENTS));
        threshold.ifPresent(score -> Limits.require("The threshold", score, -Limits.THRESHOLD, Limits.THRESHOLD));
    }

    /** Without descriptions and silences. */
    public EventSettings(OptionalInt joiningGap, int shortest, OptionalInt top, OptionalDouble threshold) {
        this(joiningGap, shortest, top, threshold, false, false);
    }
}
