/** The published estimator as a detector: its evidence as calibrated scores. */
@NullMarked
package org.krylov.detector.published;

import org.jspecify.annotations.NullMarked;
