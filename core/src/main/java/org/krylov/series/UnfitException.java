package org.krylov.series;

import org.krylov.run.InputException;

/**
 * A series cannot be fitted, while others may. The message lacks its subject, which the caller knows: "has 212 rows,
 * but dimension 10 with 40 samples needs 454. Lower either, or use the automatic estimator."
 */
public final class UnfitException extends InputException {
    public UnfitException(String predicate) {
        super(predicate);
    }
}
