/**
 * What a test can ask of a running KNIME. These types use only the JDK, because they are compiled twice: with the
 * tests, and into the driver bundle that implements the interfaces inside KNIME. Workflows and nodes are named by
 * KNIME's own IDs, and ports by KNIME's own numbers, where 0 is the flow variable port.
 */
package org.krylov.tests.remote;
