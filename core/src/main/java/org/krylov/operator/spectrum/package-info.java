/** An operator's eigenvalues, read as cycles. */
@NullMarked
package org.krylov.operator.spectrum;

import org.jspecify.annotations.NullMarked;
