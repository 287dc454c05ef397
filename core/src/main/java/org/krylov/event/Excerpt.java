package org.krylov.event;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.krylov.detector.expected.Band;

/** Some rows of one signal, beside what was expected of them. They are counted from the first. */
final class Excerpt {
    /** A band at the default false alarm rate reaches so many deviations to each side. */
    private static final double BAND_DEVIATIONS = 3.3;

    private static final double MOST_DEVIATIONS = 1e6;

    private final int signal;
    private final int first;
    private final double[] values;
    private final Band band;
    private final Band alone;

    /** @param alone what the signal's own rows lead one to expect */
    Excerpt(int signal, int first, double[] values, Band band, Band alone) {
        this.signal = signal;
        this.first = first;
        this.values = values;
        this.band = band;
        this.alone = alone;
    }

    int signal() {
        return signal;
    }

    /** The first row's place in the group. */
    int first() {
        return first;
    }

    int rows() {
        return values.length;
    }

    double value(int row) {
        return values[row];
    }

    double[] values(int from, int to) {
        return Arrays.copyOfRange(values, from, to);
    }

    Band band() {
        return band;
    }

    boolean isOutside(int row) {
        return band.excludes(row, values[row]);
    }

    /** The same rows, judged by the signal's own rows only. */
    Excerpt alone() {
        return new Excerpt(signal, first, values, alone, alone);
    }

    /** The group's rows from one up to another, as far as they are here. */
    Excerpt slice(int from, int to) {
        int end = Math.min(to - first, rows());
        return new Excerpt(
                signal, from, values(from - first, end), band.slice(from - first, end), alone.slice(from - first, end));
    }

    /** How far above its expected value the row is, in deviations; NaN if either is missing. */
    double deviations(int row) {
        double away = values[row] - band.expected()[row];
        // A bound may have cut one side short.
        double margin = Math.max(
                band.width(row) / 2, Math.abs((away > 0 ? band.upper() : band.lower())[row] - band.expected()[row]));
        double deviations = away == 0 ? 0 : BAND_DEVIATIONS * (away / margin);
        return Math.max(-MOST_DEVIATIONS, Math.min(MOST_DEVIATIONS, deviations));
    }

    /** The mean square of the deviations; -1 if none is known. */
    double strength() {
        return IntStream.range(0, rows())
                .mapToDouble(row -> deviations(row) * deviations(row))
                .filter(Double::isFinite)
                .average()
                .orElse(-1);
    }
}
