/** Rows that their neighbours do not explain. */
@NullMarked
package org.krylov.evidence.point;

import org.jspecify.annotations.NullMarked;
