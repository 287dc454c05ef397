/** The default estimator: block operators at several time scales, and one score from them. */
@NullMarked
package org.krylov.detector.format1;

import org.jspecify.annotations.NullMarked;
