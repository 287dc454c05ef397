package org.krylov.forecast;

/** @param values the errors at one step, from the held-out origins that have an outcome there, in their order */
record Errors(double[] values) {
    /** How many independent errors these amount to, from how alike neighbours are; at least 1. */
    double independent() {
        double squares = Double.MIN_NORMAL;
        double products = 0;
        for (int i = 0; i < values.length; i++) {
            squares += values[i] * values[i];
            products += i > 0 ? values[i] * values[i - 1] : 0;
        }
        double alike = Math.pow(products / squares, 2);
        return Math.max(1, values.length * (1 - alike) / (1 + alike));
    }
}
