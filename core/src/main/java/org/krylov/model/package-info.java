/** The model file: what was learnt of every group, and which columns it was learnt from. */
@NullMarked
package org.krylov.model;

import org.jspecify.annotations.NullMarked;
