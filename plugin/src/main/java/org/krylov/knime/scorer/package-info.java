/** The Abnormality Scorer node. */
@NullMarked
package org.krylov.knime.scorer;

import org.jspecify.annotations.NullMarked;
