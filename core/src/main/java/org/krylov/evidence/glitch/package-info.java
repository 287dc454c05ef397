/** Lone readings far from all others, which no number of them makes normal. */
@NullMarked
package org.krylov.evidence.glitch;

import org.jspecify.annotations.NullMarked;
