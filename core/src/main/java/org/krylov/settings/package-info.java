/** What a user can set. Each record checks its own limits, so nodes and command line refuse alike. */
@NullMarked
package org.krylov.settings;

import org.jspecify.annotations.NullMarked;
