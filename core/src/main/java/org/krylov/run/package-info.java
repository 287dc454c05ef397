/** What every run shares: refusals, warnings, progress, cancelling and threads. */
@NullMarked
package org.krylov.run;

import org.jspecify.annotations.NullMarked;
