package org.krylov.settings;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.krylov.run.InputException;

/** Which estimator learns the operator. An empty value is chosen from the data. */
public sealed interface EstimatorSettings {
    /** The block estimator, which needs no settings. The seed decides where its landmarks fall. */
    record Block(long seed) implements EstimatorSettings {}

    /** The estimator of Hashimoto et al. (2020): dimension is their S, samples their N, the kernel scale their c. */
    record Published(
            Method method,
            Kernel kernel,
            OptionalDouble kernelScale,
            OptionalInt dimension,
            OptionalInt samples,
            Shift shift)
            implements EstimatorSettings {
        public static final Published DEFAULT = new Published(
                Method.SHIFT_INVERT,
                Kernel.LAPLACIAN,
                OptionalDouble.empty(),
                OptionalInt.empty(),
                OptionalInt.empty(),
                new Shift(1.25, 0));

        public Published {
            kernelScale.ifPresent(scale -> Limits.require("The kernel scale", scale, 1e-100, 1e100));
            dimension.ifPresent(size -> Limits.require("The dimension", size, 1, Limits.DIMENSION));
            samples.ifPresent(count -> Limits.require("The number of samples", count, 1, Limits.SAMPLES));
            if (method == Method.SHIFT_INVERT && shift.real() == 0 && shift.imaginary() == 0) {
                throw new InputException("The shift must not be 0. Try 1.25.");
            }
        }
    }

    enum Method {
        ARNOLDI,
        SHIFT_INVERT
    }

    enum Kernel {
        GAUSSIAN,
        LAPLACIAN
    }
}
