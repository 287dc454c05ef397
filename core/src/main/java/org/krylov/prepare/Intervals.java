package org.krylov.prepare;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import org.krylov.settings.Step;
import org.krylov.time.TimeAxis;

/**
 * Numbers the intervals of a step. Where they begin does not depend on the rows, so that tables which are prepared one
 * after another fit together: hours at the full hour, days at local midnight, weeks on Monday, years in January.
 */
sealed interface Intervals {
    /** @param first the key of the group's first row */
    static Intervals of(Step step, TimeAxis axis, WallClock clock, long first) {
        if (!axis.isCalendar()) {
            return new Numbers(axis, step.count(), stamps(step, axis));
        }
        long length = (long) length(step);
        if (step.months() > 0) {
            return new Months(step.months(), clock);
        }
        return length <= TimeAxis.HOUR
                ? new Elapsed(length, clock.offset(first), clock, stamps(step, axis))
                : new Local(length, clock, stamps(step, axis));
    }

    /** The usual length of an interval, in the units of {@link TimeAxis#between}. */
    static double length(Step step) {
        return step.unit() == Step.Unit.NUMBER
                ? step.count()
                : Math.rint(step.count() * step.unit().seconds() * TimeAxis.SECOND);
    }

    /** The kind of time that the intervals are stamped with. */
    static TimeAxis stamps(Step step, TimeAxis axis) {
        if (!axis.isCalendar()) {
            return step.count() == Math.rint(step.count()) ? axis : TimeAxis.NUMBER;
        }
        if (axis != TimeAxis.TIME && step.unit().seconds() >= Step.Unit.DAY.seconds()) {
            return TimeAxis.DATE;
        }
        return axis == TimeAxis.DATE ? TimeAxis.DATE_TIME : axis;
    }

    /** The number of the interval that holds this time. */
    long index(long key);

    /** The interval's start, as a cell. */
    Object stamp(long index);

    /** Intervals of a time column of plain numbers. */
    record Numbers(TimeAxis axis, double length, TimeAxis stamps) implements Intervals {
        /** Keeps 0.3 in the interval that starts at 3 × 0.1. */
        private static final double ROUNDING = 1e-6;

        @Override
        public long index(long key) {
            return stamps == TimeAxis.INTEGER
                    ? Math.floorDiv(key, (long) length)
                    : (long) Math.floor(axis.value(key) / length + ROUNDING);
        }

        @Override
        public Object stamp(long index) {
            BigDecimal start = BigDecimal.valueOf(length).multiply(BigDecimal.valueOf(index));
            return stamps == TimeAxis.INTEGER ? (Object) start.longValue() : (Object) start.doubleValue();
        }
    }

    /** Intervals of up to an hour all last equally long, so the day on which the clocks go back has 25 hours. */
    record Elapsed(long length, long offset, WallClock clock, TimeAxis stamps) implements Intervals {
        @Override
        public long index(long key) {
            return Math.floorDiv(key + offset, length);
        }

        @Override
        public Object stamp(long index) {
            long start = index * length - offset;
            // An offset is known only from the first row that has it, which may come after the start.
            return stamps.cell(start, clock.zone(start + length - 1));
        }
    }

    /** Shifts, days and weeks follow the clock on the wall. */
    record Local(long length, WallClock clock, TimeAxis stamps) implements Intervals {
        /** 5 January 1970. */
        private static final long MONDAY = 4 * TimeAxis.DAY;

        @Override
        public long index(long key) {
            return Math.floorDiv(key + clock.offset(key) - origin(), length);
        }

        @Override
        public Object stamp(long index) {
            long start = index * length + origin();
            ZoneId zone = clock.zoneShowing(start);
            return stamps.cell(stamps == TimeAxis.ZONED_DATE_TIME ? TimeAxis.inZone(start, zone) : start, zone);
        }

        private long origin() {
            return stamps == TimeAxis.TIME ? 0 : MONDAY;
        }
    }

    /** Months, quarters and years. */
    record Months(int months, WallClock clock) implements Intervals {
        @Override
        public long index(long key) {
            LocalDate day = TimeAxis.date(key + clock.offset(key));
            return Math.floorDiv(12L * day.getYear() + day.getMonthValue() - 1, months);
        }

        @Override
        public Object stamp(long index) {
            return LocalDate.of(0, 1, 1).plusMonths(index * months);
        }
    }
}
