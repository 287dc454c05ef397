/** The Krylov Operator Learner node. */
@NullMarked
package org.krylov.knime.learner;

import org.jspecify.annotations.NullMarked;
