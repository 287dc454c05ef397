package org.krylov.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RidgeRegressionTest {
    @ParameterizedTest
    @ValueSource(ints = {4, 50})
    void solvesTheNormalEquationsHoweverTheRowsAreAdded(int rows) {
        SimpleMatrix x = SimpleMatrix.random_DDRM(rows, 9, -1, 1, new Random(1));
        SimpleMatrix y = SimpleMatrix.random_DDRM(rows, 2, -1, 1, new Random(2));
        SimpleMatrix right = x.transpose()
                .mult(x)
                .plus(0.5, SimpleMatrix.identity(9))
                .solve(x.transpose().mult(y))
                .transpose();
        RidgeRegression byRow = new RidgeRegression(9, 2);
        RidgeRegression otherHalf = new RidgeRegression(9, 2);
        float[][] features = new float[9][rows];
        float[][] outcomes = new float[2][rows];
        for (int row = 0; row < rows; row++) {
            byRow.addWeighted(0.5, x.toArray2()[row], y.toArray2()[row]);
            otherHalf.addWeighted(0.5, x.toArray2()[row], y.toArray2()[row]);
            for (int j = 0; j < 9; j++) {
                features[j][row] = (float) x.get(row, j);
                outcomes[j % 2][row] = (float) y.get(row, j % 2);
            }
        }
        byRow.addAll(otherHalf);
        RidgeRegression byBlock = new RidgeRegression(9, 2);
        byBlock.add(features, outcomes, rows);

        assertThat(new SimpleMatrix(byRow.solve(0.5)).minus(right).normF()).isLessThan(1e-12);
        assertThat(new SimpleMatrix(byBlock.solve(0.5)).minus(right).normF()).isLessThan(1e-5);
    }

    @Test
    void copiesAndZerosNeedNoRidge() {
        RidgeRegression regression = new RidgeRegression(4, 1);
        for (int row = 0; row < 20; row++) {
            regression.add(new double[] {1, 0.1 * row, 0, 0.3 * row}, 5 + row);
        }

        assertThat(regression.solve(0)[0]).containsExactly(new double[] {5, 0, 0, 1 / 0.3}, within(1e-9));
    }
}
