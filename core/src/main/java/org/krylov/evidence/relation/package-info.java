/** Relations: the operator with a linear kernel on all signals at once, which predicts each signal from the others. */
@NullMarked
package org.krylov.evidence.relation;

import org.jspecify.annotations.NullMarked;
