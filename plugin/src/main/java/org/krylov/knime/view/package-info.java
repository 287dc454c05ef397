/** The Anomaly View node. */
@NullMarked
package org.krylov.knime.view;

import org.jspecify.annotations.NullMarked;
