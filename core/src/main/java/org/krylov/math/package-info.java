/** What several packages compute: quantiles, robust spread, wild values, periods, regression and loops. */
@NullMarked
package org.krylov.math;

import org.jspecify.annotations.NullMarked;
