/** The Anomaly Detector node. */
@NullMarked
package org.krylov.knime.detector;

import org.jspecify.annotations.NullMarked;
