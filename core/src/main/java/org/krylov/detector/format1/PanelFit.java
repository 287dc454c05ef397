package org.krylov.detector.format1;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.krylov.detector.Calibration;
import org.krylov.run.Monitor;
import org.krylov.run.Parallel;
import org.krylov.settings.Alignment;

/** Learns the operators of a ladder, and calibrates them on the training rows that each fold left out. */
final class PanelFit {
    private static final OperatorFit.Effort FINE = new OperatorFit.Effort(64, 1e-3);

    /** Few landmarks and a large ridge: such operators do not learn what is rare, even if it happens in every fold. */
    private static final OperatorFit.Effort COARSE = new OperatorFit.Effort(24, 0.5);

    /** Baselines and calibrations come from at most about this many rows. */
    private static final int CALIBRATION_ROWS = 131_072;

    /** Raw scores are in deviations. Those of noise rise by about 0.6 a decade, and nothing is taken to be much calmer. */
    private static final double LEAST_RISE = 0.4;

    /** Cycles that follow each other share their references, so it takes four to make an independent window. */
    private static final int CYCLES_PER_WINDOW = 4;

    private final Training training;
    private final Plan plan;
    private final List<Piece> pieces;
    private final List<Piece> sample;
    private final boolean[] valued;
    private final Scoring scoring;

    enum Purpose {
        /** To score fresh rows. */
        MODEL,
        /** To score the training rows themselves, each by the fold that left it out. */
        OWN_ROWS,
        /** The same, roughly, while anomalies are still among them. */
        SCREENING
    }

    record Plan(Ladder ladder, Purpose purpose, long seed, Ablation ablation) {}

    private record Fitted(Rung rung, Excess centred, Excess live) {}

    PanelFit(Training training, Plan plan, Monitor monitor) {
        this.training = training;
        this.plan = plan;
        pieces = training.pieces();
        sample = Piece.sample(pieces, CALIBRATION_ROWS);
        scoring = new Scoring(training.scale(), plan.ablation(), monitor);
        valued = new boolean[(int) Piece.rows(sample)];
        int at = 0;
        for (Piece piece : sample) {
            for (int row = piece.from(); row < piece.to(); row++) {
                valued[at++] = training.hasValue(piece, row);
            }
        }
    }

    /** Empty if no view has states enough. */
    Optional<Panel> fit() {
        Ladder ladder = plan.ladder();
        int signals = ladder.own().size();
        Progress progress = new Progress(scoring.monitor(), ladder.views().size(), "Learning");
        List<Fitted> joint = fit(ladder.joint(), progress);
        Tally centred = new Tally(valued.length, signals, excesses(joint, Fitted::centred));
        Tally live = new Tally(valued.length, signals, excesses(joint, Fitted::live));
        List<Panel.Section> own = new ArrayList<>();
        for (int signal = 0; signal < signals; signal++) {
            List<Fitted> fitted = fit(ladder.own().get(signal), progress);
            own.add(section(
                    fitted,
                    centred.add(signal, excesses(fitted, Fitted::centred)),
                    live.add(signal, excesses(fitted, Fitted::live))));
        }
        Panel panel = new Panel(training.scale(), section(joint, centred.total(), live.total()), List.copyOf(own));
        return panel.rungs().isEmpty() ? Optional.empty() : Optional.of(panel);
    }

    private static List<Excess> excesses(List<Fitted> fitted, Function<Fitted, Excess> which) {
        return fitted.stream().map(which).toList();
    }

    private Panel.Section section(List<Fitted> fitted, double[] centred, double[] live) {
        return new Panel.Section(fitted.stream().map(Fitted::rung).toList(), calibration(centred), calibration(live));
    }

    private Calibration calibration(double[] raw) {
        double[] heldOut = IntStream.range(0, raw.length)
                .filter(i -> valued[i])
                .mapToDouble(i -> raw[i])
                .toArray();
        return Calibration.of(
                heldOut.length == 0 ? raw : heldOut,
                (double) heldOut.length / plan.ladder().usualSpan(),
                LEAST_RISE);
    }

    private List<Fitted> fit(List<View> views, Progress progress) {
        return Parallel.map(views.size(), scoring.monitor(), i -> {
                    Optional<Fitted> fitted = fit(views.get(i));
                    progress.advance();
                    return fitted;
                })
                .stream()
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Fitted> fit(View view) {
        OperatorFit fit = new OperatorFit(
                view,
                training.scale(),
                training.variance(),
                plan.purpose() == Purpose.SCREENING ? COARSE : FINE,
                plan.seed());
        return Operators.crossFit(fit, pieces, scoring.monitor()).flatMap(folds -> calibrate(fit, folds));
    }

    private Optional<Baseline> baseline(View view, Curve heldOut) {
        if (view instanceof SignalView own && training.scale().constantSignals().contains(own.signal())) {
            return Baseline.of(heldOut).map(Baseline::ofConstant);
        }
        return plan.purpose() == Purpose.SCREENING ? CalmerBlocks.baseline(view, heldOut) : Baseline.of(heldOut);
    }

    private Optional<Fitted> calibrate(OperatorFit fit, Operators folds) {
        View view = fit.view();
        List<Curve> centredParts = new ArrayList<>();
        List<Curve> liveParts = new ArrayList<>();
        for (Piece piece : sample) {
            Trace trace = folds.trace(piece, Alignment.CENTRED, scoring);
            centredParts.add(Curve.of(view, trace, piece, Alignment.CENTRED));
            liveParts.add(Curve.of(view, trace, piece, Alignment.LIVE));
        }
        Curve centredCurve = Curve.join(centredParts);
        Curve liveCurve = Curve.join(liveParts);
        Optional<Baseline> centred = baseline(view, centredCurve);
        Optional<Baseline> live = baseline(view, liveCurve);
        Optional<Operators> kept = plan.purpose() != Purpose.MODEL
                ? Optional.of(folds)
                : fit.fit(fit.usable(pieces), scoring.monitor()).map(operator -> Operators.of(view, operator));
        if (centred.isEmpty() || live.isEmpty() || kept.isEmpty()) {
            return Optional.empty();
        }
        int window =
                view instanceof SignalView own && own.period() > 0 ? CYCLES_PER_WINDOW * own.period() : view.window();
        double windows = (double) Piece.rows(fit.usable(sample)) / window;
        boolean fresh = plan.purpose() == Purpose.MODEL;
        return Optional.of(new Fitted(
                fresh
                        ? new Rung(
                                kept.get(),
                                centred.get().widened(windows),
                                live.get().widened(windows))
                        : new Rung(kept.get(), centred.get(), live.get()),
                centred.get().excess(centredCurve).filled(),
                live.get().excess(liveCurve).filled()));
    }
}
