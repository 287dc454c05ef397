/** The Series Preparer node. */
@NullMarked
package org.krylov.knime.preparer;

import org.jspecify.annotations.NullMarked;
