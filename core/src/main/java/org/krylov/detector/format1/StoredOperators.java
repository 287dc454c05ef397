package org.krylov.detector.format1;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.krylov.codec.Decoder;
import org.krylov.detector.Calibration;
import org.krylov.detector.FitFacts;
import org.krylov.detector.Progress;
import org.krylov.detector.SeriesScores;
import org.krylov.run.Monitor;
import org.krylov.run.Parallel;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;
import org.krylov.settings.ScoreSettings;
import org.krylov.state.SignalScale;

/**
 * All operators of a model with their calibrations: everything that turns rows into scores.
 *
 * @param joint the operators that hold all signals, and the calibration of the whole row's score
 * @param own per signal, its own operators and the calibration of its own score
 */
record StoredOperators(SignalScale scale, Section joint, List<Section> own) {
    record Section(List<StoredOperator> operators, Calibration centred, Calibration live) {
        Calibration calibration(Alignment alignment) {
            return alignment == Alignment.LIVE ? live : centred;
        }

        List<Excess> excesses(RowRange range, Alignment alignment, SignalScale scale, Monitor monitor) {
            return operators.stream()
                    .map(stored -> stored.excess(range, alignment, scale, monitor))
                    .toList();
        }

        static Section read(Decoder in, int signals) {
            List<StoredOperator> operators = new ArrayList<>();
            for (int left = in.length(1); left > 0; left--) {
                operators.add(StoredOperator.read(in, signals));
            }
            return new Section(List.copyOf(operators), Calibration.read(in), Calibration.read(in));
        }
    }

    List<StoredOperator> operators() {
        return Stream.concat(own.stream(), Stream.of(joint))
                .flatMap(section -> section.operators().stream())
                .toList();
    }

    FitFacts.Reach reach(Alignment alignment) {
        int history = 0;
        int lookAhead = 0;
        for (StoredOperator stored : operators()) {
            history = Math.max(history, Curve.history(stored.form(), alignment));
            lookAhead = Math.max(lookAhead, Curve.lookAhead(stored.form(), alignment));
        }
        return new FitFacts.Reach(history, lookAhead);
    }

    SeriesScores score(Series series, ScoreSettings settings, Monitor monitor) {
        int rows = series.rows();
        SeriesScores scores = new SeriesScores(
                new double[rows],
                new short[own.size() > 1 ? rows : 0],
                Stream.generate(() -> new double[rows])
                        .limit(settings.perSignal() ? own.size() : 0)
                        .toList(),
                List.of());
        List<RowRange> ranges = RowRange.cut(series);
        Progress progress = new Progress(monitor, ranges.size() * own.size(), "Scoring");
        Parallel.forEach(
                ranges.size(), monitor, i -> score(ranges.get(i), settings.alignment(), monitor, scores, progress));
        return scores;
    }

    private void score(RowRange range, Alignment alignment, Monitor monitor, SeriesScores scores, Progress progress) {
        boolean[] scored = scored(range, alignment);
        RawScores raws = new RawScores(range.rows(), own.size(), joint.excesses(range, alignment, scale, monitor));
        LoneFaults lone = new LoneFaults(range.rows(), own.size());
        for (int signal = 0; signal < own.size(); signal++) {
            List<Excess> excesses = own.get(signal).excesses(range, alignment, scale, monitor);
            double[] raw = raws.add(signal, excesses);
            if (own.size() > 1) {
                lone.add(signal, own.get(signal), excesses, alignment);
            }
            if (!scores.perSignal().isEmpty()) {
                double[] values = range.series().channel(channel(signal));
                double[] out = scores.perSignal().get(signal);
                calibrate(raw, own.get(signal).calibration(alignment), scored, out, range.from());
                for (int row = range.from(); row < range.to(); row++) {
                    out[row] = Double.isNaN(values[row]) ? Double.NaN : out[row];
                }
            }
            progress.advance();
        }
        calibrate(raws.total(), joint.calibration(alignment), scored, scores.score(), range.from());
        if (own.size() > 1) {
            System.arraycopy(raws.contributor(), 0, scores.contributor(), range.from(), range.rows());
            lone.lift(scores, range.from());
        }
    }

    private static void calibrate(double[] raw, Calibration calibration, boolean[] scored, double[] out, int from) {
        for (int i = 0; i < raw.length; i++) {
            out[from + i] = scored[i] ? calibration.apply(raw[i]) : Double.NaN;
        }
    }

    /** The rows that have a value and that some window reaches. */
    private boolean[] scored(RowRange range, Alignment alignment) {
        long reached = Long.MAX_VALUE;
        for (StoredOperator stored : operators()) {
            int first = stored.form().first(range, scale);
            if (first < range.stretchEnd()) {
                reached = Math.min(reached, first - Curve.lookAhead(stored.form(), alignment));
            }
        }
        boolean[] scored = new boolean[range.rows()];
        for (int signal = 0; signal < own.size(); signal++) {
            double[] values = range.series().channel(channel(signal));
            for (int row = range.from(); row < range.to(); row++) {
                scored[row - range.from()] |= row >= reached && !Double.isNaN(values[row]);
            }
        }
        return scored;
    }

    private int channel(int signal) {
        return !joint.operators().isEmpty() && joint.operators().get(0).form() instanceof FixedForm fixed
                ? fixed.embedding().channel(signal)
                : signal;
    }

    static StoredOperators read(Decoder in) {
        SignalScale scale = SignalScale.read(in);
        Section joint = Section.read(in, scale.signals());
        List<Section> own = new ArrayList<>();
        while (own.size() < scale.signals()) {
            own.add(Section.read(in, scale.signals()));
        }
        return new StoredOperators(scale, joint, List.copyOf(own));
    }
}
