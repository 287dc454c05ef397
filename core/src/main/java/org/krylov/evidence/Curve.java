package org.krylov.evidence;

import org.krylov.series.Series;
import org.krylov.settings.Alignment;

/**
 * One measure at one window size.
 *
 * @param values for each window, about by how many deviations it is worse than is usual; NaN where it says nothing
 */
public record Curve(Measure measure, Windows windows, float[] values) {
    /** A centred curve of these rows in either alignment, for the live windows are among the centred ones. */
    public Curve in(Series series, Alignment alignment) {
        if (alignment == Alignment.CENTRED) {
            return this;
        }
        Windows live = Windows.of(series, windows.size(), alignment);
        float[] kept = new float[live.count()];
        for (int window = 0, own = 0; window < kept.length; own++) {
            if (windows.starts()[own] == live.starts()[window]) {
                kept[window++] = values[own];
            }
        }
        return new Curve(measure, live, kept);
    }
}
