package org.krylov.forecast;

/** A fitted model of one history. */
interface Predictor {
    /** For each origin, the values of the next steps, from the rows up to and including that origin. */
    double[][] predict(int[] origins, int steps);
}
