package org.krylov.forecast;

import static org.krylov.time.TimeAxis.DAY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.krylov.detector.context.Context;
import org.krylov.detector.context.Effect;
import org.krylov.math.Vectors;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.time.Holidays;

/**
 * What context and holidays do to one group's signals, by the detector's regression. It is taken out of the past, the
 * remainder is forecast, and what it will be on the rows ahead is put back.
 */
final class KnownEffects {
    private final Series series;
    private final FutureRows future;

    /** For each signal, with factors that also even out how far holidays stray. Empty if there is nothing to allow for. */
    private final List<Effect> evened = new ArrayList<>();

    private final List<Effect> expected = new ArrayList<>();
    private final boolean[] withoutHolidays;
    private final boolean holidaysPlaced;
    private final List<String> guessed;

    /** @param series the group's last rows */
    KnownEffects(Series series, FutureRows future, Optional<Holidays> holidays, Monitor monitor) {
        this.series = series;
        this.future = future;
        withoutHolidays = new boolean[series.channels()];
        if (future.past() == 0 || holidays.isEmpty() && series.context().isEmpty()) {
            holidaysPlaced = true;
            guessed = List.of();
            return;
        }
        List<Series> past = List.of(series.slice(0, future.past()));
        Series whole = future.withPast();
        Context context = Context.fit(past, holidays, monitor).orElseThrow();
        evened.addAll(context.explain(whole, monitor).effects());
        expected.addAll(context.expected(whole));
        holidaysPlaced = context.placesDays(whole);
        guessed = context.unseen(whole, future.past());
        if (holidays.isPresent() && holidaysPlaced) {
            dropUnfitHolidays(Context.fit(past, Optional.empty(), monitor), whole, holidays.get(), monitor);
        }
    }

    /** A holiday counts as a Sunday until several are seen. That must not outweigh the ones that were plain working days. */
    private void dropUnfitHolidays(Optional<Context> plain, Series whole, Holidays holidays, Monitor monitor) {
        List<Effect> none = Collections.nCopies(series.channels(), none(whole.rows()));
        List<Effect> others = plain.map(context -> context.expected(whole)).orElse(none);
        List<Effect> othersEvened =
                plain.map(context -> context.explain(whole, monitor).effects()).orElse(none);
        for (int signal = 0; signal < series.channels(); signal++) {
            double[] values = Arrays.copyOf(series.channel(signal), future.past());
            if (strayOnHolidays(others.get(signal).remainder(values), holidays)
                    < strayOnHolidays(expected.get(signal).remainder(values), holidays)) {
                withoutHolidays[signal] = true;
                expected.set(signal, others.get(signal));
                evened.set(signal, othersEvened.get(signal));
            }
        }
    }

    /** The summed distance of the values on holidays from those a week before and after. */
    private double strayOnHolidays(double[] values, Holidays holidays) {
        long[] local = series.times().orElseThrow().local();
        double sum = 0;
        for (int row = 0; row < values.length; row++) {
            for (int side = -1; side <= 1 && holidays.isHoliday(Math.floorDiv(local[row], DAY)); side += 2) {
                int other = Arrays.binarySearch(local, 0, values.length, local[row] + side * 7 * DAY);
                double distance = other < 0 ? Double.NaN : Math.abs(values[row] - values[other]);
                sum += Double.isNaN(distance) ? 0 : distance;
            }
        }
        return sum;
    }

    private static Effect none(int rows) {
        return new Effect(new double[rows], Vectors.filled(rows, 1));
    }

    /** Whether the signal's past holidays were more like other days than like holidays. */
    boolean ignoresHolidays(int signal) {
        return withoutHolidays[signal];
    }

    /** The context columns that the past says little of on some row ahead. */
    List<String> guessedColumns() {
        return guessed;
    }

    /** Whether the rows have dates that a holiday can be told by. */
    boolean areHolidaysPlaced() {
        return holidaysPlaced;
    }

    /** The effect on each row of the past. */
    Effect past(int signal) {
        Effect effect = none(future.past());
        for (int row = 0; row < future.past() && !evened.isEmpty(); row++) {
            Effect own = (Double.isNaN(evened.get(signal).shift()[row]) ? expected : evened).get(signal);
            effect.shift()[row] = own.shift()[row];
            effect.factor()[row] = own.factor()[row];
        }
        return effect;
    }

    /** The forecast of the rows ahead, from that of the remainder at every step up to the last of them. */
    SignalForecast restored(int signal, SignalForecast remainder) {
        if (evened.isEmpty()) {
            return remainder;
        }
        boolean isAmount = Arrays.stream(series.channel(signal)).noneMatch(value -> value < 0);
        double[][] band = new double[3][future.count()];
        for (int i = 0; i < future.count(); i++) {
            int row = future.past() + i;
            int step = future.step(i) - 1;
            double middle = remainder.forecast()[step];
            double value =
                    expected.get(signal).shift()[row] + expected.get(signal).factor()[row] * middle;
            double factor = evened.get(signal).factor()[row];
            band[0][i] = value - factor * (middle - remainder.lower()[step]);
            band[1][i] = value;
            band[2][i] = value + factor * (remainder.upper()[step] - middle);
        }
        double least = isAmount ? 0 : -Double.MAX_VALUE;
        IntStream.range(0, band.length)
                .forEach(part ->
                        Arrays.setAll(band[part], i -> Math.max(least, Math.min(Double.MAX_VALUE, band[part][i]))));
        return new SignalForecast(
                band[1], band[0], band[2], remainder.accuracy(), remainder.modes(), remainder.cycles());
    }
}
