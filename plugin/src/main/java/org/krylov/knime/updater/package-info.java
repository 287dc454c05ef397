/** The Model Updater node. */
@NullMarked
package org.krylov.knime.updater;

import org.jspecify.annotations.NullMarked;
