package org.krylov.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.krylov.detector.context.Context;
import org.krylov.detector.context.Effect;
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

    /** With factors that also even out how far holidays stray. Empty without context or holidays, as is the next. */
    private final List<Effect> evened;

    private final List<Effect> expected;
    private final boolean holidaysPlaced;
    private final List<String> guessed;

    /** @param series the group's last rows */
    KnownEffects(Series series, FutureRows future, Optional<Holidays> holidays, Monitor monitor) {
        this.series = series;
        this.future = future;
        boolean wanted =
                future.past() > 0 && (holidays.isPresent() || !series.context().isEmpty());
        Optional<Context> context =
                wanted ? Context.fit(List.of(series.slice(0, future.past())), holidays, monitor) : Optional.empty();
        Series whole = wanted ? future.withPast() : series;
        evened = context.map(fitted -> fitted.explain(whole, monitor).effects()).orElse(List.of());
        expected = context.map(fitted -> fitted.expected(whole)).orElse(List.of());
        holidaysPlaced = context.map(fitted -> fitted.placesDays(whole)).orElse(true);
        guessed = context.map(fitted -> fitted.unseen(whole, future.past())).orElse(List.of());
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
        Effect effect = new Effect(new double[future.past()], new double[future.past()]);
        Arrays.fill(effect.factor(), 1);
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
