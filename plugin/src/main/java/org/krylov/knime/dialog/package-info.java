/** The settings that several dialogs share. Saved workflows hold their keys and enum constants, so both are fixed. */
@NullMarked
package org.krylov.knime.dialog;

import org.jspecify.annotations.NullMarked;
