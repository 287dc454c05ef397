package org.krylov.detector.context;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.math.Quantiles;

/**
 * What the context does to one signal.
 *
 * @param noise the deviation of the regression's errors
 * @param centre the median of the scaled remainder
 * @param spread its deviation
 * @param dependsOn for each context column, whether the signal cannot be judged without it
 */
record SignalEffect(
        Response response, RareMarks rare, double noise, double centre, double spread, List<Boolean> dependsOn) {
    private static final int FEWEST_ROWS = 8;

    /** A signal depends on a column whose effect spans so many deviations of the errors. */
    private static final double MATTERS = 2;

    /** An effect that is extrapolated by no more deviations than this cannot be very wrong. */
    private static final double SAFE_EXTRAPOLATION = 3;

    /** So many of the remainder's deviations are a fault, whatever an extrapolated effect really is. */
    private static final double GROSS = 5;

    /** Empty if the signal has hardly any values. */
    static Optional<SignalEffect> fit(Sample sample, int signal, int columns) {
        List<Sample.Row> rows = sample.rows.stream()
                .filter(row -> !Double.isNaN(sample.value(row, signal)))
                .toList();
        if (rows.size() < FEWEST_ROWS) {
            return Optional.empty();
        }
        EffectRegression fit = new EffectRegression(sample, rows, signal, false);
        if (rows.stream().allMatch(row -> sample.value(row, signal) > 0)) {
            EffectRegression ofShares = new EffectRegression(sample, rows, signal, true);
            fit = ofShares.ownNoise() < fit.ownNoise() ? ofShares : fit;
        }
        Response response = fit.response();
        double[] remainders = fit.remainders();
        double centre = Quantiles.median(remainders);
        double noise = fit.noise;
        return Optional.of(new SignalEffect(
                response,
                RareMarks.fit(sample, rows, signal, response, fit.holidaysSeen),
                noise,
                centre,
                EffectRegression.deviation(
                        Arrays.stream(remainders).map(value -> value - centre).toArray()),
                // A column that never changed has shown nothing of what it does.
                Arrays.stream(spans(sample, rows, response, columns))
                        .mapToObj(span -> span == 0 || span > MATTERS * noise)
                        .toList()));
    }

    /** For each context column, its highest effect less its lowest. */
    private static double[] spans(Sample sample, List<Sample.Row> rows, Response response, int columns) {
        double[] lowest = new double[columns];
        double[] highest = new double[columns];
        for (Sample.Row row : rows) {
            Features features = sample.features(row);
            double[] values = features.at(row.row(), response.profile());
            double[] effects = new double[columns];
            for (int feature = 0; feature < values.length; feature++) {
                if (features.owner(feature) != Design.CALENDAR) {
                    effects[features.owner(feature)] += response.weights()[feature] * values[feature];
                }
            }
            Arrays.setAll(lowest, column -> Math.min(lowest[column], effects[column]));
            Arrays.setAll(highest, column -> Math.max(highest[column], effects[column]));
        }
        return IntStream.range(0, columns)
                .mapToDouble(column -> highest[column] - lowest[column])
                .toArray();
    }

    /**
     * @param within the features with every number held within the normal rows' range
     * @param extrapolated the features of the numbers as they are
     */
    Effect on(double[] values, Features within, Features extrapolated) {
        Decoder.require(within.size() == response.weights().length);
        Unit unit = response.unit();
        Effect result = new Effect(new double[values.length], new double[values.length]);
        for (int row = 0; row < values.length; row++) {
            double effect = response.effect(extrapolated, row);
            double guessed = Math.abs(effect - response.effect(within, row));
            boolean judged = guessed <= SAFE_EXTRAPOLATION * noise
                    || Math.abs(unit.scaled(values[row]) - effect - centre) > GROSS * spread + guessed;
            result.shift()[row] = judged ? unit.shift(effect) : Double.NaN;
            result.factor()[row] = unit.factor(effect);
        }
        rare.loosen(result, values, extrapolated, response);
        return result;
    }

    /** Writes the plain effect of each row's features. */
    void expect(Features features, Effect into) {
        Unit unit = response.unit();
        for (int row = 0; row < into.shift().length; row++) {
            double effect = response.effect(features, row);
            if (Double.isFinite(unit.shift(effect)) && Double.isFinite(unit.factor(effect))) {
                into.shift()[row] = unit.shift(effect);
                into.factor()[row] = unit.factor(effect);
            }
        }
    }

    void write(Encoder out) {
        response.write(out);
        rare.write(out);
        out.number(noise).number(centre).number(spread);
        dependsOn.forEach(out::flag);
    }

    static SignalEffect read(Decoder in, Design design) {
        return new SignalEffect(
                Response.read(in, design.week()),
                RareMarks.read(in),
                in.positive(),
                in.number(),
                in.positive(),
                design.encodings().stream().map(column -> in.flag()).toList());
    }
}
