/** Turns a sheet of an Excel workbook into delimited text, so that one set of rules finds the table in both. */
@NullMarked
package org.krylov.cli.xlsx;

import org.jspecify.annotations.NullMarked;
