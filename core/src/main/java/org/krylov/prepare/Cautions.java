package org.krylov.prepare;

import java.util.List;
import java.util.Locale;
import org.krylov.run.SettingName;
import org.krylov.run.Warnings;
import org.krylov.settings.Combine;
import org.krylov.settings.Step;
import org.krylov.time.TimeAxis;

/** Warns of what in a prepared table may look like an anomaly, or hide one, only because of how it was made. */
final class Cautions {
    /** A total that lacks this share of its interval is low enough to be flagged. */
    private static final double UNCOVERED_SHARE = 0.25;

    /** A wait of this many mean pauses is rare by chance. */
    private static final double UNCOVERED_PAUSES = 5;

    private static final double MANY_EMPTY = 0.1;

    private final Readings readings;
    private final Step step;
    private final Warnings warnings;

    Cautions(Readings readings, Step step, Warnings warnings) {
        this.readings = readings;
        this.step = step;
        this.warnings = warnings;
    }

    void ofClocks(Survey survey, List<Section.Draft> groups) {
        if (survey.firstSetBack() != TimeAxis.MISSING && Intervals.length(step) < TimeAxis.DAY) {
            warnings.add("The clock is set back to " + readings.show(survey.firstSetBack())
                    + ", and the rows of the repeated time share their intervals. Give the times a zone to keep them"
                    + " apart.");
        }
        if (groups.stream().anyMatch(group -> group.clock().isMixed())) {
            warnings.add("The rows of a series are in several time zones, so its intervals follow UTC.");
        }
    }

    /** A table that ends on the 10th has a last month that looks like a slump. */
    void ofEnds(Survey survey, List<Section> sections, Combine combine) {
        double pause = survey.meanPause();
        double margin = Math.max(UNCOVERED_SHARE * Intervals.length(step), UNCOVERED_PAUSES * pause);
        if (sections.isEmpty()
                || sections.get(0).rows() == 1
                || !readings.axis().isCalendar()) {
            return;
        }
        Section section = sections.get(0);
        String total = combine.name().toLowerCase(Locale.ROOT);
        if (section.isOneInterval(survey.first(), survey.first() - (long) margin)) {
            warnings.add("The first interval is incomplete, as the rows only begin at " + readings.show(survey.first())
                    + ", so its " + total + " is low. Leave it out before you look for anomalies.");
        }
        if (section.isOneInterval(survey.last(), survey.last() + (long) margin)) {
            warnings.add("The last interval is incomplete, as the rows end at " + readings.show(survey.last())
                    + ", so its " + total + " is low. Leave it out before you look for anomalies or forecast.");
        }
    }

    void ofEmptyCells(long empty, long cells, Combine combine) {
        if (empty > MANY_EMPTY * cells) {
            warnings.add(Math.round(100.0 * empty / cells) + "% of the values are missing, as "
                    + (combine == Combine.LAST
                            ? "none is held across an outage or before its first reading. To hold values longer, set"
                                    + " the gap length (" + SettingName.GAP + ")."
                            : "no reading falls into their interval. Choose a longer step, or take the last value,"
                                    + " which is held (" + SettingName.LAST + ")."));
        }
    }
}
