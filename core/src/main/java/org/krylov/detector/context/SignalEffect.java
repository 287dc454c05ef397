package org.krylov.detector.context;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.math.Quantiles;

/** What the context does to one signal. */
final class SignalEffect {
    /** The level around an exceptional row is taken from so many rows before it. */
    static final int LEVEL_ROWS = 200;

    private static final int FEWEST_ROWS = 8;
    private static final int LEVEL_VALUES = 28;

    /** A holiday differs from a Sunday by about this share of what a Sunday differs from the other days. */
    private static final double HOLIDAY_DOUBT = 0.15;

    /** A column matters if its effect spans so many deviations of the errors. */
    private static final double MATTERS = 2;

    /** An effect that is extrapolated by no more deviations than this cannot be very wrong. */
    private static final double SAFE_EXTRAPOLATION = 3;

    /** So many of the remainder's deviations are a fault, whatever an extrapolated effect really is. */
    private static final double GROSS = 5;

    private final Unit unit;
    private final double[] profile;
    private final double[] weights;
    private final double noise;
    private final double centre;
    private final double spread;
    private final List<Integer> rareMarks;

    /** For each rare mark, how many times further its rows stray than ordinary ones; at least 1. */
    private final double[] strays;

    /** For each context column, 1 if it matters, else 0. */
    private final double[] matters;

    private SignalEffect(
            Unit unit,
            double[] profile,
            double[] weights,
            double[] scales,
            List<Integer> rareMarks,
            double[] strays,
            double[] matters) {
        this.unit = unit;
        this.profile = profile;
        this.weights = weights;
        noise = scales[0];
        centre = scales[1];
        spread = scales[2];
        this.rareMarks = rareMarks;
        this.strays = strays;
        this.matters = matters;
    }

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
        double[] remainders = fit.remainders();
        double centre = Quantiles.median(remainders);
        double spread = EffectRegression.deviation(
                Arrays.stream(remainders).map(value -> value - centre).toArray());
        SignalEffect effect = new SignalEffect(
                fit.unit,
                fit.profile,
                fit.weights,
                new double[] {fit.noise, centre, spread},
                sample.rareMarks,
                new double[sample.rareMarks.size()],
                new double[columns]);
        effect.measureStrays(sample, rows, signal, fit.holidaysSeen);
        effect.measureColumns(sample, rows);
        return Optional.of(effect);
    }

    private void measureStrays(Sample sample, List<Sample.Row> rows, int signal, int holidaysSeen) {
        List<double[]> gaps = IntStream.range(0, sample.parts.size())
                .mapToObj(part -> gaps(sample.parts.get(part).channel(signal), sample.features.get(part)))
                .toList();
        double[] errors = rows.stream()
                .mapToDouble(row ->
                        gaps.get(row.part())[row.row()] - level(gaps.get(row.part()), sample.features(row), row.row()))
                .toArray();
        double[] byKind = IntStream.range(-1, strays.length)
                .mapToDouble(kind -> EffectRegression.deviation(IntStream.range(0, errors.length)
                        .filter(i -> sample.exception(rows.get(i)) == kind)
                        .mapToDouble(i -> errors[i])
                        .toArray()))
                .toArray();
        Arrays.setAll(strays, kind -> Math.max(1, byKind[kind + 1] / byKind[0]));
        if (holidaysSeen < EffectRegression.ENOUGH_HOLIDAYS) {
            strays[0] = 1;
        }
        Week week = sample.features.get(0).week;
        double rest = EffectRegression.deviation(IntStream.range(0, profile.length)
                .mapToDouble(slot -> profile[slot] - profile[week.atRest(slot)])
                .toArray());
        double doubt =
                HOLIDAY_DOUBT * rest / byKind[0] / (holidaysSeen < EffectRegression.ENOUGH_HOLIDAYS ? 1 : holidaysSeen);
        strays[0] = Math.hypot(strays[0], doubt);
    }

    private void measureColumns(Sample sample, List<Sample.Row> rows) {
        double[] lowest = new double[matters.length];
        double[] highest = new double[matters.length];
        for (Sample.Row row : rows) {
            Features features = sample.features(row);
            double[] values = features.at(row.row(), profile);
            double[] effects = new double[matters.length];
            for (int feature = 0; feature < values.length; feature++) {
                if (features.owner(feature) != Design.CALENDAR) {
                    effects[features.owner(feature)] += weights[feature] * values[feature];
                }
            }
            Arrays.setAll(lowest, column -> Math.min(lowest[column], effects[column]));
            Arrays.setAll(highest, column -> Math.max(highest[column], effects[column]));
        }
        // A column that never changed has shown nothing of what it does.
        Arrays.setAll(
                matters,
                column -> highest[column] == lowest[column] || highest[column] - lowest[column] > MATTERS * noise
                        ? 1
                        : 0);
    }

    boolean dependsOn(int column) {
        return matters[column] != 0;
    }

    /** The scaled values less their effects and the week's profile. */
    private double[] gaps(double[] values, Features features) {
        return IntStream.range(0, values.length)
                .mapToDouble(row -> unit.scaled(values[row]) - effect(features, row) - profile[features.slots[row]])
                .toArray();
    }

    private double effect(Features features, int row) {
        return EffectRegression.effect(features, row, profile, weights);
    }

    /** The median gap of the last ordinary rows before this one; 0 without any. */
    private double level(double[] gaps, Features features, int row) {
        double[] recent = new double[LEVEL_VALUES];
        int count = 0;
        for (int earlier = row - 1; earlier >= Math.max(0, row - LEVEL_ROWS) && count < recent.length; earlier--) {
            if (!Double.isNaN(gaps[earlier]) && Sample.exception(features, earlier, rareMarks) < 0) {
                recent[count++] = gaps[earlier];
            }
        }
        return count == 0 ? 0 : Quantiles.median(Arrays.copyOf(recent, count));
    }

    /**
     * @param within the features with every number held within the normal rows' range
     * @param extrapolated the features of the numbers as they are
     */
    Effect on(double[] values, Features within, Features extrapolated) {
        Decoder.require(
                within.size() == weights.length && rareMarks.stream().allMatch(mark -> mark < within.marks.size()));
        double[] gaps = gaps(values, extrapolated);
        Effect result = new Effect(new double[values.length], new double[values.length]);
        for (int row = 0; row < values.length; row++) {
            double effect = effect(extrapolated, row);
            double guessed = within == extrapolated ? 0 : Math.abs(effect - effect(within, row));
            double shift = unit.shift(effect);
            double factor = unit.factor(effect);
            int exception = Sample.exception(within, row, rareMarks);
            if (exception >= 0) {
                // The remainder is drawn towards an ordinary day's value, until it strays no more than such a day.
                double ordinary = unit.restored(profile[within.slots[row]] + level(gaps, within, row));
                shift += factor * ordinary * (1 - strays[exception]);
                factor *= strays[exception];
            }
            boolean judged = guessed <= SAFE_EXTRAPOLATION * noise
                    || Math.abs(unit.scaled(values[row]) - effect - centre) > GROSS * spread + guessed;
            result.shift()[row] =
                    judged && Double.isFinite(shift) && factor > 0 && Double.isFinite(factor) ? shift : Double.NaN;
            result.factor()[row] = factor;
        }
        return result;
    }

    void write(Encoder out) {
        unit.write(out);
        out.numbers(profile)
                .numbers(weights)
                .numbers(new double[] {noise, centre, spread})
                .integer(rareMarks.size());
        rareMarks.forEach(out::integer);
        out.numbers(strays).numbers(matters);
    }

    static SignalEffect read(Decoder in, Design design) {
        Unit unit = Unit.read(in);
        double[] profile = in.numbers(design.week().slots());
        double[] weights = in.numbers();
        double[] scales = in.numbers(3);
        List<Integer> rareMarks = new ArrayList<>();
        for (int left = in.length(Integer.BYTES); left > 0; left--) {
            rareMarks.add(in.integer(0, weights.length));
        }
        return new SignalEffect(
                unit,
                profile,
                weights,
                scales,
                List.copyOf(rareMarks),
                in.numbers(rareMarks.size()),
                in.numbers(design.encodings().size()));
    }
}
