/** What all nodes share: configuring, executing, threads, cancelling and the view. */
@NullMarked
package org.krylov.knime.node;

import org.jspecify.annotations.NullMarked;
