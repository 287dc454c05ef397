/** Finding the time, the keys and the columns that are no signals in a sample of the cells. */
@NullMarked
package org.krylov.series.search;

import org.jspecify.annotations.NullMarked;
