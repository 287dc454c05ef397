/** Takes out of the signals what context columns and public holidays explain. */
@NullMarked
package org.krylov.detector.context;

import org.jspecify.annotations.NullMarked;
