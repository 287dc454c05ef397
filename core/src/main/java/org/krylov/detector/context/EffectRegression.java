package org.krylov.detector.context;

import static org.krylov.time.TimeAxis.DAY;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.krylov.math.Quantiles;
import org.krylov.math.RidgeRegression;
import org.krylov.math.Vectors;

/**
 * Regresses one signal on the features. It compares like with like: most of what rows share with their time of the week
 * and their part of the table is taken out first, so that neither the season nor a trend is put down to the context. The
 * rest is left in, so that a context that follows the clock, such as a shift plan, still gets its effect.
 */
final class EffectRegression {
    /** With fewer holidays seen, a holiday is taken to be a Sunday. */
    static final int ENOUGH_HOLIDAYS = 3;

    private static final double SHARED = 0.9;
    private static final int LEAST_ROWS_PER_SLOT = 3;

    /** Errors beyond so many deviations count by their size and not its square (Huber), for the rows may hold faults. */
    private static final double HUBER = 2;

    private static final int REWEIGHTINGS = 4;

    /** In the signal's deviations: a first guess of the errors', and the bound on a wild value. */
    private static final double FIRST_DEVIATION = 0.3;

    private static final double WILD = 1e3;

    /** Of fewer errors than this, one fault is too large a share. */
    private static final int FEW_ERRORS = 15;

    private static final double LEAST_DEVIATION = 1e-4;

    private final Unit unit;
    final int holidaysSeen;
    private final double[] profile;
    private final double[] weights;

    /** The deviation of the errors. */
    final double noise;

    private final Sample sample;
    private final List<Sample.Row> rows;
    private final double[] values;
    private final int[] slots;

    /** @param rows those that have a value; there is at least one */
    EffectRegression(Sample sample, List<Sample.Row> rows, int signal, boolean logarithmic) {
        this.sample = sample;
        this.rows = rows;
        double[] plain =
                rows.stream().mapToDouble(row -> sample.value(row, signal)).toArray();
        Unit chosen = Unit.of(plain, logarithmic);
        unit = chosen;
        values = Arrays.stream(plain)
                .map(chosen::scaled)
                .map(value -> Double.isNaN(value) ? 0 : Math.max(-WILD, Math.min(WILD, value)))
                .toArray();
        slots = rows.stream().mapToInt(sample::slot).toArray();
        Week week = sample.features.get(0).week;
        holidaysSeen = (int) rows.stream()
                .filter(row ->
                        sample.features(row).isHoliday(row.row()) && sample.slot(row) != week.atRest(sample.slot(row)))
                .mapToLong(row -> Math.floorDiv(
                        sample.parts.get(row.part()).times().orElseThrow().local()[row.row()], DAY))
                .distinct()
                .count();
        profile = new double[week.slots()];
        weights = new double[sample.features.get(0).size()];
        double deviation = 1;
        // The profile is that of the values less their effects, and the marks' effects depend on the profile.
        for (int pass = 0; pass < 2; pass++) {
            double[] ordinary = remainders();
            Arrays.setAll(ordinary, i -> sample.exception(rows.get(i)) < 0 ? ordinary[i] : Double.NaN);
            System.arraycopy(week.profile(ordinary, slots), 0, profile, 0, profile.length);
            deviation = regress(week);
        }
        noise = deviation;
    }

    /** The scaled values less their effects. */
    double[] remainders() {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[i]
                        - response()
                                .effect(
                                        sample.features(rows.get(i)),
                                        rows.get(i).row()))
                .toArray();
    }

    Response response() {
        return new Response(unit, profile, weights);
    }

    /** Sets the weights, and returns the errors' deviation. */
    private double regress(Week week) {
        int size = weights.length;
        // A row's features, and then its target.
        double[][] table = new double[rows.size()][];
        double[] trust = new double[rows.size()];
        for (int i = 0; i < table.length; i++) {
            Sample.Row row = rows.get(i);
            Features features = sample.features(row);
            table[i] = Arrays.copyOf(features.at(row.row(), profile), size + 1);
            table[i][size] = values[i] - features.restEffect(row.row(), profile);
            trust[i] = holidaysSeen < ENOUGH_HOLIDAYS && features.isHoliday(row.row()) ? 0 : 1;
        }
        int[] times = table.length >= LEAST_ROWS_PER_SLOT * week.slots()
                ? slots
                : Arrays.stream(slots).map(week::timeOfDay).toArray();
        int[] blocks = rows.stream().mapToInt(Sample.Row::block).toArray();
        double[] influence = trust.clone();
        double[] errors = Arrays.stream(table)
                .mapToDouble(row -> row[size] - Vectors.dot(weights, row))
                .toArray();
        Arrays.setAll(influence, i -> trust[i] / Math.max(1, Math.abs(errors[i]) / (5 * HUBER)));
        double deviation = FIRST_DEVIATION;
        for (int round = 0; round < REWEIGHTINGS; round++) {
            double[][] centred = Arrays.stream(table).map(double[]::clone).toArray(double[][]::new);
            takeOut(centred, new int[table.length], influence, 1);
            takeOut(centred, times, influence, SHARED);
            takeOut(centred, blocks, influence, SHARED);
            RidgeRegression regression = new RidgeRegression(size, 1);
            for (int i = 0; i < table.length; i++) {
                regression.addWeighted(influence[i], centred[i], centred[i][size]);
            }
            // This ridge expects the weights of the scaled features to be about 1.
            double[] solved = regression.solve(deviation * deviation)[0];
            Features first = sample.features.get(0);
            Arrays.setAll(
                    weights, j -> holidaysSeen < ENOUGH_HOLIDAYS && first.owner(j) == Design.CALENDAR ? 0 : solved[j]);
            Arrays.setAll(errors, i -> centred[i][size] - Vectors.dot(weights, centred[i]));
            deviation = deviation(errors);
            double limit = HUBER * deviation;
            Arrays.setAll(influence, i -> trust[i] / Math.max(1, Math.abs(errors[i]) / limit));
        }
        return deviation;
    }

    /** Subtracts this share of its class's weighted mean from each row. */
    private static void takeOut(double[][] table, int[] classes, double[] influence, double share) {
        int width = table[0].length;
        double[][] sums = new double[Arrays.stream(classes).max().orElseThrow() + 1][width];
        double[] totals = new double[sums.length];
        for (int i = 0; i < table.length; i++) {
            totals[classes[i]] += influence[i];
            for (int j = 0; j < width; j++) {
                sums[classes[i]][j] += influence[i] * table[i][j];
            }
        }
        for (int i = 0; i < table.length; i++) {
            double factor = totals[classes[i]] > 0 ? share / totals[classes[i]] : 0;
            for (int j = 0; j < width; j++) {
                table[i][j] -= factor * sums[classes[i]][j];
            }
        }
    }

    /** By the size that four errors in five stay within, for a machine that is off half the time has no error then. */
    static double deviation(double[] errors) {
        double[] sizes = Arrays.stream(errors).map(Math::abs).toArray();
        double deviation =
                sizes.length < FEW_ERRORS ? Quantiles.median(sizes) / 0.674 : Quantiles.ofKnown(sizes, 0.8) / 1.282;
        return deviation > LEAST_DEVIATION ? deviation : LEAST_DEVIATION;
    }

    /** The errors' deviation in the signal's own unit, so that fits to values and to logarithms can be compared. */
    double ownNoise() {
        return noise * unit.deviation() * (unit.logarithmic() ? Math.exp(unit.mean()) : 1);
    }
}
