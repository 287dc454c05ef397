package org.krylov.event;

/**
 * What happened in an event.
 *
 * @param observed the main contributor's value at the peak; NaN if there is none
 * @param expected what it should have been; NaN if that is not known
 * @param description one sentence
 */
public record Account(Kind kind, double observed, double expected, String description) {}
