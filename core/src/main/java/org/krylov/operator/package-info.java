/** What operators are made of: landmarks, their kernel basis, and the projection from one state to the next. */
@NullMarked
package org.krylov.operator;

import org.jspecify.annotations.NullMarked;
