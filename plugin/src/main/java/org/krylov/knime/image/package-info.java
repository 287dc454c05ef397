/** Draws the core's figures as pictures. It needs no display. */
@NullMarked
package org.krylov.knime.image;

import org.jspecify.annotations.NullMarked;
