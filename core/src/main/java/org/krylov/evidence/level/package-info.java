/** Stretches that lie far from the usual level. */
@NullMarked
package org.krylov.evidence.level;

import org.jspecify.annotations.NullMarked;
