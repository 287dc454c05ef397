package org.krylov.evidence.relation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.krylov.math.Quantiles;
import org.krylov.series.Series;

/** Finds the rows that must not be learnt where none is known to be normal. What most parts of a table do is normal. */
final class Suspects {
    private static final int PARTS = 8;

    /** A suspect window goes this many times as far as the worst one of a middling part. */
    private static final double FURTHER = 2;

    private Suspects() {}

    /** @param errors those of a relation that was fitted to all rows; NaN where there is none */
    static BitSet among(double[] errors, Series series) {
        double usual = Quantiles.median(errors);
        double[] centred = Arrays.stream(errors).map(error -> error - usual).toArray();
        double usualSize = Quantiles.median(ErrorScale.sizes(centred, 0));
        BitSet suspect = new BitSet();
        for (Window window : List.of(Window.values())) {
            if (PARTS * window.rows <= errors.length) {
                double[] halves = window.halves(window.ofSize ? ErrorScale.sizes(centred, usualSize) : centred, series);
                double[] departures = new double[errors.length];
                double[] worst = new double[PARTS];
                for (int stretch = 0; stretch < series.stretches(); stretch++) {
                    for (int row = series.start(stretch); row < series.end(stretch); row++) {
                        int part = (int) ((long) row * PARTS / errors.length);
                        departures[row] = window.departure(halves, row, series.start(stretch));
                        worst[part] = Math.max(worst[part], departures[row]);
                    }
                }
                double limit = FURTHER
                        * Quantiles.median(
                                Arrays.stream(worst).filter(part -> part > 0).toArray());
                for (int row = 0; row < errors.length; row++) {
                    if (departures[row] > limit) {
                        suspect.set(Math.max(0, row + 1 - window.rows), row + 1);
                    }
                }
            }
        }
        return suspect;
    }
}
