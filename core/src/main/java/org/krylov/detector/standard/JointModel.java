package org.krylov.detector.standard;

import java.util.Arrays;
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
 * What was learnt of several signals together, and how their scores become a row's. The strongest evidence decides
 * whether a row can be flagged, and the breadth has an equal say in how high it ranks; see {@link RowJoin}.
 *
 * @param switches for each signal, whether it is on/off beside signals that are not
 * @param tailFreedom the degrees of freedom that the signals' tails have in common. No one signal's rows show how far it
 *     will go, but signals that come in bursts, as a server's do, all do new things now and then.
 */
record JointModel(Relations relations, List<Boolean> switches, double tailFreedom) {
    /** Relations have few weights, which more rows would not make better. */
    private static final int MOST_ROWS = 1 << 13;

    private static final int VALUES_AT_ONCE = 1 << 20;

    /** Of the strongest evidence and of the breadth. On normal rows the second is the lower, so they add up to over 1. */
    private static final double WEIGHT = 0.6;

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
                        .toList()));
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
        boolean[] flaggable = new boolean[rows];
        short[] contributor = new short[rows];
        RowJoin join = new RowJoin(
                IntStream.range(0, own.size()).mapToDouble(this::freedom).toArray());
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
                        join.add(signal, values[row], novelty.get(signal)[row], relation, isSwitch);
                        values[row] = Double.isNaN(relation) || values[row] > relation ? values[row] : relation;
                    }
                }
                scores[row] = join.join() ? WEIGHT * (join.strongest() + join.breadth()) : Double.NaN;
                flaggable[row] = join.strongest() > SignalScores.edge(settings);
                contributor[row] = (short) join.blamed();
            }
        }
        for (int stretch = 0; stretch < series.stretches(); stretch++) {
            finish(scores, flaggable, series.start(stretch), series.end(stretch), settings);
        }
        return new SeriesScores(scores, contributor, settings.perSignal() ? own : List.of(), List.of());
    }

    private double freedom(int signal) {
        double levels = relations.levels(signal);
        return 1 / (1 / Math.max(LEAST_FREEDOM, levels * levels / WANDERING) + 1 / tailFreedom);
    }

    /** Raises the rows near a fault, and keeps all below the threshold that have no strong evidence of their own. */
    private static void finish(double[] scores, boolean[] flaggable, int start, int end, ScoreSettings settings) {
        Alignment alignment = settings.alignment();
        int ahead = NEIGHBOURHOOD / 2;
        double[] padded = Arrays.copyOfRange(scores, start, end + ahead);
        Arrays.fill(padded, end - start, padded.length, Double.NaN);
        double[] means = alignment == Alignment.CENTRED ? MovingMeans.trailing(padded, NEIGHBOURHOOD, 1) : padded;
        for (int row = start; row < end; row++) {
            double score = scores[row];
            double raised =
                    alignment == Alignment.CENTRED ? Math.max(score, (score + means[row - start + ahead]) / 2) : score;
            scores[row] = flaggable[row] && score > SignalScores.edge(settings)
                    ? raised
                    : SignalScores.unflagged(raised, settings);
        }
    }

    void write(Encoder out) {
        relations.write(out);
        switches.forEach(out::flag);
        out.number(tailFreedom);
    }

    static JointModel read(Decoder in, int signals) {
        return new JointModel(
                Relations.read(in, signals),
                IntStream.range(0, signals).mapToObj(signal -> in.flag()).toList(),
                in.positive());
    }
}
