/** Bytes in and out, with the version of the model format at hand. */
@NullMarked
package org.krylov.codec;

import org.jspecify.annotations.NullMarked;
