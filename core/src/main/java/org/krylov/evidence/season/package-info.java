/** Rows that differ from the same time in other cycles. */
@NullMarked
package org.krylov.evidence.season;

import org.jspecify.annotations.NullMarked;
