/** Forecasts of one signal from its operator, with intervals and held-out errors. */
@NullMarked
package org.krylov.forecast;

import org.jspecify.annotations.NullMarked;
