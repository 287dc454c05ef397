/** From a series to the states that an operator acts on. */
@NullMarked
package org.krylov.state;

import org.jspecify.annotations.NullMarked;
