package org.krylov.detector.expected;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.krylov.math.Period;

/** Learns a {@link Season}: its period to a fraction of a row, its shape about a moving level, and its spread. */
final class SeasonFit {
    /** Quarters, working days, days, months, and the hours of a day and of a week. */
    private static final int[] COMMON_PERIODS = {4, 5, 7, 12, 24, 168};

    private static final int MOST_WAVES = 256;
    private static final int MOST_SPREAD_WAVES = 32;
    private static final double COURSE_DOUBT = 2;
    private static final double SPREAD_DOUBT = 5;

    /** A cycle of so few whole rows has no places between them: they are weekdays or months. */
    private static final int LONGEST_DISCRETE = 12;

    private static final int PLACES = 1_024;
    private static final int FOLDS = 32;
    private static final int FIRST_CYCLES = 32;

    /** A period is taken to be whole unless it is so many standard errors from that. */
    private static final double FRACTION_ERRORS = 3;

    private final int[] rows;
    private final double[] values;
    private final double[] turns;
    private double period;
    private double[] remainders;

    private SeasonFit(double[] piece, int wholePeriod) {
        rows = IntStream.range(0, piece.length)
                .filter(row -> !Double.isNaN(piece[row]))
                .toArray();
        values = Arrays.stream(rows).mapToDouble(row -> piece[row]).toArray();
        turns = new double[rows.length];
        period = wholePeriod;
        remainders = levelled(values);
    }

    /** From the longest piece, as nothing tells how the cycles of two pieces lie to each other. */
    static Optional<Season> of(List<double[]> pieces) {
        return pieces.stream()
                .max(Comparator.comparingLong(
                        piece -> Arrays.stream(piece).filter(Double::isFinite).count()))
                .flatMap(piece -> Period.find(piece, piece.length / 2, COMMON_PERIODS)
                        .map(found -> new SeasonFit(piece, found.rows()).season()));
    }

    private Season season() {
        searchPeriod();
        sharpenPeriod();
        Harmonics course = fitCourse(3);
        double variance = meanSquare(remainders);
        double usual = Arrays.stream(remainders).map(Math::abs).average().orElseThrow();
        double[] strays = Arrays.stream(remainders)
                .map(left -> usual > 0 ? Math.abs(left) / usual - 1 : 0)
                .toArray();
        Harmonics spreads = new Harmonics(Math.min(MOST_SPREAD_WAVES, (int) period / 2), SPREAD_DOUBT);
        spreads.improve(turns, strays);
        double used = Math.min(Math.min(course.parameters(), period - 1), rows.length / 2.0);
        double optimism = Math.sqrt((rows.length + used) / (rows.length - used));
        return new Season(period, course.profile(steps()), spreads.profile(steps()), variance, optimism);
    }

    /** Every whole row of a whole period is a step. */
    private int steps() {
        int whole = (int) Math.round(period);
        return whole == period && whole <= LONGEST_DISCRETE ? whole : whole * Math.max(1, PLACES / whole);
    }

    /** Lays ever more cycles on each other, in ever finer steps of the period. */
    private void searchPeriod() {
        double reach = 0.6;
        for (int count = (int) (FIRST_CYCLES * period); period > 4; count *= 4) {
            int used = Math.min(count, rows.length);
            double step = period * period / (8.0 * (rows[used - 1] - rows[0] + 1));
            double middle = period;
            // The margin keeps a whole period against its neighbours' luck.
            double most = 1.03 * explained(middle, used);
            for (int steps = -(int) (reach / step); steps * step <= reach; steps++) {
                double explained = explained(middle + steps * step, used);
                period = explained > most ? middle + steps * step : period;
                most = Math.max(most, explained);
            }
            reach = 2 * step;
            if (used == rows.length) {
                return;
            }
        }
    }

    private double explained(double tried, int count) {
        int folds = Math.min(FOLDS, (int) Math.round(period));
        double[] sums = new double[folds];
        int[] sizes = new int[folds];
        for (int i = 0; i < count; i++) {
            int fold = (int) (rows[i] * folds / tried + 0.5) % folds;
            sums[fold] += remainders[i];
            sizes[fold]++;
        }
        return IntStream.range(0, folds)
                .mapToDouble(fold -> sums[fold] * sums[fold] / Math.max(1, sizes[fold]))
                .sum();
    }

    /** Gauss-Newton steps: a wrong period leaves the course's slope, growing with the distance from the middle. */
    private void sharpenPeriod() {
        double middle = Arrays.stream(rows).average().orElseThrow();
        for (int round = 0; round < 3; round++) {
            Profile course = fitCourse(round == 0 ? 1 : 2).profile(PLACES);
            double along = 0;
            double squares = Double.MIN_NORMAL;
            double lagged = 0;
            for (int i = 0; i < rows.length; i++) {
                double change = -course.slope(turns[i]) * (rows[i] - middle) / (period * period);
                along += change * remainders[i];
                squares += change * change;
                lagged += i == 0 ? 0 : remainders[i] * remainders[i - 1] / rows.length;
            }
            double variance = meanSquare(remainders);
            double alike = Math.max(0, Math.min(0.95, lagged / (variance + Double.MIN_NORMAL)));
            double error = Math.sqrt(variance / squares * (1 + alike) / (1 - alike));
            double better = period + Math.max(-0.01 * period, Math.min(0.01 * period, along / squares));
            boolean whole = Math.abs(better - Math.rint(better)) <= FRACTION_ERRORS * error;
            boolean settled = whole ? period == Math.rint(better) : Math.abs(better - period) < error;
            period = whole ? Math.rint(better) : better;
            if (settled) {
                return;
            }
        }
    }

    private Harmonics fitCourse(int passes) {
        Arrays.setAll(turns, i -> rows[i] / period);
        Harmonics course = new Harmonics(Math.min(MOST_WAVES, (int) period / 2), COURSE_DOUBT);
        remainders = levelled(values);
        double[] levels = new double[rows.length];
        Arrays.setAll(levels, i -> values[i] - remainders[i]);
        for (int pass = 0; pass < passes; pass++) {
            course.improve(turns, remainders);
            double[] unseasonal = new double[rows.length];
            Arrays.setAll(unseasonal, i -> levels[i] + remainders[i]);
            remainders = levelled(unseasonal);
            Arrays.setAll(levels, i -> unseasonal[i] - remainders[i]);
        }
        return course;
    }

    /** Less their mean over whole periods around; at the ends, that mean goes on in a straight line. */
    private double[] levelled(double[] curve) {
        int width = Math.min(curve.length, (int) Math.round(period * Math.ceil(LONGEST_DISCRETE / period)));
        double[] sums = new double[curve.length + 1];
        for (int i = 0; i < curve.length; i++) {
            sums[i + 1] = sums[i] + curve[i];
        }
        int last = curve.length - width;
        double rise = (sums[curve.length] - sums[last] - sums[width]) / width / Math.max(1, last);
        double[] left = new double[curve.length];
        for (int i = 0; i < curve.length; i++) {
            int from = Math.max(0, Math.min(last, i - width / 2));
            left[i] = curve[i] - (sums[from + width] - sums[from]) / width - rise * (i - from - (width - 1) / 2.0);
        }
        return left;
    }

    private static double meanSquare(double[] numbers) {
        return Arrays.stream(numbers).map(number -> number * number).average().orElseThrow();
    }
}
