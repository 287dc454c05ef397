/** A series, and the roles of the columns that it comes from. The subpackages read a table as series. */
@NullMarked
package org.krylov.series;

import org.jspecify.annotations.NullMarked;
