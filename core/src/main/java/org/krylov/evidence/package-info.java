/** What can speak against a signal's rows. Each kind has a package of its own behind {@link Evidence}. */
@NullMarked
package org.krylov.evidence;

import org.jspecify.annotations.NullMarked;
