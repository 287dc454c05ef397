package org.krylov.detector.expected;

/** A periodic curve, given at even steps of one cycle and straight in between. */
final class Profile {
    private final double[] values;

    Profile(double[] values) {
        this.values = values;
    }

    int steps() {
        return values.length;
    }

    /** @param turns where 1 is a whole cycle */
    double at(double turns) {
        double place = (turns - Math.floor(turns)) * values.length;
        int step = Math.min((int) place, values.length - 1);
        double next = values[step + 1 == values.length ? 0 : step + 1];
        return values[step] + (place - step) * (next - values[step]);
    }

    /** The rise per cycle. */
    double slope(double turns) {
        return (at(turns + 0.5 / values.length) - at(turns - 0.5 / values.length)) * values.length;
    }
}
