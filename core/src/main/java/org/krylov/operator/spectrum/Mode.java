package org.krylov.operator.spectrum;

/**
 * One eigenvalue of a learnt operator.
 *
 * @param signal the signal that the operator models, or {@link #ALL_SIGNALS}
 * @param stepRows the rows that one application of the operator advances
 * @param share the part of the signal's variance that this mode (with its conjugate) carries; NaN if not known
 * @param residual how far the data are from confirming the eigenvalue, 0 for fully; NaN if not known
 * @param rows how many rows it was judged on; 0 if not known
 * @param windowRows the rows that one state covers; 0 if not known
 */
public record Mode(
        int signal,
        int stepRows,
        double real,
        double imaginary,
        double share,
        double residual,
        long rows,
        int windowRows) {
    public static final int ALL_SIGNALS = -1;

    private static final double LASTING_TURNS = 1_000;

    private static final double STANDARD_ERRORS = 2;

    /** Frequencies that part by fewer turns over all rows are the same, however exact the data. */
    private static final double UNSEEN_TURNS = 0.02;

    public Mode(int signal, int stepRows, double real, double imaginary, double share, double residual) {
        this(signal, stepRows, real, imaginary, share, residual, 0, 0);
    }

    /** The same eigenvalue under another signal's number. */
    public Mode of(int otherSignal) {
        return new Mode(otherSignal, stepRows, real, imaginary, share, residual, rows, windowRows);
    }

    Mode conjugate() {
        return new Mode(signal, stepRows, real, -imaginary, share, residual, rows, windowRows);
    }

    public double modulus() {
        return Math.hypot(real, imaginary);
    }

    /** The rows that one turn takes; infinite for a mode that does not turn. */
    public double periodRows() {
        return 2 * Math.PI * stepRows / Math.abs(Math.atan2(imaginary, real));
    }

    /** How many turns it was judged on; NaN if not known. */
    double turns() {
        return rows > 0 ? rows / periodRows() : Double.NaN;
    }

    /**
     * By how many turns per row its frequency may be off; infinite or NaN if not known. The residual is about the angle by
     * which the phase strays over one window, and over the rows these average out.
     */
    double doubt() {
        return STANDARD_ERRORS * residual / (2 * Math.PI * Math.sqrt((double) rows * windowRows)) + UNSEEN_TURNS / rows;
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
