package org.krylov.evidence.relation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.series.Series;

/**
 * One signal as a weighted sum of a few terms, all scaled.
 *
 * @param weights the constant, and then one for each term
 */
record Relation(int signal, List<Term> terms, List<Double> weights, ErrorScale scale) {
    /** As a share of a term's variance. It keeps nearly equal terms from getting huge weights. */
    static final double RIDGE = 1e-5;

    /** Values more deviations than this from the mean take no part in a fit, which one of them would rule. */
    private static final double TAME_RANGE = 10;

    static boolean isTame(double scaled) {
        return Math.abs(scaled) <= TAME_RANGE;
    }

    /** Each row's value less its prediction; NaN where either is missing. */
    double[] errors(Series scaled) {
        double constant = weights.get(0);
        double[] errors = Arrays.stream(scaled.channel(signal))
                .map(value -> value - constant)
                .toArray();
        addTerms(-1, scaled, errors);
        return errors;
    }

    /** Each row's prediction; NaN where a term is missing. */
    double[] predictions(Series scaled) {
        double[] predictions = new double[scaled.rows()];
        Arrays.fill(predictions, weights.get(0));
        addTerms(1, scaled, predictions);
        return predictions;
    }

    private void addTerms(double sign, Series scaled, double[] sums) {
        for (int i = 0; i < terms.size(); i++) {
            double[] values = terms.get(i).values(scaled);
            double weight = sign * weights.get(i + 1);
            for (int row = 0; row < sums.length; row++) {
                sums[row] += weight * values[row];
            }
        }
    }

    void write(Encoder out) {
        out.integer(terms.size());
        terms.forEach(term -> out.integer(term.signal()).integer(term.lag()));
        out.numbers(weights.stream().mapToDouble(Double::doubleValue).toArray());
        scale.write(out);
    }

    static Relation read(Decoder in, int signal, int signals) {
        List<Term> terms = new ArrayList<>();
        for (int left = in.length(2 * Integer.BYTES); left > 0; left--) {
            terms.add(new Term(in.integer(0, signals - 1), in.integer(0, Term.LONGEST_LAG)));
        }
        List<Double> weights =
                Arrays.stream(in.numbers(terms.size() + 1)).boxed().toList();
        return new Relation(signal, List.copyOf(terms), weights, ErrorScale.read(in));
    }
}
