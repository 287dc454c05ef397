/** What each signal should have been, with a band: from its season or from exemplars, its drift, and the other signals. */
@NullMarked
package org.krylov.detector.expected;

import org.jspecify.annotations.NullMarked;
