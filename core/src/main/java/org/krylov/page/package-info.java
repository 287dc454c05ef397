/** The interactive pages: each one document that holds its data, scripts and styles, and loads nothing. */
@NullMarked
package org.krylov.page;

import org.jspecify.annotations.NullMarked;
