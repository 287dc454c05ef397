/** Counts that are mostly zero. */
@NullMarked
package org.krylov.evidence.demand;

import org.jspecify.annotations.NullMarked;
