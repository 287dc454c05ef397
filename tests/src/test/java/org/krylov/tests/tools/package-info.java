/** Programs that need a KNIME installation and are not tests. {@code -Drun=NAME} runs one; see docs/testing.md. */
package org.krylov.tests.tools;
