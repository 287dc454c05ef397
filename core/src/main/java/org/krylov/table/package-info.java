/** Tables as the core sees them, whoever holds the rows. */
@NullMarked
package org.krylov.table;

import org.jspecify.annotations.NullMarked;
