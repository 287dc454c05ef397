/**
 * The bundle that runs inside a KNIME installation and does what the tests ask, through KNIME's own workflow manager.
 * It is compiled against the installation when the tests run, and never shipped.
 */
package org.krylov.tests.driver;
