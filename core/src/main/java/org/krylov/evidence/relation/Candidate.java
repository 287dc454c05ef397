package org.krylov.evidence.relation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.krylov.math.Quantiles;
import org.krylov.math.RidgeRegression;
import org.krylov.math.Vectors;
import org.krylov.series.Series;

/** A signal's regression on given terms, with the error of each normal row under the folds that do not hold it. */
final class Candidate {
    private static final int FOLDS = 5;
    private static final int FEWEST_ROWS = 20;
    private static final double ENOUGH_INDEPENDENT_ROWS = 100;

    /** Over so many rows a slow signal's change stands out from its noise. */
    private static final int CHANGE_ROWS = 8;

    private final int signal;
    private final List<Term> terms;
    private final double[] weights;
    private final double[] heldOut;
    private final double variance;
    private final double independentRows;
    private final boolean wanders;
    private final double changeVariance;

    private Candidate(int signal, List<Term> terms, double[] weights, double[] heldOut) {
        this.signal = signal;
        this.terms = List.copyOf(terms);
        this.weights = weights;
        this.heldOut = heldOut;
        double[] errors = Quantiles.known(ErrorScale.tamed(heldOut));
        variance = ErrorScale.meanSquare(errors) + Relation.RIDGE * Relation.RIDGE;
        independentRows = ErrorScale.independentRows(errors);
        wanders = independentRows < Math.min(ENOUGH_INDEPENDENT_ROWS, errors.length / 4.0);
        double[] changes = new double[errors.length - CHANGE_ROWS];
        for (int i = 0; i < changes.length; i++) {
            changes[i] = errors[i + CHANGE_ROWS] - errors[i];
        }
        changeVariance = ErrorScale.meanSquare(changes);
    }

    /** Empty if too few rows have all the values. */
    static Optional<Candidate> fit(Series scaled, int signal, List<Term> terms) {
        double[] target = scaled.channel(signal);
        double[][] columns = terms.stream().map(term -> term.values(scaled)).toArray(double[][]::new);
        double[] features = new double[terms.size() + 1];
        int[] rows = IntStream.range(0, target.length)
                .filter(row -> !Double.isNaN(target[row]) && !Double.isNaN(gather(columns, row, features)))
                .toArray();
        if (rows.length < FEWEST_ROWS) {
            return Optional.empty();
        }
        RidgeRegression[] folds = new RidgeRegression[FOLDS];
        Arrays.setAll(folds, fold -> new RidgeRegression(features.length, 1));
        for (int i = 0; i < rows.length; i++) {
            if (Relation.isTame(gather(columns, rows[i], features)) && Relation.isTame(target[rows[i]])) {
                folds[(int) ((long) i * FOLDS / rows.length)].add(features, target[rows[i]]);
            }
        }
        double[][] without = new double[FOLDS][];
        Arrays.setAll(without, fold -> solve(folds, fold, features.length));
        double[] heldOut = new double[target.length];
        Arrays.fill(heldOut, Double.NaN);
        for (int i = 0; i < rows.length; i++) {
            gather(columns, rows[i], features);
            double[] weights = without[(int) ((long) i * FOLDS / rows.length)];
            heldOut[rows[i]] = target[rows[i]] - Vectors.dot(weights, features);
        }
        return Optional.of(new Candidate(signal, terms, solve(folds, -1, features.length), heldOut));
    }

    /** Fills in a row's features, and returns the largest size among them, or NaN. */
    private static double gather(double[][] columns, int row, double[] features) {
        double largest = 0;
        features[0] = 1;
        for (int i = 0; i < columns.length; i++) {
            features[i + 1] = columns[i][row];
            largest = Math.max(largest, Math.abs(columns[i][row]));
        }
        return largest;
    }

    private static double[] solve(RidgeRegression[] folds, int leftOut, int features) {
        RidgeRegression rest = new RidgeRegression(features, 1);
        IntStream.range(0, FOLDS).filter(fold -> fold != leftOut).forEach(fold -> rest.addAll(folds[fold]));
        return rest.solve(Relation.RIDGE * Math.max(1, rest.rows()))[0];
    }

    /** The share of the other's error variance that this one leaves. */
    double shareLeftOf(Candidate other) {
        return variance / other.variance;
    }

    /**
     * Twice the log likelihood that this gains over the other for each further term, counting independent errors only. Two signals that merely
     * wander at the same time seem to explain each other, but leave errors that wander too, and explain none of each other's changes: they gain nothing.
     */
    double gainOver(Candidate other) {
        if (wanders && changeVariance >= other.changeVariance) {
            return 0;
        }
        return -independentRows * Math.log(shareLeftOf(other)) / (terms.size() - other.terms.size());
    }

    /** @param levels for each signal, how many independent ones the normal rows hold */
    Relation relation(Series scaled, List<Window> windows, double[] levels) {
        double fewest = Stream.concat(Stream.of(signal), terms.stream().map(Term::signal))
                .mapToDouble(of -> levels[of])
                .min()
                .orElseThrow();
        return new Relation(
                signal,
                terms,
                Arrays.stream(weights).boxed().toList(),
                ErrorScale.fit(heldOut, scaled, windows, fewest));
    }
}
