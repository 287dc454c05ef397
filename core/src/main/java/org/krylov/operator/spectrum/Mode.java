package org.krylov.operator.spectrum;

/**
 * One eigenvalue of a learnt operator.
 *
 * @param signal the signal that the operator models, or {@link #ALL_SIGNALS}
 * @param stepRows the rows that one application of the operator advances
 * @param share the part of the signal's variance that this mode (with its conjugate) carries; NaN if not known
 * @param residual how far the data are from confirming the eigenvalue, 0 for fully; NaN if not known
 */
public record Mode(int signal, int stepRows, double real, double imaginary, double share, double residual) {
    public static final int ALL_SIGNALS = -1;

    private static final double LASTING_TURNS = 1_000;

    public double modulus() {
        return Math.hypot(real, imaginary);
    }

    /** The rows that one turn takes; infinite for a mode that does not turn. */
    public double periodRows() {
        return 2 * Math.PI * stepRows / Math.abs(Math.atan2(imaginary, real));
    }

    /** The rows after which the mode has faded to half; infinite for one that does not fade. */
    public double persistenceRows() {
        return modulus() >= 1 ? Double.POSITIVE_INFINITY : stepRows * Math.log(0.5) / Math.log(modulus());
    }

    /** Whether the mode outlasts so many turns that no table could show it fading. */
    public boolean lasts() {
        return persistenceRows() >= LASTING_TURNS * periodRows();
    }
}
