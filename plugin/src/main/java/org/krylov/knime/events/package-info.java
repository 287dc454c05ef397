/** The Anomaly Events node. */
@NullMarked
package org.krylov.knime.events;

import org.jspecify.annotations.NullMarked;
