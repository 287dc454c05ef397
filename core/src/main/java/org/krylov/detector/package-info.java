/** What every estimator gives: scores on one scale, with a known false alarm rate. */
@NullMarked
package org.krylov.detector;

import org.jspecify.annotations.NullMarked;
