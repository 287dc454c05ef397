package org.krylov.detector.standard;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.detector.FitFacts;
import org.krylov.detector.NormalRows;
import org.krylov.detector.SeriesScores;
import org.krylov.evidence.relation.Relations;
import org.krylov.evidence.relation.SwitchedLevels;
import org.krylov.math.MovingMeans;
import org.krylov.math.Student;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;
import org.krylov.settings.ScoreSettings;

/**
 * What was learnt of several signals together, and how their scores become a row's.
 *
 * @param switches for each signal, whether it is on/off beside signals that are not
 * @param tailFreedom the degrees of freedom that the signals' tails have in common. No one signal's rows show how far it
 *     will go, but signals that come in bursts, as a server's do, all do new things now and then.
 */
record JointModel(Relations relations, List<Boolean> switches, double tailFreedom, JoinRule rule) {
    /** Relations have few weights, which more rows would not make better. */
    private static final int MOST_ROWS = 1 << 13;

    private static final int VALUES_AT_ONCE = 1 << 20;

    /** A row is raised halfway to the mean score of so many rows around it, for a fault's neighbours are suspect. */
    private static final int NEIGHBOURHOOD = 33;

    /** Where a signal's normal rows hold fewer independent levels than this, its degrees of freedom are fewer still. */
    private static final double WANDERING = 25;

    private static final double LEAST_FREEDOM = 3;

    /** @param mayHoldFaults whether no row is known to be normal */
    static JointModel fit(List<Series> normal, List<SwitchedLevels> levels, boolean mayHoldFaults, Monitor monitor) {
        Series rows = NormalRows.of(normal, MOST_ROWS, monitor).series();
        List<Boolean> switches = IntStream.range(0, rows.channels())
                .mapToObj(signal -> Arrays.stream(rows.channel(signal)).allMatch(JointModel::isOnOrOff))
                .toList();
        return new JointModel(
                mayHoldFaults ? Relations.fitDespiteFaults(rows, monitor) : Relations.fit(List.of(rows), monitor),
                switches.contains(false)
                        ? switches
                        : switches.stream().map(all -> false).toList(),
                Student.freedomOfSteps(IntStream.range(0, rows.channels())
                        .filter(signal ->
                                !switches.get(signal) && levels.get(signal).isEmpty())
                        .mapToObj(rows::channel)
                        .toList()),
                BreadthJoin.fit(rows));
    }

    private static boolean isOnOrOff(double value) {
        return value == 0 || value == 1 || Double.isNaN(value);
    }

    /** @param own the reach of the signals' own scores */
    static FitFacts.Reach reach(FitFacts.Reach own, List<ReadingPace> readings, Alignment alignment) {
        int history = Math.max(own.history(), margin(readings));
        return alignment == Alignment.LIVE
                ? new FitFacts.Reach(history, 0)
                : new FitFacts.Reach(
                        history + NEIGHBOURHOOD / 2, Math.max(own.lookAhead(), margin(readings)) + NEIGHBOURHOOD / 2);
    }

    /** The rows on either side on which a row's scores from the relations can depend. */
    private static int margin(List<ReadingPace> readings) {
        return Relations.HISTORY
                + readings.stream().mapToInt(ReadingPace::held).max().orElseThrow();
    }

    /**
     * @param own each signal's own scores, which are raised to those of its relations
     * @param novelty the same against the training rows alone; it may be the same list
     */
    SeriesScores join(
            Series series,
            List<double[]> own,
            List<double[]> novelty,
            List<ReadingPace> readings,
            ScoreSettings settings,
            Monitor monitor) {
        int rows = series.rows();
        double[] scores = new double[rows];
        double[] certainty = new double[rows];
        short[] contributor = new short[rows];
        RowJoin join = new RowJoin(
                IntStream.range(0, own.size()).mapToDouble(this::freedom).toArray());
        BitSet breaks = new BitSet();
        IntStream.range(0, series.stretches()).map(series::start).forEach(breaks::set);
        breaks.set(rows);
        int margin = margin(readings);
        int length = Math.max(VALUES_AT_ONCE / own.size(), 8 * margin);
        for (int first = 0; first < rows; first += length) {
            int from = Math.max(0, first - margin);
            int end = Math.min(rows, first + length);
            Series part = series.slice(from, Math.min(rows, end + margin));
            List<double[]> related = relations.scores(part, settings.alignment(), monitor);
            for (int signal = 0; signal < own.size(); signal++) {
                readings.get(signal).hold(related.get(signal), part, settings.alignment());
            }
            for (int row = first; row < end; row++) {
                join.clear();
                for (int signal = 0; signal < own.size(); signal++) {
                    double[] values = own.get(signal);
                    double relation =
                            Student.score(Student.SQUARE_PER_SCORE * related.get(signal)[row - from], tailFreedom);
                    if (!Double.isNaN(values[row]) || !Double.isNaN(relation)) {
                        boolean isSwitch = switches.get(signal) && isOnOrOff(series.channel(signal)[row]);
                        double step = steps(series, signal, row, breaks, settings.alignment());
                        join.add(signal, values[row], novelty.get(signal)[row], step, relation, isSwitch);
                        values[row] = Double.isNaN(relation) || values[row] > relation ? values[row] : relation;
                    }
                }
                scores[row] = join.join() ? rule.rank(join, settings) : Double.NaN;
                certainty[row] = rule.certainty(join);
                contributor[row] = (short) join.blamed();
            }
        }
        for (int stretch = 0; stretch < series.stretches(); stretch++) {
            finish(scores, certainty, series.start(stretch), series.end(stretch), settings);
        }
        return new SeriesScores(scores, contributor, settings.perSignal() ? own : List.of(), List.of());
    }

    /** Centred, a step counts half for each of its rows, since either may be the wrong one. */
    private double steps(Series series, int signal, int row, BitSet breaks, Alignment alignment) {
        double to = breaks.get(row) ? 0 : rule.step(series, signal, row);
        if (alignment == Alignment.LIVE) {
            return to;
        }
        return (to + (breaks.get(row + 1) ? 0 : rule.step(series, signal, row + 1))) / 2;
    }

    private double freedom(int signal) {
        double levels = relations.levels(signal);
        return 1 / (1 / Math.max(LEAST_FREEDOM, levels * levels / WANDERING) + 1 / tailFreedom);
    }

    /** Turns ranks into scores, after raising those near a fault. */
    private void finish(double[] scores, double[] certainty, int start, int end, ScoreSettings settings) {
        Alignment alignment = settings.alignment();
        int ahead = NEIGHBOURHOOD / 2;
        double[] padded = Arrays.copyOfRange(scores, start, end + ahead);
        Arrays.fill(padded, end - start, padded.length, Double.NaN);
        double[] means = alignment == Alignment.CENTRED ? MovingMeans.trailing(padded, NEIGHBOURHOOD, 1) : padded;
        for (int row = start; row < end; row++) {
            double score = scores[row];
            double raised =
                    alignment == Alignment.CENTRED ? Math.max(score, (score + means[row - start + ahead]) / 2) : score;
            scores[row] = rule.score(raised, certainty[row], settings);
        }
    }

    void write(Encoder out) {
        relations.write(out);
        switches.forEach(out::flag);
        if (rule instanceof BreadthJoin breadth) {
            breadth.write(out.number(-tailFreedom));
        } else {
            out.number(tailFreedom);
        }
    }

    /** An update copies the groups that it leaves alone, so the freedom's sign tells the rule, and not the file's format. */
    static JointModel read(Decoder in, int signals) {
        Relations relations = Relations.read(in, signals);
        List<Boolean> switches =
                IntStream.range(0, signals).mapToObj(signal -> in.flag()).toList();
        double freedom = in.number();
        Decoder.require(freedom != 0);
        return new JointModel(
                relations,
                switches,
                Math.abs(freedom),
                freedom > 0 ? new Format2Join() : BreadthJoin.read(in, signals));
    }
}
