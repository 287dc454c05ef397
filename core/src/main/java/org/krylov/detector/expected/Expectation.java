package org.krylov.detector.expected;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.krylov.run.Monitor;
import org.krylov.run.Parallel;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;
import org.krylov.settings.ScoreSettings;
import org.krylov.time.Holidays;

/**
 * What normal rows say that other rows should be. It follows the normal course through flagged rows, and its band holds
 * all normal rows but the false alarm rate. A signal is learnt when it is first asked for; threads can share it.
 */
public final class Expectation {
    /** Of more normal rows than so many, the latest are learnt from. */
    private static final int MOST_NORMAL_ROWS = 24_576;

    /** Of a table's own rows, so many in one piece are learnt from. */
    private static final int SAMPLE_ROWS = 8_192;

    private static final int SAMPLES_TRIED = 16;

    /** Live, a table's own rows are learnt from anew each time that they have grown by this factor. */
    private static final double GROWTH = 1.5;

    private static final int CELLS_AT_ONCE = 1 << 19;
    private static final int MOST_LOOK_AHEAD = 2_048;

    private final Normal normal;
    private final ScoreSettings settings;
    private final Map<Integer, Optional<SignalModel>> models = new ConcurrentHashMap<>();

    /** Takes the results, part after part. */
    public interface Sink {
        /** The rows of the bands from {@code offset} on belong to the series' rows from {@code row} on. */
        void accept(int signal, int row, Bands bands, int offset);
    }

    /**
     * @param best from all that is known
     * @param alone from the signal's own rows and its context only
     */
    public record Bands(Band best, Band alone) {}

    /** @param normal at least one, in the signals' own units; NaN where a value is missing or not normal */
    public Expectation(List<Series> normal, Optional<Holidays> holidays, ScoreSettings settings, Monitor monitor) {
        this.normal = new Normal(latest(normal), holidays, monitor);
        this.settings = settings;
    }

    /** Learns from the unflagged rows before {@code end}; of many, from the piece that has the most of them. */
    public static Expectation ofUnflagged(
            JudgedRows rows, int end, Optional<Holidays> holidays, ScoreSettings settings, Monitor monitor) {
        int length = Math.min(end, SAMPLE_ROWS);
        int best = 0;
        long most = -1;
        for (int tried = 0; tried < (end > length ? SAMPLES_TRIED : 1); tried++) {
            int from = (int) ((long) (end - length) * tried / (SAMPLES_TRIED - 1));
            long unflagged = Arrays.stream(rows.verdicts(from, from + length))
                    .filter(verdict -> verdict < JudgedRows.FLAGGED)
                    .count();
            best = unflagged >= most ? from : best;
            most = Math.max(most, unflagged);
        }
        return new Expectation(
                List.of(new Part(rows, best, best + length, Alignment.CENTRED).normal()), holidays, settings, monitor);
    }

    /** For a series of which no rows are known to be normal. Live, each row is expected from earlier ones only. */
    public static void followUnflagged(
            JudgedRows rows,
            int[] signals,
            Optional<Holidays> holidays,
            ScoreSettings settings,
            Sink sink,
            Monitor monitor) {
        double all = rows.rows();
        if (settings.alignment() == Alignment.CENTRED) {
            ofUnflagged(rows, rows.rows(), holidays, settings, monitor)
                    .follow(rows, 0, rows.rows(), signals, sink, monitor);
            return;
        }
        for (int from = CurveModel.FEWEST_VALUES, to; from < all; from = to) {
            to = (int) Math.min(all, GROWTH * from);
            ofUnflagged(rows, from, holidays, settings, monitor)
                    .follow(rows, from, to, signals, sink, monitor.part(from / all, to / all));
        }
    }

    /** The rows that were learnt from, as they would be in the usual context. */
    public List<Series> normal() {
        return normal.rows();
    }

    /** Gives the sink these signals' bands from one row up to another; a signal with too few normal values has none. */
    public void follow(JudgedRows rows, int from, int to, int[] signals, Sink sink, Monitor monitor) {
        List<SignalModel.Run> runs = new ArrayList<>();
        Parallel.map(signals.length, monitor, index -> model(signals[index]))
                .forEach(model -> model.ifPresent(known -> runs.add(known.run())));
        int memory = runs.stream().mapToInt(SignalModel.Run::memory).max().orElse(0);
        int lookAhead = settings.alignment() == Alignment.LIVE ? 0 : Math.min(memory, MOST_LOOK_AHEAD);
        int length =
                Math.max(MOST_LOOK_AHEAD, CELLS_AT_ONCE / normal.rows().get(0).channels());
        for (int first = start(rows, from, memory), end; first < to && !runs.isEmpty(); first = end) {
            monitor.progress(Math.max(0.0, first - from) / (to - from), "Finding the expected values");
            end = (int) Math.min(to, (long) first + length);
            int last = (int) Math.min(rows.rows(), (long) end + lookAhead);
            Part part = new Part(rows, first, last, settings.alignment());
            int lead = Math.min(first, normal.history());
            Normal.Explained explained =
                    normal.explain(lead == 0 ? part.series() : rows.series(first - lead, last), lead, monitor);
            int count = end - first;
            List<Bands> found =
                    Parallel.map(runs.size(), monitor, index -> runs.get(index).next(part, explained, count));
            for (int index = 0; index < runs.size() && end > from; index++) {
                sink.accept(
                        runs.get(index).signal(), Math.max(first, from), found.get(index), Math.max(0, from - first));
            }
        }
    }

    private static List<Series> latest(List<Series> all) {
        List<Series> kept = new ArrayList<>();
        for (int index = all.size() - 1, left = MOST_NORMAL_ROWS; index >= 0 && left > 0; index--) {
            Series series = all.get(index);
            kept.add(0, series.slice(Math.max(0, series.rows() - left), series.rows()));
            left -= series.rows();
        }
        return kept;
    }

    private Optional<SignalModel> model(int signal) {
        Optional<SignalModel> known = models.get(signal);
        if (known == null) {
            known = SignalModel.of(signal, normal, settings);
            models.put(signal, known);
        }
        return known;
    }

    /** The row from which there are so many unflagged ones before {@code row}, or else the first. */
    private static int start(JudgedRows rows, int row, int wanted) {
        int start = row;
        for (int missing = wanted; missing > 0 && start > 0; ) {
            int[] verdicts = rows.verdicts(Math.max(0, start - SAMPLE_ROWS / 8), start);
            for (int index = verdicts.length - 1; index >= 0 && missing > 0; index--, start--) {
                missing -= verdicts[index] < JudgedRows.FLAGGED ? 1 : 0;
            }
        }
        return start;
    }
}
