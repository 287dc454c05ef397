/** From a scored table to its events, ranked across all groups. */
@NullMarked
package org.krylov.event;

import org.jspecify.annotations.NullMarked;
