/** From a table to one series per group, in time order. */
@NullMarked
package org.krylov.series.group;

import org.jspecify.annotations.NullMarked;
