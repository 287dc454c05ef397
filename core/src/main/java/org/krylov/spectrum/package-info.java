/** An operator's eigenvalues, read as cycles. */
@NullMarked
package org.krylov.spectrum;

import org.jspecify.annotations.NullMarked;
