package org.krylov.evidence;

/**
 * One respect in which rows can be wrong. Of its curves over several window sizes, the strongest decides.
 *
 * @param weight of its square in a row's raw score
 * @param placesFaults whether its curves are sharp enough to say where a fault ends
 */
public record Measure(String name, double weight, boolean placesFaults) {}
