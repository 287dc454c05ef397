/** From a table to one series per group, in time order. */
@NullMarked
package org.krylov.series;

import org.jspecify.annotations.NullMarked;
