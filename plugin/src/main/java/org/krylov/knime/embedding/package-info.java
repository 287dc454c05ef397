/** The Delay Embedding node. */
@NullMarked
package org.krylov.knime.embedding;

import org.jspecify.annotations.NullMarked;
