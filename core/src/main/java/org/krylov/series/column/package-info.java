/** Reading one column's cells as times, numbers or codes. */
@NullMarked
package org.krylov.series.column;

import org.jspecify.annotations.NullMarked;
