package org.krylov.prepare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.krylov.math.Quantiles;
import org.krylov.settings.Combine;
import org.krylov.settings.Limits;
import org.krylov.settings.Step;
import org.krylov.time.TimeAxis;

/**
 * Chooses a round step from the pauses between readings. Readings that come evenly keep their own step. Uneven ones get
 * one that leaves few intervals empty, and the rows of a log one that gathers enough of them to compare the totals.
 */
final class StepChoice {
    private static final List<Step> CLOCK_STEPS = Stream.of(
                    ("1ms 2ms 5ms 10ms 20ms 50ms 100ms 200ms 500ms 1s 2s 5s 10s 15s 30s 1min 2min 5min 10min 15min"
                                    + " 30min 1h 2h 3h 4h 6h 12h 1d 1w 1mo 1q 1y")
                            .split(" "))
            .map(Step::parse)
            .toList();
    private static final List<Step> PLAIN_STEPS = IntStream.rangeClosed(-9, 14)
            .boxed()
            .flatMap(power -> Stream.of(1, 2, 5).map(digit -> BigDecimal.valueOf(digit, -power)))
            .map(length -> new Step(length.doubleValue(), Step.Unit.NUMBER))
            .toList();

    /** Wide enough for February among the months. */
    private static final double JITTER = 0.12;

    private static final double EVEN_SHARE = 0.6;
    private static final double LONGER_PAUSES = 0.75;
    private static final double SHORTER_PAUSES = 0.1;
    private static final int ROWS_TO_GATHER = 10;
    private static final int FEWEST_INTERVALS = 100;

    private final TimeAxis axis;
    private final double[] pauses;

    /** @param pauses a sample of the positive steps within the series */
    StepChoice(TimeAxis axis, double[] pauses) {
        this.axis = axis;
        this.pauses = pauses;
    }

    /**
     * @param span from the first time to the last
     * @param rowsPerSeries how many rows a series has, on average
     */
    Step choose(Combine combine, double span, double rowsPerSeries) {
        if (pauses.length == 0) {
            return atLeast(axis.isCalendar() && axis != TimeAxis.TIME ? TimeAxis.DAY : 1);
        }
        if (axis == TimeAxis.DATE) {
            // Days on which nothing happened are left out, so the short pauses tell the step.
            double shortest = Quantiles.of(pauses, SHORTER_PAUSES);
            return even().orElseGet(() -> atMost(shortest * (1 + JITTER)));
        }
        Optional<Step> even = even();
        if (!combine.addsUp()) {
            return even.orElseGet(() -> atLeast(Quantiles.of(pauses, LONGER_PAUSES) * (1 - JITTER)));
        }
        if (combine == Combine.SUM && even.isPresent()) {
            return even.get();
        }
        Step gathering = atLeast(Math.min(ROWS_TO_GATHER * span / rowsPerSeries, span / FEWEST_INTERVALS));
        return even.filter(own -> Intervals.length(own) > Intervals.length(gathering))
                .orElse(gathering);
    }

    private Optional<Step> even() {
        double usual = Quantiles.of(pauses, 0.5);
        long near = Arrays.stream(pauses)
                .filter(pause -> Math.abs(pause - usual) <= JITTER * usual)
                .count();
        if (near < EVEN_SHARE * pauses.length) {
            return Optional.empty();
        }
        boolean exact = Arrays.stream(pauses).filter(pause -> pause == usual).count() > EVEN_SHARE * near;
        return steps().filter(step -> (exact && step.months() == 0)
                        ? Intervals.length(step) == usual
                        : Math.abs(Intervals.length(step) - usual) <= JITTER * usual)
                .findFirst()
                .or(() -> Optional.of(own(usual)));
    }

    /** A step that is not round, such as 20 minutes or 2 weeks, in the largest unit that fits it. */
    private Step own(double length) {
        if (!axis.isCalendar()) {
            double rounded = new BigDecimal(length, new MathContext(6)).doubleValue();
            return new Step(Math.min(Math.max(rounded, Limits.LOWEST_PLAIN_STEP), Limits.PLAIN_STEP), Step.Unit.NUMBER);
        }
        return Stream.of(Step.Unit.values())
                .filter(unit -> unit != Step.Unit.NUMBER)
                .sorted(Comparator.reverseOrder())
                .flatMap(unit -> {
                    double count = length / TimeAxis.SECOND / unit.seconds();
                    double slack = unit.seconds() >= Step.Unit.MONTH.seconds() ? JITTER / 2 : JITTER / 10;
                    return count > 0.5 && count < 1_000 && Math.abs(count - Math.rint(count)) <= slack
                            ? Stream.of(new Step(Math.rint(count), unit))
                            : Stream.empty();
                })
                .findFirst()
                .orElseGet(() -> atLeast(length));
    }

    private Step atLeast(double length) {
        return steps().filter(step -> Intervals.length(step) >= length)
                .findFirst()
                .orElseGet(() -> atMost(length));
    }

    private Step atMost(double length) {
        return steps().filter(step -> Intervals.length(step) <= length)
                .reduce((shorter, longer) -> longer)
                .orElseGet(() -> steps().findFirst().orElseThrow());
    }

    private Stream<Step> steps() {
        return axis.isCalendar()
                ? CLOCK_STEPS.stream()
                : PLAIN_STEPS.stream().filter(step -> axis != TimeAxis.INTEGER || step.count() >= 1);
    }
}
