/** How well scores and flags agree with labels. */
@NullMarked
package org.krylov.evaluation;

import org.jspecify.annotations.NullMarked;
