package org.krylov.operator.spectrum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.krylov.run.Monitor;

/**
 * Finds an operator's eigenvalues and judges each against the data, as residual DMD does (Colbrook and Townsend).
 *
 * <p>An operator K takes a state's coordinates z to the next state's, K z. A left eigenvector w gives a function
 * g = wᵀz that should follow g(t + L) = λ<sup>L</sup> g(t). The residual is the root of
 * Σ|g(t + L) − λ<sup>L</sup> g(t)|² / Σ|g(t)|², with L the fewest steps after which two states share no row.
 * Over one step the overlap alone would confirm any eigenvalue, also for white noise. The share is the part of the
 * signal's variance that g explains.
 *
 * @param signal as in {@link Mode}
 * @param stepRows the rows that one application of the operator advances
 * @param windowRows the rows that one state covers
 */
public record Spectrum(int signal, int stepRows, int windowRows) {
    /** The modes of a real operator, given by rows, the largest modulus first. */
    public List<Mode> ofReal(double[][] operator, List<Trajectory> data, Monitor monitor) {
        if (operator.length == 0) {
            return List.of();
        }
        Eigenpairs pairs = new Eigenpairs(CommonOps_DDRM.transpose(new DMatrixRMaj(operator), null));
        List<Mode> modes = new ArrayList<>();
        for (Complex_F64 value : pairs.values()) {
            monitor.checkCancelled();
            if (value.imaginary >= 0) {
                Mode mode = judge(value, pairs.vector(value), data);
                modes.add(mode);
                if (value.imaginary > 0) {
                    modes.add(mode.conjugate());
                }
            }
        }
        return sorted(modes);
    }

    /** The modes of a complex operator, given by the rows of its two parts, the largest modulus first. */
    public List<Mode> ofComplex(double[][] real, double[][] imaginary, List<Trajectory> data, Monitor monitor) {
        int size = real.length;
        if (size == 0) {
            return List.of();
        }
        // As a real matrix of twice the size, K has its own eigenvalues and their conjugates. Adding i·lift first puts
        // all its own in the upper half plane, which tells them apart.
        double lift = 1 + NormOps_DDRM.normF(new DMatrixRMaj(real)) + NormOps_DDRM.normF(new DMatrixRMaj(imaginary));
        DMatrixRMaj transposed = new DMatrixRMaj(2 * size, 2 * size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                double lifted = imaginary[i][j] + (i == j ? lift : 0);
                transposed.set(j, i, real[i][j]);
                transposed.set(size + j, size + i, real[i][j]);
                transposed.set(j, size + i, lifted);
                transposed.set(size + j, i, -lifted);
            }
        }
        Eigenpairs pairs = new Eigenpairs(transposed);
        List<Mode> modes = new ArrayList<>();
        for (Complex_F64 value : pairs.values()) {
            monitor.checkCancelled();
            if (value.imaginary > 0) {
                modes.add(judge(new Complex_F64(value.real, value.imaginary - lift), pairs.vector(value), data));
            }
        }
        return sorted(modes);
    }

    private static List<Mode> sorted(List<Mode> modes) {
        return modes.stream()
                .sorted(Comparator.comparingDouble(Mode::modulus).reversed())
                .toList();
    }

    private Mode judge(Complex_F64 value, double[][] vector, List<Trajectory> data) {
        Eigenfunction function = new Eigenfunction(vector, data);
        int apart = (windowRows + stepRows - 1) / stepRows;
        return new Mode(
                signal,
                stepRows,
                value.real,
                value.imaginary,
                function.share(),
                function.residual(value, apart),
                (long) stepRows * (function.states() - 1) + windowRows,
                windowRows);
    }
}
