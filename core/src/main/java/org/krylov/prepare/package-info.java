/** Turns logs, tag exports, uneven readings and sheets with the times across into tables with one row a step. */
@NullMarked
package org.krylov.prepare;

import org.jspecify.annotations.NullMarked;
