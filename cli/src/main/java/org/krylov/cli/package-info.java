/** The command line: options in, the core's tasks, files and a few lines out. */
@NullMarked
package org.krylov.cli;

import org.jspecify.annotations.NullMarked;
