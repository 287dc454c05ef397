/** The estimator of Hashimoto, Ishikawa, Ikeda, Matsuo and Kawahara (JMLR 21, 2020). */
@NullMarked
package org.krylov.operator.published;

import org.jspecify.annotations.NullMarked;
