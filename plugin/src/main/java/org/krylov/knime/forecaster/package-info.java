/** The Krylov Forecaster node. */
@NullMarked
package org.krylov.knime.forecaster;

import org.jspecify.annotations.NullMarked;
