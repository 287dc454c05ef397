package org.krylov.evidence;

import org.krylov.run.Monitor;

/**
 * What a kind of evidence learns from.
 *
 * @param all the rows that show how far the evidence usually goes; a few of them may be abnormal
 * @param normal the same rows, with those blank that must not be learnt
 * @param forFreshRows whether other rows than these will be judged
 */
public record Training(
        Signal all, Signal normal, SignalTraits traits, boolean forFreshRows, long seed, Monitor monitor) {}
