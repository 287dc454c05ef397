/** Steps that stray from the operator's prediction. */
@NullMarked
package org.krylov.evidence.operator;

import org.jspecify.annotations.NullMarked;
