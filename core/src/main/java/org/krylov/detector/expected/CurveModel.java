package org.krylov.detector.expected;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.krylov.math.Student;
import org.krylov.settings.Alignment;
import org.krylov.settings.ScoreSettings;

/** How one curve is expected from its own rows: by the course that best bridges gaps in the normal rows. */
final class CurveModel {
    /** With fewer normal values, nothing is expected. */
    static final int FEWEST_VALUES = 8;

    /** A course that costs more must leave at most this share of the error. */
    private static final double BETTER = 0.9;

    /** The rows in which the level settles. */
    private static final int LEAST_MEMORY = 256;

    /** The band widens where so many unflagged rows have strayed so many times more, in squares, than normal ones. */
    private static final int STRAIN_ROWS = 64;

    private static final double MORE_STRAIN = 1.4;

    private final Scale scale;
    private final double usualStrain;
    private final Alignment alignment;
    private final double error;

    /** The best first. The last one is flat, and serves while the other has not found its place. */
    private final List<Calibrated> predictors = new ArrayList<>();

    private record Calibrated(Predictor predictor, Margins margins) {}

    private record Candidate(Scale scale, List<double[]> pieces, Predictor predictor, double error) {
        static Candidate of(Scale scale, List<double[]> pieces, Course course) {
            Predictor predictor = Predictor.of(course, pieces);
            return new Candidate(scale, pieces, predictor, predictor.errorInGaps(pieces, scale));
        }

        Candidate or(Candidate other) {
            return other.error < BETTER * error ? other : this;
        }
    }

    private CurveModel(Candidate best, ScoreSettings settings) {
        scale = best.scale();
        alignment = settings.alignment();
        error = best.error();
        usualStrain = MORE_STRAIN / Math.pow(Student.normalQuantile(settings.falseAlarmRate() / 2), 2);
        calibrate(best.predictor(), best.pieces(), settings);
        if (!best.predictor().course().equals(Course.FLAT)) {
            calibrate(Predictor.of(Course.FLAT, best.pieces()), best.pieces(), settings);
        }
    }

    /** @param normal stretches of normal values, NaN where there is none */
    static Optional<CurveModel> of(List<double[]> normal, ScoreSettings settings) {
        DoubleSummaryStatistics values = normal.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (values.getCount() < FEWEST_VALUES) {
            return Optional.empty();
        }
        Scale scale = Scale.of(normal, false);
        List<double[]> pieces = normal.stream().map(scale::apply).toList();
        Candidate best = Candidate.of(scale, pieces, Course.FLAT);
        Optional<Season> season = SeasonFit.of(pieces);
        if (season.isPresent()) {
            best = best.or(Candidate.of(scale, pieces, season.get()));
            if (values.getMin() > 0 && movesFar(best, values.getAverage())) {
                best = inLogarithms(normal).map(best::or).orElse(best);
            }
        }
        if (values.getCount() >= Exemplars.FEWEST_ROWS && leavesMoreThanNoise(best)) {
            best = best.or(Candidate.of(scale, pieces, Exemplars.of(pieces)));
        }
        return Optional.of(new CurveModel(best, settings));
    }

    /** The mean error across short gaps, in the curve's unit. */
    double error() {
        return error;
    }

    /** How many trusted rows before a row decide what is expected of it. */
    int memory() {
        return Math.max(
                LEAST_MEMORY,
                predictors.isEmpty()
                        ? 0
                        : predictors.get(0).predictor().course().memory());
    }

    /** Goes through one series, part after part. */
    final class Run {
        private final List<Predictor.Run> runs =
                predictors.stream().map(one -> one.predictor().run(alignment)).toList();

        /** The mean square of the latest trusted rows' errors, each as a share of its margin. */
        private double strain;

        /** The same without the rows that a flag would take back. */
        private double settledStrain;

        /** As {@link Predictor.Run#next}, in the curve's unit. */
        Band next(double[] trusted, int rows, Predictor.Breaks breaks) {
            double[] scaled = scale.apply(trusted);
            List<Predictor.Prediction> predictions =
                    runs.stream().map(run -> run.next(scaled, rows, breaks)).toList();
            Band band = Band.unknown(rows);
            for (int row = 0; row < rows; row++) {
                strain = row > 0 && breaks.flagged().get(row - 1) ? settledStrain : strain;
                for (int index = 0; index < runs.size() && Double.isNaN(band.expected()[row]); index++) {
                    double value = predictions.get(index).values[row];
                    double deviation = Math.sqrt(predictions.get(index).variances[row]);
                    double below = predictors.get(index).margins().below() * deviation;
                    double above = predictors.get(index).margins().above() * deviation;
                    double wider = Math.sqrt(Math.max(1, strain / usualStrain));
                    band.set(
                            row,
                            scale.restore(value),
                            scale.restore(value - wider * below),
                            scale.restore(value + wider * above));
                    double share = Math.abs(scaled[row] - value) / (scaled[row] > value ? above : below);
                    if (share < Double.POSITIVE_INFINITY
                            && !predictions.get(index).holes.get(row)) {
                        strain += (Math.pow(Math.min(share, 2 * wider), 2) - strain) / STRAIN_ROWS;
                        settledStrain = predictions.get(index).doubts.get(row) ? settledStrain : strain;
                    }
                }
            }
            return band;
        }
    }

    Run run() {
        return new Run();
    }

    private void calibrate(Predictor predictor, List<double[]> pieces, ScoreSettings settings) {
        double[] errors = predictor.errors(pieces, alignment);
        if (errors.length >= FEWEST_VALUES) {
            Margins margins = Margins.of(errors, settings.falseAlarmRate());
            predictors.add(
                    new Calibrated(predictor, margins.times(predictor.course().optimism())));
        }
    }

    /** Whether the level moves by a twentieth, so that swings that grow with it would show. */
    private static boolean movesFar(Candidate found, double mean) {
        return Math.sqrt(found.predictor().drift().total()) * found.scale().deviation() > 0.05 * mean;
    }

    private static Optional<Candidate> inLogarithms(List<double[]> normal) {
        Scale scale = Scale.of(normal, true);
        List<double[]> pieces = normal.stream().map(scale::apply).toList();
        return SeasonFit.of(pieces).map(season -> Candidate.of(scale, pieces, season));
    }

    /** The mean size of noise is 0.8 of its deviation, and no course does better than that. */
    private static boolean leavesMoreThanNoise(Candidate found) {
        double noise =
                Math.sqrt(found.predictor().drift().noise()) * found.scale().deviation();
        return BETTER * found.error() > 0.8 * noise;
    }
}
