package org.krylov.operator.published;

/**
 * An operator and what it was made from.
 *
 * @param dimension the S that was asked for or chosen; the operator's is lower after a breakdown
 * @param used the training states in its means
 */
public record Fit(Operator operator, int dimension, TrainingStates used) {}
