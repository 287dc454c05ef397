/** The block operator alone, on the one state that the user chose. */
@NullMarked
package org.krylov.detector.window;

import org.jspecify.annotations.NullMarked;
