package org.krylov.operator.spectrum;

/**
 * States that follow each other one operator step apart, with no outage between them.
 *
 * @param coordinates one row per state. For a complex operator: the real parts, then the imaginary parts
 * @param values one row per state: the newest value of each signal that the operator models, in any unit
 */
public record Trajectory(double[][] coordinates, double[][] values) {}
