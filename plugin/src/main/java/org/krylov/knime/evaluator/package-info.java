/** The Anomaly Evaluator node. */
@NullMarked
package org.krylov.knime.evaluator;

import org.jspecify.annotations.NullMarked;
