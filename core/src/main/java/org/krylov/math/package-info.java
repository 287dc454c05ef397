/** Quantiles, robust spread, wild values and vector loops, each once. */
@NullMarked
package org.krylov.math;

import org.jspecify.annotations.NullMarked;
