/** Delimited text: read as spreadsheets and loggers save it, written in one plain form. */
@NullMarked
package org.krylov.cli.csv;

import org.jspecify.annotations.NullMarked;
