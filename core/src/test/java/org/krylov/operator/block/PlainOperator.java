package org.krylov.operator.block;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;

/**
 * One block operator as docs/method.md states it: in doubles, a state at a time, with whole matrices. It is the oracle for
 * the tuned loops, and shares only the landmarks with them.
 */
final class PlainOperator {
    private static final double SHIFT = 1.25;

    private final double[][] landmarks;
    private final SimpleMatrix whitening;
    private final SimpleMatrix matrix;

    /** @param states by row, in the kernel's coordinates; null where there is none */
    PlainOperator(double[][] landmarks, double[][] states, int step, double ridge) {
        this.landmarks = landmarks;
        int rank = landmarks.length;
        SimpleMatrix gram = new SimpleMatrix(
                Arrays.stream(landmarks).map(this::kernelValues).toArray(double[][]::new));
        var eigen = gram.eig();
        whitening = new SimpleMatrix(rank, rank);
        for (int k = 0; k < rank; k++) {
            whitening.setColumn(k, eigen.getEigenVector(k).divide(Math.sqrt(eigen.getEigenvalue(k).real)));
        }
        SimpleMatrix now = new SimpleMatrix(0, rank);
        SimpleMatrix later = new SimpleMatrix(0, rank);
        for (int cell = 0; cell < rank; cell++) {
            List<Integer> starts = starts(cell, states, step);
            for (int push = 0; push < CellSums.DEPTH && !starts.isEmpty(); push++) {
                now = now.concatRows(weightedMean(starts, push * step, states));
                later = later.concatRows(weightedMean(starts, (push + 1) * step, states));
            }
        }
        SimpleMatrix identity = SimpleMatrix.identity(rank);
        now = now.concatRows(identity.scale(now.normF() * Math.sqrt(ridge / rank)));
        later = later.concatRows(identity.scale(0));
        matrix = identity.scale(SHIFT)
                .minus(now.scale(SHIFT).minus(later).solve(now).invert());
    }

    double abnormality(double[] before, double[] state) {
        SimpleMatrix predicted = coordinates(before).mult(matrix);
        double error = Math.sqrt(1 - 2 * predicted.dot(coordinates(state)) + predicted.dot(predicted));
        return Math.sqrt(Math.log(1 + error / coordinates(state).mult(matrix).normF()));
    }

    private List<Integer> starts(int cell, double[][] states, int step) {
        return IntStream.range(0, states.length - CellSums.DEPTH * step)
                .filter(row ->
                        IntStream.rangeClosed(0, CellSums.DEPTH).allMatch(push -> states[row + push * step] != null))
                .filter(row -> nearest(states[row]) == cell)
                .boxed()
                .toList();
    }

    private int nearest(double[] state) {
        double[] values = kernelValues(state);
        return IntStream.range(0, values.length)
                .boxed()
                .max(Comparator.comparingDouble(j -> values[j]))
                .orElseThrow();
    }

    private SimpleMatrix weightedMean(List<Integer> starts, int ahead, double[][] states) {
        return starts.stream()
                .map(row -> coordinates(states[row + ahead]))
                .reduce(SimpleMatrix::plus)
                .orElseThrow()
                .divide(Math.sqrt(starts.size()));
    }

    private SimpleMatrix coordinates(double[] state) {
        return new SimpleMatrix(new double[][] {kernelValues(state)}).mult(whitening);
    }

    private double[] kernelValues(double[] state) {
        return Arrays.stream(landmarks)
                .mapToDouble(landmark -> Math.exp(-IntStream.range(0, state.length)
                        .mapToDouble(d -> Math.pow(state[d] - landmark[d], 2))
                        .sum()))
                .toArray();
    }
}
