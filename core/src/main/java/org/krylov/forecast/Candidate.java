package org.krylov.forecast;

import java.util.function.IntFunction;

/**
 * One way to forecast, which competes with others on held-out rows.
 *
 * @param method as in {@link Accuracy}, like the window and the kernel scale
 * @param luck by how many independent errors' worth it can come out ahead by chance. As in Akaike's criterion, it must
 *     gain more than that to be used
 * @param fit gives the model of the rows before one of {@link HeldOut#cuts}
 */
record Candidate(String method, int window, double kernelScale, double luck, IntFunction<Predictor> fit) {
    Candidate(String method, double luck, IntFunction<Predictor> fit) {
        this(method, 0, Double.NaN, luck, fit);
    }

    Candidate luckier(double more) {
        return new Candidate(method, window, kernelScale, luck + more, fit);
    }
}
