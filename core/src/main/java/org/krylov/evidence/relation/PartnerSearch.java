package org.krylov.evidence.relation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.krylov.run.Monitor;
import org.krylov.series.Series;

/**
 * Picks the few terms that predict a signal best, one after another (forward selection). A regression on all terms
 * would need many more rows than signals, and would pass one signal's drift or blank on to every other.
 */
final class PartnerSearch {
    /** Twice the log likelihood that a term must add, beyond what the best of the candidates adds by chance. */
    private static final double LEAST_GAIN = 12;

    /** A partner has a value on at least this share of the signal's rows. */
    private static final double LEAST_PRESENCE = 0.5;

    /** A signal of whose variance another leaves less than this share is a copy, which tells nothing. */
    private static final double COPY = 1e-9;

    private static final double CLOSE = 0.2;
    private static final int ROWS_PER_TERM = 10;

    private final int allRows;
    private final List<Term> terms = new ArrayList<>();
    private final List<BitSet> present = new ArrayList<>();

    /** The sums of the terms' products. A blank or wild value counts as the signal's mean. */
    private final double[][] products;

    /** @param scaled normal rows with mean 0 and deviation 1 */
    PartnerSearch(Series scaled, int[] signals, Monitor monitor) {
        allRows = scaled.rows();
        List<double[]> columns = new ArrayList<>();
        for (int lag = 0; lag <= Term.LONGEST_LAG; lag++) {
            for (int signal : signals) {
                Term term = new Term(signal, lag);
                double[] values = term.values(scaled);
                BitSet rows = new BitSet(values.length);
                IntStream.range(0, values.length)
                        .filter(row -> Relation.isTame(values[row]))
                        .forEach(rows::set);
                terms.add(term);
                present.add(rows);
                columns.add(values);
            }
        }
        products = products(columns, scaled.rows(), monitor);
    }

    /** The sums of the columns' products over their first so many rows, without blank and wild values. */
    static double[][] products(List<double[]> columns, int rows, Monitor monitor) {
        int size = columns.size();
        double[][] sums = new double[size][size];
        double[] values = new double[size];
        for (int row = 0; row < rows; row++) {
            monitor.checkCancelled();
            for (int i = 0; i < size; i++) {
                double value = columns.get(i)[row];
                values[i] = Relation.isTame(value) ? value : 0;
                double factor = values[i];
                double[] sum = sums[i];
                for (int j = 0; j <= i; j++) {
                    sum[j] += factor * values[j];
                }
            }
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                sums[j][i] = sums[i][j];
            }
        }
        return sums;
    }

    /** The given terms, and then up to {@code most} allowed terms of other signals, the most useful first. */
    List<Term> choose(int signal, List<Term> given, Predicate<Term> allowed, int most) {
        int target = terms.indexOf(new Term(signal, 0));
        int rows = present.get(target).cardinality();
        int[] candidates = IntStream.range(0, terms.size())
                .filter(i -> terms.get(i).signal() != signal && allowed.test(terms.get(i)))
                .filter(i -> accompanies(i, target) && !leaves(terms.get(i).signal(), signal, COPY))
                .toArray();
        Unexplained left = new Unexplained(target);
        List<Term> chosen = new ArrayList<>(given);
        given.forEach(term -> left.takeOut(terms.indexOf(term)));
        while (candidates.length > 0 && chosen.size() < Math.min(given.size() + most, rows / ROWS_PER_TERM)) {
            int best = candidates[0];
            for (int candidate : candidates) {
                best = left.shareExplainedBy(candidate) > left.shareExplainedBy(best) ? candidate : best;
            }
            double gain = -allRows * Math.log1p(-Math.min(1, left.shareExplainedBy(best)));
            if (!(gain > LEAST_GAIN + 2 * Math.log(candidates.length))) {
                break;
            }
            chosen.add(terms.get(best));
            left.takeOut(best);
        }
        return chosen;
    }

    boolean isClose(int signal, int other) {
        return leaves(signal, other, CLOSE);
    }

    private boolean accompanies(int term, int target) {
        BitSet both = (BitSet) present.get(term).clone();
        both.and(present.get(target));
        return both.cardinality() >= LEAST_PRESENCE * present.get(target).cardinality();
    }

    /** Whether one signal leaves less than this share of the other's variance. */
    private boolean leaves(int signal, int other, double share) {
        int a = terms.indexOf(new Term(signal, 0));
        int b = terms.indexOf(new Term(other, 0));
        return products[a][b] * products[a][b] >= (1 - share) * products[a][a] * products[b][b];
    }

    /** What the terms chosen so far leave of every term: a Cholesky factorisation, one column at a time. */
    private final class Unexplained {
        private final int target;
        private final double[] squares = new double[terms.size()];
        private final double[] withTarget;
        private final List<double[]> factors = new ArrayList<>();

        Unexplained(int target) {
            this.target = target;
            Arrays.setAll(squares, i -> products[i][i] * (1 + Relation.RIDGE) + Relation.RIDGE);
            withTarget = products[target].clone();
        }

        double shareExplainedBy(int term) {
            return withTarget[term] * withTarget[term] / (squares[term] * squares[target]);
        }

        void takeOut(int term) {
            double[] factor = products[term].clone();
            for (double[] earlier : factors) {
                Arrays.setAll(factor, i -> factor[i] - earlier[term] * earlier[i]);
            }
            double length = Math.sqrt(squares[term]);
            Arrays.setAll(factor, i -> factor[i] / length);
            Arrays.setAll(withTarget, i -> withTarget[i] - factor[target] * factor[i]);
            Arrays.setAll(squares, i -> squares[i] - factor[i] * factor[i]);
            squares[term] = Double.POSITIVE_INFINITY;
            factors.add(factor);
        }
    }
}
