/**
 * Starts a KNIME installation with the built bundle and steers it. KNIME gets a configuration area, a workspace and a
 * home folder of its own under {@code tests/target/knime}, so the installation is only read.
 */
package org.krylov.tests.harness;
