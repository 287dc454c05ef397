package org.krylov.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.krylov.forecast.Forecaster.Ended;
import org.krylov.forecast.Forecaster.Made;
import org.krylov.forecast.Forecaster.Outcome;
import org.krylov.forecast.Forecaster.TooShort;
import org.krylov.math.PlainNumbers;
import org.krylov.run.SettingName;
import org.krylov.run.Warnings;
import org.krylov.run.Warnings.Topic;
import org.krylov.series.Series;
import org.krylov.series.group.Group;
import org.krylov.settings.ForecastSettings;
import org.krylov.settings.Limits;

/** Words what the user should know about one group's forecasts. */
final class Cautions {
    private static final String APPEND = "Append rows that have the time and the context, but no signal.";
    private static final Topic NOT_FORECAST =
            new Topic(10, "1 series has no forecast: {first}", "{n} series have no forecast. The first: {first}");
    private static final Topic NO_BETTER = new Topic(
            11,
            "On held-out rows, the forecast of {first}.",
            "On held-out rows, {n} forecasts are no better than repeating the past. The first: that of {first}.");
    private static final Topic HELD_BACK = new Topic(
            11,
            "The forecast of {first}, as it would leave the range of the past by far. Its interval does not hold there.",
            "{n} forecasts would leave the range of the past by far, and are cut off, so their intervals do not hold. The first: that of {first}.");
    private static final Topic CONSTANT = new Topic(
            20,
            "{first} is constant, and so is its forecast.",
            "{n} series are constant, and so are their forecasts (first: {first}).");
    private static final Topic WILD = new Topic(
            21,
            "1 value far from all others was left out (in {first}).",
            "{n} values far from all others were left out (first in {first}).");
    private static final Topic SHIFTED = new Topic(
            21,
            "The level of {first} jumps once; the forecast keeps the latest level, and its interval expects no jump.",
            "Levels jump {n} times (first in {first}); forecasts keep the latest level, and intervals expect no jump.");
    private static final Topic UNCHECKED = new Topic(
            22,
            "The rows are too few to check all steps ahead; the intervals are extrapolated for {first}.",
            "The rows of {n} series are too few to check all steps ahead; intervals are extrapolated (first: {first}).");
    private static final Topic NO_TIMES = new Topic(
            23,
            "The times{first} cannot be continued, so they are missing.",
            "The times of {n} groups cannot be continued, so they are missing (first: those{first}).");
    private static final Topic NOT_PLANNED = new Topic(
            12,
            "No rows{first} give the context of the future, so it stays at its last value. " + APPEND,
            "In {n} groups no rows give the context of the future, so it stays at its last value (first: those{first}). "
                    + APPEND);
    private static final Topic UNLIKE = new Topic(
            13,
            "In the rows to be forecast, {first} is blank or unlike its past, so its effect there is a guess.",
            "In the rows to be forecast, {n} context columns are blank or unlike their past, so their effect there is a guess (first: {first}).");
    private static final Topic NO_DAYS = new Topic(
            14,
            "Holidays are not allowed for, as the rows{first} have no dates that are a day or less apart.",
            "Holidays are not allowed for in {n} groups whose rows have no dates a day or less apart (first: those{first}).");
    private static final Topic PLAIN_HOLIDAYS = new Topic(
            24,
            "Past holidays were like other days for {first}, and so are those in its forecast.",
            "Past holidays were like other days for {n} series, and so are those in their forecasts (first: {first}).");
    private static final Topic MISSING = new Topic(
            30,
            "1 value is missing or not finite (in {first}).",
            "{n} values are missing or not finite (first in {first}).");

    /** A gain smaller than this is within the luck of the held-out rows. */
    private static final double LEAST_GAIN = 0.03;

    private final Group group;
    private final ForecastSettings settings;
    private final Warnings warnings;
    private Optional<String> refusal = Optional.empty();

    Cautions(Group group, ForecastSettings settings, Warnings warnings) {
        this.group = group;
        this.settings = settings;
        this.warnings = warnings;
    }

    void report(int signal, String name, Outcome outcome) {
        String series = named(name);
        long position = position(signal);
        if (outcome instanceof Made made) {
            warnings.add(WILD, made.repairs().wildValues(), position, () -> series);
            warnings.add(SHIFTED, made.repairs().levelShifts(), position, () -> series);
            if (made.constant()) {
                warnings.add(CONSTANT, 1, position, () -> series);
            } else {
                reportAccuracy(made.forecast().accuracy(), series, position);
            }
            made.heldBack()
                    .ifPresent(step ->
                            warnings.add(HELD_BACK, 1, position, () -> series + " is cut off from step " + step));
            if (made.checkedSteps() < settings.horizon()) {
                warnings.add(UNCHECKED, 1, position, () -> series + " after step " + made.checkedSteps());
            }
        } else {
            String reason = series + reason(outcome);
            warnings.add(NOT_FORECAST, 1, position, () -> reason);
            refusal = refusal.or(() -> Optional.of(reason));
        }
    }

    /** The rows that are to be forecast lack their values on purpose, so only the others are counted. */
    void reportMissing(int signal, String name, double[] past) {
        warnings.add(MISSING, Arrays.stream(past).filter(Double::isNaN).count(), position(signal), () -> named(name));
    }

    void reportPlainHolidays(int signal, String name) {
        warnings.add(PLAIN_HOLIDAYS, 1, position(signal), () -> named(name));
    }

    void reportFuture(Series series, FutureRows future, KnownEffects effects) {
        if (future.times().size() < future.count()) {
            warnings.add(NO_TIMES, 1, group.index(), group::where);
        }
        if (!series.context().isEmpty() && !future.arePlanned()) {
            warnings.add(NOT_PLANNED, 1, group.index(), group::where);
        }
        if (settings.holidays().isPresent() && !effects.areHolidaysPlaced()) {
            warnings.add(NO_DAYS, 1, group.index(), group::where);
        }
        List<String> guessed = effects.guessedColumns();
        warnings.add(UNLIKE, guessed.size(), group.index(), () -> named(guessed.get(0)));
    }

    /** Why the first signal without a forecast has none. */
    Optional<String> refusal() {
        return refusal;
    }

    private long position(int signal) {
        return (long) group.index() * Limits.SIGNALS + signal;
    }

    private String named(String column) {
        return Warnings.quote(column) + group.where();
    }

    private void reportAccuracy(Accuracy accuracy, String series, long position) {
        boolean seasonal = accuracy.lastSeasonError() < accuracy.lastValueError();
        double simple = seasonal ? accuracy.lastSeasonError() : accuracy.lastValueError();
        if (accuracy.error() >= (1 - LEAST_GAIN) * simple) {
            warnings.add(
                    NO_BETTER,
                    1,
                    position,
                    () -> String.format(
                            Locale.ROOT,
                            "%s is no better than repeating the last %s (error %.3g against %.3g)",
                            series,
                            seasonal ? "season" : "value",
                            accuracy.error(),
                            simple));
        }
    }

    private String reason(Outcome outcome) {
        if (outcome instanceof TooShort few) {
            return " has " + PlainNumbers.counted(few.values(), "row")
                    + " with a value, but a forecast needs " + few.needed() + ". Give more rows"
                    + (settings.window().isPresent() ? ", or a shorter window." : ".");
        }
        if (outcome instanceof Ended ended) {
            return " has no value in its last " + ended.rowsAgo() + " rows, which is further than a forecast reaches."
                    + " Remove those rows.";
        }
        return " has too few values that follow one another without a gap. Raise the gap length (" + SettingName.GAP
                + "), or give more rows.";
    }
}
