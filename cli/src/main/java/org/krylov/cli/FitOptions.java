package org.krylov.cli;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.krylov.run.InputException;
import org.krylov.settings.EmbedSettings;
import org.krylov.settings.EstimatorSettings;
import org.krylov.settings.EstimatorSettings.Published;
import org.krylov.settings.FitSettings;
import org.krylov.settings.Scaling;
import org.krylov.settings.Shift;
import picocli.CommandLine.Option;

/** The options of learning. */
final class FitOptions extends HolidayOption {
    enum Estimator {
        BLOCK,
        PUBLISHED
    }

    @Option(
            names = "--estimator",
            paramLabel = "NAME",
            description = "block (default), which needs no settings, or published, which is the paper's.")
    private Estimator estimator = Estimator.BLOCK;

    @Option(
            names = "--scaling",
            paramLabel = "standard|none",
            description = "Whether signals are brought to one level and spread. Default: standard.")
    private Scaling scaling = FitSettings.DEFAULT.scaling();

    @Option(names = "--window", paramLabel = "P", description = "The rows in one state. Default: chosen from the data.")
    private OptionalInt window = OptionalInt.empty();

    @Option(
            names = "--lag-interval",
            paramLabel = "ROWS",
            description = "With --window: the rows from one lag to the next, as in Delay Embedding. Default: 1.")
    private int lagInterval = 1;

    @Option(names = "--seed", paramLabel = "N", description = "Block: where the landmarks fall. Default: 0.")
    private long seed;

    @Option(names = "--method", paramLabel = "NAME", description = "Published: arnoldi or shift-invert (default).")
    private Optional<EstimatorSettings.Method> method = Optional.empty();

    @Option(names = "--kernel", paramLabel = "NAME", description = "Published: gaussian or laplacian (default).")
    private Optional<EstimatorSettings.Kernel> kernel = Optional.empty();

    @Option(
            names = "--kernel-scale",
            paramLabel = "C",
            description = "Published: the paper's c. Default: from the data.")
    private OptionalDouble kernelScale = OptionalDouble.empty();

    @Option(
            names = "--dimension",
            paramLabel = "S",
            description = "Published: the Krylov dimension. Default: it grows until the abnormality settles.")
    private OptionalInt dimension = OptionalInt.empty();

    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "Published: the states in each mean. Default: from the rows there are.")
    private OptionalInt samples = OptionalInt.empty();

    @Option(
            names = "--shift",
            paramLabel = "Z",
            description = "Published: the shift of shift-invert, as in --shift=-0.5+1.5i. Default: 1.25.")
    private Optional<String> shift = Optional.empty();

    FitSettings settings() {
        return new FitSettings(estimator == Estimator.BLOCK ? block() : published(), scaling, window, code());
    }

    /** The lagged copies to make first. Neighbouring rows need none: the estimators take those themselves. */
    Optional<EmbedSettings> embedding() {
        if (lagInterval == 1) {
            return Optional.empty();
        }
        int rows = window.orElseThrow(() -> new InputException("--lag-interval needs --window, the number of lags."));
        return Optional.of(new EmbedSettings(rows, lagInterval));
    }

    private EstimatorSettings block() {
        requireAbsent("--method", method.isPresent());
        requireAbsent("--kernel", kernel.isPresent());
        requireAbsent("--kernel-scale", kernelScale.isPresent());
        requireAbsent("--dimension", dimension.isPresent());
        requireAbsent("--samples", samples.isPresent());
        requireAbsent("--shift", shift.isPresent());
        return new EstimatorSettings.Block(seed);
    }

    private EstimatorSettings published() {
        return new Published(
                method.orElse(Published.DEFAULT.method()),
                kernel.orElse(Published.DEFAULT.kernel()),
                kernelScale,
                dimension,
                samples,
                shift.map(Shift::parse).orElse(Published.DEFAULT.shift()));
    }

    private static void requireAbsent(String option, boolean given) {
        if (given) {
            throw new InputException(option + " is a setting of the published estimator. Add --estimator published.");
        }
    }
}
