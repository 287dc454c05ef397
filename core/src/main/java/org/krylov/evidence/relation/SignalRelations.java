package org.krylov.evidence.relation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;

/**
 * What predicts one signal. Each list starts with the best relation, and goes on with those that stand in for it on
 * rows where one of its terms is blank.
 *
 * @param states its value from the other signals of the same row; the last has no terms, and predicts the mean
 * @param steps its value from its own two rows before, and the other signals of those rows and of this one
 */
record SignalRelations(List<Relation> states, List<Relation> steps) {
    static final SignalRelations NONE = new SignalRelations(List.of(), List.of());

    private static final int MOST_PARTNERS = 6;

    /** How often the search starts anew without the leading partner, and how many partners it then picks. */
    private static final int STAND_INS = 2;

    /** What more terms must gain on held-out rows; see {@link Candidate#gainOver}. */
    private static final double LEAST_GAIN = 20;

    /** The step is judged where it leaves at most this share of the errors of the state, and of the signal's own past. */
    private static final double STEP_SHARE = 0.7;

    /** A signal with fewer independent levels than this is a partner only if it is a close one. */
    private static final double FEW_LEVELS = 10;

    private static final List<Window> LEVEL_WINDOWS = List.of(Window.ROW, Window.SHORT, Window.MEDIUM, Window.LONG);
    private static final List<Window> STATE_WINDOWS = List.of(Window.values());

    /** A single wrong step is a jump or a spike, which the signal shows by itself. */
    private static final List<Window> STEP_WINDOWS = List.of(Window.MEDIUM, Window.LONG, Window.NOISE);

    static SignalRelations fit(Series scaled, int signal, PartnerSearch search, double[] levels) {
        Optional<Candidate> mean = Candidate.fit(scaled, signal, List.of());
        if (mean.isEmpty()) {
            return NONE;
        }
        List<Candidate> states = new ArrayList<>();
        Set<Integer> leaders = new HashSet<>();
        while (leaders.size() <= STAND_INS) {
            List<Term> terms = search.choose(
                    signal,
                    List.of(),
                    term -> term.lag() == 0
                            && (levels[term.signal()] >= FEW_LEVELS || search.isClose(term.signal(), signal))
                            && !leaders.contains(term.signal()),
                    leaders.isEmpty() ? MOST_PARTNERS : STAND_INS);
            if (!states.addAll(worthwhile(scaled, signal, terms, 0, mean.get()))) {
                break;
            }
            leaders.add(terms.get(0).signal());
        }
        List<Relation> relations = new ArrayList<>();
        states.forEach(state -> relations.add(state.relation(scaled, STATE_WINDOWS, levels)));
        relations.add(mean.get().relation(scaled, LEVEL_WINDOWS, levels));
        Candidate state = states.isEmpty() ? mean.get() : states.get(0);
        return new SignalRelations(List.copyOf(relations), steps(scaled, signal, search, levels, state));
    }

    private static List<Relation> steps(
            Series scaled, int signal, PartnerSearch search, double[] levels, Candidate state) {
        List<Term> own = IntStream.rangeClosed(1, Term.LONGEST_LAG)
                .mapToObj(lag -> new Term(signal, lag))
                .toList();
        List<Term> terms = search.choose(signal, own, term -> true, MOST_PARTNERS / 2);
        Optional<Candidate> alone = terms.equals(own) ? Optional.empty() : Candidate.fit(scaled, signal, own);
        return alone.stream()
                .flatMap(past -> worthwhile(scaled, signal, terms, own.size(), past).stream()
                        .filter(step -> Math.max(step.shareLeftOf(past), step.shareLeftOf(state)) < STEP_SHARE))
                .map(step -> step.relation(scaled, STEP_WINDOWS, levels))
                .toList();
    }

    /** The regressions on ever more of the terms, beyond the given ones, that gain on the one before; the last first. */
    private static List<Candidate> worthwhile(Series scaled, int signal, List<Term> terms, int given, Candidate plain) {
        List<Candidate> kept = new ArrayList<>();
        for (int count = given + 1; count <= terms.size(); count++) {
            Candidate best = kept.isEmpty() ? plain : kept.get(0);
            Candidate.fit(scaled, signal, terms.subList(0, count))
                    .filter(next -> next.gainOver(best) > LEAST_GAIN)
                    .ifPresent(next -> kept.add(0, next));
        }
        return kept;
    }

    /** The higher of the state's and the step's score; NaN where neither has one. */
    double[] scores(Series scaled, Alignment alignment) {
        double[] scores = firstScores(states, scaled, alignment);
        if (!steps.isEmpty()) {
            double[] others = firstScores(steps, scaled, alignment);
            Arrays.setAll(scores, row -> others[row] > scores[row] ? others[row] : scores[row]);
        }
        return scores;
    }

    private static double[] firstScores(List<Relation> relations, Series scaled, Alignment alignment) {
        double[] scores = blank(scaled);
        for (Relation relation : relations) {
            double[] values = scaled.channel(relation.signal());
            if (IntStream.range(0, scores.length)
                    .allMatch(row -> Double.isNaN(scores[row]) == Double.isNaN(values[row]))) {
                break;
            }
            fillIn(scores, relation.scale().scores(relation.errors(scaled), scaled, alignment));
        }
        return scores;
    }

    /** The scaled value that the other signals of each row predict; NaN where they tell nothing. */
    double[] predictions(Series scaled) {
        double[] predictions = blank(scaled);
        states.stream()
                .filter(state -> !state.terms().isEmpty())
                .forEach(state -> fillIn(predictions, state.predictions(scaled)));
        return predictions;
    }

    /** The rows on which the best relations fail far more than they do elsewhere. */
    BitSet suspects(Series scaled) {
        BitSet suspects = new BitSet();
        Stream.of(states, steps)
                .filter(relations -> !relations.isEmpty())
                .forEach(
                        relations -> suspects.or(Suspects.among(relations.get(0).errors(scaled), scaled)));
        return suspects;
    }

    private static double[] blank(Series series) {
        double[] values = new double[series.rows()];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    private static void fillIn(double[] values, double[] others) {
        Arrays.setAll(values, row -> Double.isNaN(values[row]) ? others[row] : values[row]);
    }

    void write(Encoder out) {
        for (List<Relation> relations : List.of(states, steps)) {
            out.integer(relations.size());
            relations.forEach(relation -> relation.write(out));
        }
    }

    static SignalRelations read(Decoder in, int signal, int signals) {
        return new SignalRelations(readList(in, signal, signals), readList(in, signal, signals));
    }

    private static List<Relation> readList(Decoder in, int signal, int signals) {
        return IntStream.range(0, in.length(Integer.BYTES))
                .mapToObj(i -> Relation.read(in, signal, signals))
                .toList();
    }
}
