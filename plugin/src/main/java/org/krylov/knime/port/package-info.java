/** The model port. */
@NullMarked
package org.krylov.knime.port;

import org.jspecify.annotations.NullMarked;
