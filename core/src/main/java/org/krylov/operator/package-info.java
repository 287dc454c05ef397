/** The block operator: landmarks, their kernel basis, and the projection that carries one state to the next. */
@NullMarked
package org.krylov.operator;

import org.jspecify.annotations.NullMarked;
