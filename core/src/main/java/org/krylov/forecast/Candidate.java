package org.krylov.forecast;

import java.util.function.IntFunction;

/**
 * One way to forecast, which competes with others on held-out rows.
 *
 * @param method as in {@link Accuracy}, like the window and the kernel scale
 * @param fit gives the model of the rows before one of {@link HeldOut#cuts}
 */
record Candidate(String method, int window, double kernelScale, IntFunction<Predictor> fit) {
    Candidate(String method, IntFunction<Predictor> fit) {
        this(method, 0, Double.NaN, fit);
    }
}
