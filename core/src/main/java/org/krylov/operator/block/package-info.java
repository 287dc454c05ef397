/** The block form of the shift-invert estimate of the operator: one start measure for each region of the states. */
@NullMarked
package org.krylov.operator.block;

import org.jspecify.annotations.NullMarked;
