package org.krylov.operator.spectrum;

import java.util.List;

/**
 * A cycle that the data confirm, with its harmonics folded in.
 *
 * @param base the mode that stands for the cycle
 * @param periodRows the period, refined by the harmonics
 * @param share the part of the signal's variance that the cycle and its harmonics carry
 * @param harmonics the modes whose frequencies are whole multiples of the cycle's
 */
public record Cycle(Mode base, double periodRows, double share, List<Mode> harmonics) {}
