package org.krylov.operator.published;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.krylov.math.PlainNumbers;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.series.UnfitException;
import org.krylov.settings.EstimatorSettings.Kernel;
import org.krylov.settings.EstimatorSettings.Method;
import org.krylov.settings.EstimatorSettings.Published;
import org.krylov.settings.Limits;
import org.krylov.settings.Scaling;
import org.krylov.settings.Shift;
import org.krylov.state.Embedding;
import org.krylov.state.SignalScale;

/** Fits operators to one set of training series, and says why where that cannot be done. */
public final class Fitter {
    private static final int FOLDS = 4;

    /** With fewer, neither an operator nor a threshold means anything. Only a size set by the user may go below. */
    private static final int FEWEST_STATES = 20;

    private final Published settings;
    private final Embedding embedding;
    private final SignalScale scale;
    private final TrainingStates training;
    private final long rows;
    private final double kernelScale;

    /** Training states, and an operator that saw none of their rows. */
    public record Fold(TrainingStates states, Operator operator) {}

    public Fitter(List<Series> normal, Published settings, Scaling scaling, Optional<Embedding> chosen) {
        this.settings = settings;
        embedding = chosen.orElseGet(() -> Choices.embedding(longestStretch(normal)));
        scale = SignalScale.fit(normal, scaling, embedding);
        training = TrainingStates.of(normal, embedding, scale);
        rows = normal.stream().mapToLong(Series::rows).sum();
        requireRows(settings.dimension().orElse(1));
        kernelScale = settings.kernelScale().orElseGet(() -> Choices.kernelScale(settings.kernel(), training));
    }

    private static int longestStretch(List<Series> normal) {
        return normal.stream()
                .flatMapToInt(
                        series -> IntStream.range(0, series.stretches()).map(i -> series.end(i) - series.start(i)))
                .max()
                .orElse(0);
    }

    public Embedding embedding() {
        return embedding;
    }

    public SignalScale scale() {
        return scale;
    }

    public TrainingStates training() {
        return training;
    }

    public long rows() {
        return rows;
    }

    /** The operator of the model. */
    public Fit fit(Monitor monitor) {
        Optional<Fit> fit = settings.dimension().isPresent()
                ? fit(settings.dimension().getAsInt(), monitor)
                : Choices.settled(this, monitor);
        return fit.orElseThrow(this::singular);
    }

    /** Empty if the projection is singular. */
    public Optional<Fit> fit(int dimension, Monitor monitor) {
        return fit(training, dimension, samples(dimension), monitor);
    }

    private Optional<Fit> fit(TrainingStates from, int dimension, int samples, Monitor monitor) {
        TrainingStates used = from.first(samples, dimension + 1);
        if (used.states() == 0) {
            return Optional.empty();
        }
        MeanEmbeddings means =
                new MeanEmbeddings(settings.kernel(), kernelScale, scale.signals(), used.read(dimension + 1));
        return Operator.fit(means, settings, monitor).map(operator -> new Fit(operator, dimension, used));
    }

    private int samples(int dimension) {
        return settings.samples().orElseGet(() -> Choices.samples(training, dimension, embedding.window()));
    }

    /** Whether a fit of this dimension leaves half of the states unused, and has enough samples if those are chosen. */
    boolean hasRowsToSpare(int dimension, int fewestSamples) {
        int samples = samples(dimension);
        return training.chains(dimension + 1) >= 2L * samples
                && (settings.samples().isPresent() || samples >= fewestSamples)
                && bytes(dimension) <= Limits.GROUP_MODEL_BYTES;
    }

    /**
     * Operators for the rows that the fit saw. One does for all if there are enough other rows; else each quarter gets
     * its own, from as many samples as lie outside it. Empty if some quarter leaves none.
     */
    public List<Fold> folds(Fit fit, Monitor monitor) {
        TrainingStates seen = training.nearTo(fit.used());
        int samples = fit.operator().means().samples();
        int parts = 4 * training.apartFrom(seen).chains(fit.dimension() + 1) >= 3L * samples ? 1 : FOLDS;
        List<Fold> folds = new ArrayList<>();
        for (int part = 0; part < parts; part++) {
            TrainingStates states = seen.part(part, parts);
            Monitor share = monitor.part((double) part / parts, (part + 1.0) / parts);
            Optional<Fit> other = fit(training.apartFrom(states), fit.dimension(), samples, share);
            if (other.isEmpty()) {
                return List.of();
            }
            folds.add(new Fold(states, other.get().operator()));
        }
        return folds;
    }

    private double bytes(int dimension) {
        return (dimension + 1.0) * samples(dimension) * scale.signals() * embedding.window() * Double.BYTES;
    }

    private void requireRows(int dimension) {
        int samples = samples(dimension);
        if (!isSizeSet() && training.states() < FEWEST_STATES) {
            throw tooShort("the published estimator", FEWEST_STATES);
        }
        if (training.chains(dimension + 1) < samples) {
            throw tooShort(size(dimension, samples), samples * (dimension + 1L));
        }
        if (bytes(dimension) > Limits.GROUP_MODEL_BYTES) {
            throw new UnfitException("would need a model of more than " + Limits.GROUP_MODEL_BYTES / 1_000_000
                    + " MB for " + size(dimension, samples) + ". Lower either, or the window, or use fewer columns.");
        }
    }

    private UnfitException tooShort(String subject, long states) {
        long needed = states + embedding.span() - 1;
        return new UnfitException("has " + PlainNumbers.counted(rows, "row") + ", but " + subject + " needs "
                + String.format(Locale.ROOT, "%,d", needed)
                + (rows >= needed ? " with values and without an outage" : "") + ". " + remedy());
    }

    private boolean isSizeSet() {
        return settings.dimension().isPresent() || settings.samples().isPresent();
    }

    /** The refusal where {@link #folds} found none. */
    public UnfitException tooShortForFolds(Fit fit) {
        int samples = fit.operator().means().samples();
        long needed = 2 * samples * (fit.dimension() + 1L) + 3L * embedding.span();
        return rows >= needed && training.states() > needed - embedding.span()
                ? singular()
                : new UnfitException("has " + PlainNumbers.counted(rows, "row") + ", but "
                        + size(fit.dimension(), samples) + " needs "
                        + String.format(Locale.ROOT, "%,d", needed)
                        + " to score each part without having seen it. " + remedy());
    }

    private String remedy() {
        if (isSizeSet()) {
            return "Lower either, or use the automatic estimator.";
        }
        return embedding.span() > 1 ? "Give it more rows, or shorten the window." : "Give it more rows.";
    }

    private UnfitException singular() {
        if (settings.method() == Method.ARNOLDI) {
            return new UnfitException("gives a singular projection. Try a lower dimension, or shift-invert Arnoldi.");
        }
        Shift other = new Shift(settings.shift().real() == 2 ? 1.25 : 2, 0);
        return new UnfitException("gives a singular projection with the shift " + text(settings.shift())
                + ". Try another shift, such as " + text(other) + ".");
    }

    /** The settings of a fit in one line. */
    public String describe(Fit fit) {
        int reached = fit.operator().dimension();
        return (settings.method() == Method.ARNOLDI
                        ? "Arnoldi"
                        : "Shift-invert Arnoldi, shift " + text(settings.shift()))
                + ", " + (settings.kernel() == Kernel.GAUSSIAN ? "Gaussian" : "Laplacian") + " kernel, kernel scale "
                + text(kernelScale) + ", window " + embedding.window() + ", "
                + size(fit.dimension(), fit.operator().means().samples())
                + (reached < fit.dimension() ? ", dimension reached " + reached : "");
    }

    private static String size(int dimension, int samples) {
        return "dimension " + dimension + " with " + PlainNumbers.counted(samples, "sample");
    }

    private static String text(Shift shift) {
        return shift.imaginary() == 0
                ? text(shift.real())
                : text(shift.real()) + (shift.imaginary() > 0 ? "+" : "") + text(shift.imaginary()) + "i";
    }

    private static String text(double number) {
        BigDecimal digits = BigDecimal.valueOf(number).stripTrailingZeros();
        return Math.abs(digits.scale()) <= 9 ? digits.toPlainString() : digits.toString();
    }
}
