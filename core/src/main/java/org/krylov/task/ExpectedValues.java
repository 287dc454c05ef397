package org.krylov.task;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.krylov.detector.SeriesModel;
import org.krylov.detector.expected.Expectation;
import org.krylov.detector.expected.JudgedRows;
import org.krylov.model.ModelHeader;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.run.Warnings.Topic;
import org.krylov.series.Series;
import org.krylov.series.group.Group;
import org.krylov.series.group.RowResults;
import org.krylov.series.group.SeriesTable;
import org.krylov.settings.ScoreSettings;
import org.krylov.time.Holidays;
import org.krylov.time.Pace;

/** Puts each signal's expected value and band beside a group's scores, if the settings ask for them. */
final class ExpectedValues {
    private static final Topic UNEXPECTED = new Topic(
            61,
            "The rows{first} get no expected values: too few of them are unflagged. Give more rows, or learn a model"
                    + " with the automatic estimator, which brings normal rows of its own.",
            "{n} groups get no expected values: too few of their rows are unflagged (first: the rows{first}). Give more"
                    + " rows, or learn a model with the automatic estimator, which brings normal rows of its own.");

    private final ScoreSettings settings;
    private final ScoreOutput output;
    private final RowResults results;
    private final Warnings warnings;
    private final int[] channels;
    private final Optional<Holidays> holidays;
    private final int contextColumns;
    private final boolean shared;
    private volatile Optional<Expectation> ofSharedModel = Optional.empty();

    ExpectedValues(
            SeriesTable table,
            ModelHeader header,
            ScoreSettings settings,
            ScoreOutput output,
            RowResults results,
            Warnings warnings) {
        this.settings = settings;
        this.output = output;
        this.results = results;
        this.warnings = warnings;
        channels = FitInput.unlagged(header).stream()
                .mapToInt(table.roles().signals()::indexOf)
                .toArray();
        holidays = header.fit().holidays().filter(code -> settings.expected()).map(Holidays::of);
        contextColumns = header.roles().context().size();
        shared = header.shared();
    }

    /**
     * The group's scores must be in.
     *
     * @param model where there is none, or it keeps no normal rows, the group's unflagged rows serve
     */
    void add(Group group, Optional<SeriesModel> model, Pace pace, Monitor monitor) {
        if (!settings.expected() || group.rows() == 0) {
            return;
        }
        // Remembered rows lead up to the table's own. Their flags are not kept, and are found again.
        int lead = model.isPresent() ? group.earlierRows() : 0;
        int[] earlier = model.filter(known -> lead > 0)
                .map(known ->
                        output.verdicts(known.score(group.placedSeries(-lead, 0, pace), settings, monitor.serial())))
                .orElse(new int[0]);
        JudgedRows rows = new JudgedRows() {
            @Override
            public int rows() {
                return lead + group.rows();
            }

            @Override
            public Series series(int from, int to) {
                return group.series(from - lead, to - lead, pace).select(channels);
            }

            @Override
            public int[] verdicts(int from, int to) {
                IntStream remembered = Arrays.stream(earlier, Math.min(from, lead), Math.min(to, lead));
                int[] own = output.verdicts(results, group, Math.max(0, from - lead), Math.max(0, to - lead));
                return IntStream.concat(remembered, IntStream.of(own)).toArray();
            }
        };
        int[] signals = IntStream.range(0, channels.length).toArray();
        BitSet told = new BitSet();
        Expectation.Sink sink = (signal, row, bands, offset) -> {
            int early = Math.max(0, lead - row);
            if (offset + early < bands.best().rows()) {
                output.putBand(results, group, signal, row + early - lead, bands.best(), offset + early);
                told.set(signal);
            }
        };
        model.flatMap(known -> expectation(known, monitor))
                .ifPresentOrElse(
                        known -> known.follow(rows, lead, rows.rows(), signals, sink, monitor),
                        () -> Expectation.followUnflagged(rows, signals, holidays, settings, sink, monitor));
        warnings.add(UNEXPECTED, told.isEmpty() ? 1 : 0, group.index(), group::where);
    }

    /** A model that all groups share is learnt from once. */
    private Optional<Expectation> expectation(SeriesModel model, Monitor monitor) {
        Optional<Expectation> found = ofSharedModel.or(() -> model.normalRows()
                .filter(rows -> rows.get(0).context().size() == contextColumns)
                .map(rows ->
                        rows.stream().map(series -> series.select(channels)).toList())
                .map(rows -> new Expectation(rows, holidays, settings, monitor)));
        ofSharedModel = found.filter(known -> shared);
        return found;
    }
}
