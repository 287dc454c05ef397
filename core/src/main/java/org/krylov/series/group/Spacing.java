package org.krylov.series.group;

import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalDouble;
import org.krylov.run.SettingName;
import org.krylov.run.Warnings;
import org.krylov.run.Warnings.Topic;
import org.krylov.time.Evenness;
import org.krylov.time.NumberedTime;
import org.krylov.time.Pace;
import org.krylov.time.PaceFinder;
import org.krylov.time.TimeAxis;

/** Judges the steps from one row of a group to the next: which are uneven, and which are outages. */
final class Spacing {
    private static final Topic OTHER_PACE = new Topic(
            17,
            "The rows{first}. A model suits only rows at the spacing that it was learnt from.",
            "In {n} groups the rows are spaced unlike those that the model was learnt from (first: the rows{first}).");
    private static final Topic OUTAGES = new Topic(
            50,
            "There is 1 outage, a gap that no window spans ({first}).",
            "There are {n} outages, gaps that no window spans (first: {first}).");
    private static final Topic UNEVEN = new Topic(
            51,
            "The spacing is uneven at 1 step ({first}); each row counts as one step.",
            "The spacing is uneven at {n} steps (first: {first}); each row counts as one step.");

    private static final int FEWEST_ODD_STEPS = 6;
    private static final double OTHER_PACE_FACTOR = 1.5;
    private static final double EVEN_TOLERANCE = 0.01;

    /** Months, quarters and years differ from their mean length by less than this. */
    private static final double MONTH_SLACK = 3.0 * TimeAxis.DAY;

    /** From the Thursday before Easter to the Tuesday after it. */
    private static final int LONGEST_BREAK_DAYS = 5;

    private final Group group;
    private final TimeAxis axis;

    Spacing(Group group, TimeAxis axis) {
        this.group = group;
        this.axis = axis;
    }

    Pace pace(int first, int end, OptionalDouble gapSteps) {
        return new PaceFinder(
                        visitor -> group.forEachStep(first, end, (row, from, length) -> visitor.visit(from, length)),
                        axis)
                .find(end - first, gapSteps);
    }

    void report(Pace pace, Warnings warnings) {
        OddSteps outages = new OddSteps();
        OddSteps uneven = new OddSteps();
        boolean trading = hasTradingDays(pace);
        group.forEachStep(0, group.rows(), (row, from, length) -> {
            if (length > pace.gap()) {
                outages.add(row, length);
            } else if (length > 0
                    && length != pace.step()
                    && pace.step() > 0
                    && !trading
                    && isUneven(length, pace.step())) {
                uneven.add(row, length);
            }
        });
        if (2 * (outages.count() + uneven.count()) > Math.max(group.rows(), FEWEST_ODD_STEPS)) {
            reportOtherPace(pace, warnings);
        }
        outages.report(OUTAGES, group, warnings, length -> axis.describe(length) + " before ");
        uneven.report(
                UNEVEN,
                group,
                warnings,
                length -> axis.describe(length) + " instead of " + axis.describe(pace.step()) + " before ");
    }

    private void reportOtherPace(Pace learnt, Warnings warnings) {
        double own = pace(0, group.rows(), OptionalDouble.empty()).step();
        if (own > OTHER_PACE_FACTOR * learnt.step() || learnt.step() > OTHER_PACE_FACTOR * own) {
            warnings.add(
                    OTHER_PACE,
                    1,
                    group.index(),
                    () -> group.where() + " are " + axis.describe(own) + " apart, but the " + SettingName.NORMAL_ROWS
                            + " were " + axis.describe(learnt.step()) + " apart");
        }
    }

    private boolean isUneven(double length, double usual) {
        double difference = Math.abs(length - usual);
        boolean clockChange = axis == TimeAxis.ZONED_DATE_TIME && usual >= TimeAxis.DAY && difference <= TimeAxis.HOUR;
        boolean rounded = axis == TimeAxis.NUMBER
                && difference < 0.6 * Math.min(usual, 1)
                && Evenness.differByRounding(length, usual);
        return difference > EVEN_TOLERANCE * usual && !clockChange && !rounded && !areWholeMonths(length, usual);
    }

    private boolean areWholeMonths(double length, double usual) {
        double months = Math.rint(usual / TimeAxis.MONTH) * TimeAxis.MONTH;
        return axis.isCalendar()
                && months > 0
                && Math.abs(usual - months) < MONTH_SLACK
                && Math.abs(length - months) < MONTH_SLACK;
    }

    /** Whether there is a row a day, but for weekends, which have none, and holidays. */
    private boolean hasTradingDays(Pace pace) {
        boolean numbered = group.numbered().equals(Optional.of(NumberedTime.DAY));
        double day = numbered ? 1 : TimeAxis.DAY;
        if (!(numbered || axis.isCalendar()) || pace.step() != day) {
            return false;
        }
        // A zoned midnight may be the day before by its instant, so any two days of the week may be the weekend.
        BitSet weekdays = new BitSet();
        boolean[] longBreak = {false};
        group.forEachStep(0, group.rows(), (row, from, length) -> {
            weekdays.set(Math.floorMod(Math.floorDiv(numbered ? NumberedTime.DAY.key(from) : from, TimeAxis.DAY), 7));
            longBreak[0] |= length > LONGEST_BREAK_DAYS * day && length <= pace.gap();
        });
        return weekdays.cardinality() == 5 && !longBreak[0];
    }
}
