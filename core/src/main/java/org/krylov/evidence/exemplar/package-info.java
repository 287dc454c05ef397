/** Windows that resemble no window of the normal rows. */
@NullMarked
package org.krylov.evidence.exemplar;

import org.jspecify.annotations.NullMarked;
