package org.krylov.time;

import static org.krylov.time.TimeAxis.DAY;
import static org.krylov.time.TimeAxis.SECOND;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.krylov.math.Quantiles;

/**
 * Continues a group's time column. Of a fixed step and the calendar's rules, the one is taken that foretells most of the
 * latest times from the time before. If none foretells half of them, the times go on at their mean step.
 */
public final class FutureTimes {
    private static final MathContext STEP_DIGITS = new MathContext(12);

    /** @param onWall whether the rule goes by the clock on the wall, not by the instant */
    private record Rule(LongUnaryOperator next, boolean onWall) {}

    private final TimeAxis axis;
    private final long[] keys;
    private final long[] wall;
    private final ZoneId zone;
    private final double[] steps;
    private final List<Object> cells = new ArrayList<>();
    private final List<Double> values = new ArrayList<>();

    /** Times like 20260331 go on by the calendar, and are spelt as they came. */
    private final Optional<FutureTimes> onCalendar;

    /**
     * @param keys the latest times, at least one
     * @param cell each of them as a cell, by its position in {@code keys}
     */
    public FutureTimes(long[] keys, IntFunction<Object> cell, TimeAxis axis, Pace pace, int horizon) {
        this.axis = axis;
        this.keys = keys;
        wall = keys.clone();
        if (cell.apply(keys.length - 1) instanceof ZonedDateTime last) {
            zone = last.getZone();
            Arrays.setAll(wall, row -> keys[row] + offset((ZonedDateTime) cell.apply(row)));
        } else {
            zone = ZoneOffset.UTC;
        }
        steps = IntStream.range(1, keys.length)
                .mapToDouble(row -> axis.between(keys[row - 1], keys[row]))
                .filter(step -> step > 0 && step <= pace.gap())
                .sorted()
                .toArray();
        Optional<NumberedTime> form = NumberedTime.of(keys[0])
                .filter(found -> axis == TimeAxis.INTEGER
                        && Arrays.stream(keys).allMatch(key -> found.key(key) != TimeAxis.MISSING));
        onCalendar = form.map(found -> onCalendar(found, keys, pace, horizon));
        if (form.isPresent()) {
            onCalendar.orElseThrow().values.forEach(key -> cells.add(form.get().number(key.longValue())));
        } else if (steps.length > 0 && axis == TimeAxis.NUMBER) {
            addNumbers(horizon);
        } else if (steps.length > 0) {
            addTimes(bestRule(), horizon);
        }
    }

    /** The times ahead; fewer than asked for if the rows have no step, or the times would overflow. */
    public List<Object> cells() {
        return cells;
    }

    /** Whether {@link #positions} are seconds on the wall clock. */
    public boolean isDated() {
        return axis.isCalendar() || onCalendar.isPresent();
    }

    /** The times of the last so many rows and of the steps ahead, for a chart: seconds on the wall clock, or the column's numbers. */
    public double[] positions(int rows, int horizon) {
        if (onCalendar.isPresent()) {
            return onCalendar.get().positions(rows, horizon);
        }
        // One offset for all rows keeps the positions rising when a clock is set back.
        long offset = axis == TimeAxis.ROWS ? 1 : wall[keys.length - 1] - keys[keys.length - 1];
        double unit = axis.isCalendar() ? SECOND : 1;
        double[] positions = new double[rows + horizon];
        for (int i = 0; i < positions.length; i++) {
            if (i < rows) {
                positions[i] = (axis.value(keys[keys.length - rows + i]) + offset) / unit;
            } else {
                positions[i] = i - rows < values.size() ? (values.get(i - rows) + offset) / unit : positions[i - 1] + 1;
            }
        }
        return positions;
    }

    private static FutureTimes onCalendar(NumberedTime form, long[] numbers, Pace pace, int horizon) {
        long[] local = Arrays.stream(numbers).map(form::key).toArray();
        Pace inTime = new Pace(pace.step() * form.unit(), pace.gap() * form.unit(), true);
        return new FutureTimes(local, row -> local[row], TimeAxis.DATE_TIME, inTime, horizon);
    }

    private void addNumbers(int horizon) {
        double median = Quantiles.lowerMedian(steps, steps.length);
        // Steps that differ by rounding are averaged, but a step over a dropped row is not among them.
        double[] usual = Arrays.stream(steps)
                .filter(step -> Math.abs(step - median) < median / 4)
                .toArray();
        double step = Arrays.stream(2 * usual.length > steps.length ? usual : steps)
                .average()
                .orElseThrow();
        if (!Double.isFinite(step)) {
            return;
        }
        double last = axis.value(keys[keys.length - 1]);
        // The shortest decimal that the times' own precision cannot tell from the step, so that 0.1 stays 0.1.
        BigDecimal decimal = new BigDecimal(step, STEP_DIGITS);
        for (int digits = STEP_DIGITS.getPrecision(); digits > 0; digits--) {
            BigDecimal shorter = new BigDecimal(step, new MathContext(digits));
            decimal = Math.abs(shorter.doubleValue() - step) <= Math.ulp(last) ? shorter : decimal;
        }
        for (int ahead = 1; ahead <= horizon; ahead++) {
            double time = BigDecimal.valueOf(last)
                    .add(decimal.multiply(BigDecimal.valueOf(ahead)))
                    .doubleValue();
            if (Double.isFinite(time)) {
                cells.add(time);
                values.add(time);
            }
        }
    }

    private void addTimes(Rule rule, int horizon) {
        long time = (rule.onWall() ? wall : keys)[keys.length - 1];
        long key = keys[keys.length - 1];
        while (cells.size() < horizon) {
            long next = rule.next().applyAsLong(time);
            if (next <= time) {
                // The time has overflowed.
                return;
            }
            time = next;
            long instant = rule.onWall() ? instantOf(time) : time;
            // A time in an hour that the clock skips is moved on, and may meet the next.
            if (instant > key) {
                key = instant;
                cells.add(axis.cell(key, zone));
                values.add((double) key);
            }
        }
    }

    private Rule bestRule() {
        double median = Quantiles.lowerMedian(steps, steps.length);
        List<Rule> rules = new ArrayList<>();
        if (axis.isCalendar()) {
            Timetable.monthly(wall, median).forEach(next -> rules.add(new Rule(next, true)));
            long days = Math.round(median / DAY);
            if (days > 0) {
                rules.add(new Rule(time -> time + days * DAY, true));
            }
        }
        rules.add(fixed(median));
        if (axis.isCalendar() && steps[0] != steps[steps.length - 1]) {
            Timetable.daysOfMonth(wall).forEach(next -> rules.add(new Rule(next, true)));
            Timetable.slots(wall).forEach(next -> rules.add(new Rule(next, true)));
        }
        Rule best = fixed(Arrays.stream(steps).average().orElseThrow());
        long most = (steps.length - 1) / 2;
        for (Rule rule : rules) {
            long[] times = rule.onWall() ? wall : keys;
            long hits = IntStream.range(1, times.length)
                    .filter(row -> rule.next().applyAsLong(times[row - 1]) == times[row])
                    .count();
            if (hits > most) {
                most = hits;
                best = rule;
            }
        }
        return best;
    }

    /** The step is rounded to whole days, minutes or seconds if all steps are. */
    private Rule fixed(double step) {
        long grain = Arrays.stream(axis.isCalendar() ? new long[] {DAY, TimeAxis.MINUTE, SECOND} : new long[0])
                .filter(unit -> Arrays.stream(steps).allMatch(length -> length % unit == 0))
                .findFirst()
                .orElse(1);
        long length = Math.round(step / grain) * grain;
        return new Rule(time -> time + length, false);
    }

    private long instantOf(long onWall) {
        LocalDateTime local = TimeAxis.dateTime(onWall);
        return onWall - zone.getRules().getOffset(local).getTotalSeconds() * SECOND;
    }

    private static long offset(ZonedDateTime time) {
        return time.getOffset().getTotalSeconds() * SECOND;
    }
}
