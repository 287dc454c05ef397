/** Measurements of the detectors against labels, against the paper and against their peers. */
@NullMarked
package org.krylov.benchmarks;

import org.jspecify.annotations.NullMarked;
