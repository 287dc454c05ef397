/** The default estimator: which evidence a signal gets, and how that becomes scores and flags. */
@NullMarked
package org.krylov.detector.standard;

import org.jspecify.annotations.NullMarked;
