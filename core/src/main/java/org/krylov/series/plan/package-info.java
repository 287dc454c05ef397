/** The roles of columns, as far as the settings and the names, types and marks of the columns tell them. */
@NullMarked
package org.krylov.series.plan;

import org.jspecify.annotations.NullMarked;
