package org.krylov.detector.format1;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.detector.Calibration;
import org.krylov.detector.FitFacts;
import org.krylov.detector.SeriesScores;
import org.krylov.run.Monitor;
import org.krylov.run.Parallel;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;
import org.krylov.settings.ScoreSettings;
import org.krylov.state.SignalScale;

/**
 * All rungs of a model with their calibrations: everything that turns rows into scores.
 *
 * @param joint the rungs that hold all signals, and the calibration of the whole row's score
 * @param own per signal, its own rungs and the calibration of its own score
 */
record Panel(SignalScale scale, Section joint, List<Section> own) {
    record Section(List<Rung> rungs, Calibration centred, Calibration live) {
        Calibration calibration(Alignment alignment) {
            return alignment == Alignment.LIVE ? live : centred;
        }

        List<Excess> excesses(Piece piece, Alignment alignment, Scoring scoring) {
            return rungs.stream()
                    .map(rung -> rung.excess(piece, alignment, scoring))
                    .toList();
        }

        void write(Encoder out) {
            out.integer(rungs.size());
            rungs.forEach(rung -> rung.write(out));
            centred.write(out);
            live.write(out);
        }

        static Section read(Decoder in, int signals) {
            List<Rung> rungs = new ArrayList<>();
            for (int left = in.length(1); left > 0; left--) {
                rungs.add(Rung.read(in, signals));
            }
            return new Section(List.copyOf(rungs), Calibration.read(in), Calibration.read(in));
        }
    }

    List<Rung> rungs() {
        return Stream.concat(own.stream(), Stream.of(joint))
                .flatMap(section -> section.rungs().stream())
                .toList();
    }

    FitFacts.Reach reach(Alignment alignment) {
        int history = 0;
        int lookAhead = 0;
        for (Rung rung : rungs()) {
            history = Math.max(history, Curve.history(rung.view(), alignment));
            lookAhead = Math.max(lookAhead, Curve.lookAhead(rung.view(), alignment));
        }
        return new FitFacts.Reach(history, lookAhead);
    }

    SeriesScores score(Series series, ScoreSettings settings, Ablation ablation, Monitor monitor) {
        int rows = series.rows();
        SeriesScores scores = new SeriesScores(
                new double[rows],
                new short[own.size() > 1 ? rows : 0],
                Stream.generate(() -> new double[rows])
                        .limit(settings.perSignal() ? own.size() : 0)
                        .toList(),
                List.of());
        List<Piece> pieces = Piece.cut(List.of(series), any -> List.of());
        Scoring scoring = new Scoring(scale, ablation, monitor);
        Progress progress = new Progress(monitor, pieces.size() * own.size(), "Scoring");
        Parallel.forEach(
                pieces.size(), monitor, i -> score(pieces.get(i), settings.alignment(), scoring, scores, progress));
        return scores;
    }

    private void score(Piece piece, Alignment alignment, Scoring scoring, SeriesScores scores, Progress progress) {
        boolean[] scored = scored(piece, alignment);
        Tally tally = new Tally(piece.rows(), own.size(), joint.excesses(piece, alignment, scoring));
        Floor floor = new Floor(piece.rows(), own.size());
        for (int signal = 0; signal < own.size(); signal++) {
            List<Excess> excesses = own.get(signal).excesses(piece, alignment, scoring);
            double[] raw = tally.add(signal, excesses);
            if (own.size() > 1) {
                floor.add(signal, own.get(signal), excesses, alignment);
            }
            if (!scores.perSignal().isEmpty()) {
                double[] values = piece.series().channel(channel(signal));
                double[] out = scores.perSignal().get(signal);
                calibrate(raw, own.get(signal).calibration(alignment), scored, out, piece.from());
                for (int row = piece.from(); row < piece.to(); row++) {
                    out[row] = Double.isNaN(values[row]) ? Double.NaN : out[row];
                }
            }
            progress.advance();
        }
        calibrate(tally.total(), joint.calibration(alignment), scored, scores.score(), piece.from());
        if (own.size() > 1) {
            System.arraycopy(tally.contributor(), 0, scores.contributor(), piece.from(), piece.rows());
            floor.lift(scores, piece.from());
        }
    }

    /** Each signal's raw scores of the piece's rows, centred. */
    List<double[]> rawScores(Piece piece, Scoring scoring) {
        Tally tally = new Tally(piece.rows(), own.size(), joint.excesses(piece, Alignment.CENTRED, scoring));
        return IntStream.range(0, own.size())
                .mapToObj(signal -> tally.add(signal, own.get(signal).excesses(piece, Alignment.CENTRED, scoring)))
                .toList();
    }

    private static void calibrate(double[] raw, Calibration calibration, boolean[] scored, double[] out, int from) {
        for (int i = 0; i < raw.length; i++) {
            out[from + i] = scored[i] ? calibration.apply(raw[i]) : Double.NaN;
        }
    }

    /** The rows that have a value and that some window reaches. */
    private boolean[] scored(Piece piece, Alignment alignment) {
        long reached = Long.MAX_VALUE;
        for (Rung rung : rungs()) {
            int first = rung.view().first(piece, scale);
            if (first < piece.stretchEnd()) {
                reached = Math.min(reached, first - Curve.lookAhead(rung.view(), alignment));
            }
        }
        boolean[] scored = new boolean[piece.rows()];
        for (int signal = 0; signal < own.size(); signal++) {
            double[] values = piece.series().channel(channel(signal));
            for (int row = piece.from(); row < piece.to(); row++) {
                scored[row - piece.from()] |= row >= reached && !Double.isNaN(values[row]);
            }
        }
        return scored;
    }

    private int channel(int signal) {
        return !joint.rungs().isEmpty() && joint.rungs().get(0).view() instanceof FixedView fixed
                ? fixed.embedding().channel(signal)
                : signal;
    }

    void write(Encoder out) {
        scale.write(out);
        joint.write(out);
        own.forEach(section -> section.write(out));
    }

    static Panel read(Decoder in) {
        SignalScale scale = SignalScale.read(in);
        Section joint = Section.read(in, scale.signals());
        List<Section> own = new ArrayList<>();
        while (own.size() < scale.signals()) {
            own.add(Section.read(in, scale.signals()));
        }
        return new Panel(scale, joint, List.copyOf(own));
    }
}
