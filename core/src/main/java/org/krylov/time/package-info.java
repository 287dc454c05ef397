/** Dates as text, axes, order, calendars and future times. */
@NullMarked
package org.krylov.time;

import org.jspecify.annotations.NullMarked;
