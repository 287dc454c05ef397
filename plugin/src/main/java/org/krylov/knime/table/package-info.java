/** The one adapter between KNIME's tables and the core's. */
@NullMarked
package org.krylov.knime.table;

import org.jspecify.annotations.NullMarked;
