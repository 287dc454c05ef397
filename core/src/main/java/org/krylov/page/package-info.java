/**
 * What is shown: the interactive pages, each one document that holds its data, scripts and styles and loads nothing, and
 * the figures for reports.
 */
@NullMarked
package org.krylov.page;

import org.jspecify.annotations.NullMarked;
