/** Reads and scores the default estimator's models of format 1, exactly as they were made. Nothing else uses it. */
@NullMarked
package org.krylov.detector.format1;

import org.jspecify.annotations.NullMarked;
