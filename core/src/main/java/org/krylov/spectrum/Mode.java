package org.krylov.spectrum;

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
}
