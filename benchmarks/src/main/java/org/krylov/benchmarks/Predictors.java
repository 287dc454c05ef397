package org.krylov.benchmarks;

import java.util.Arrays;
import java.util.List;
import org.deeplearning4j.nn.conf.NeuralNetConfiguration;
import org.deeplearning4j.nn.conf.layers.LSTM;
import org.deeplearning4j.nn.conf.layers.OutputLayer;
import org.deeplearning4j.nn.conf.layers.recurrent.LastTimeStep;
import org.deeplearning4j.nn.multilayer.MultiLayerNetwork;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.krylov.series.Series;
import org.krylov.settings.Scaling;
import org.krylov.state.SignalScale;
import org.nd4j.linalg.activations.Activation;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.linalg.learning.config.Adam;
import org.nd4j.linalg.lossfunctions.LossFunctions.LossFunction;

/** The paper's two rivals. Each predicts a value from the p before it, and a row's score is the size of its error. */
final class Predictors {
    private static final int UNITS = 10;
    private static final int EPOCHS = 500;
    private static final double LEARNING_RATE = 0.01;
    private static final long SEED = 1;

    private Predictors() {}

    /** By least squares and without an intercept, as the paper writes it. */
    static double[] autoregression(double[] values, int trainingRows, int window) {
        DMatrixRMaj weights = new DMatrixRMaj(window, 1);
        CommonOps_DDRM.solve(
                new DMatrixRMaj(windows(values, trainingRows, window)),
                new DMatrixRMaj(Arrays.copyOfRange(values, window, trainingRows)),
                weights);
        DMatrixRMaj all = new DMatrixRMaj(windows(values, values.length, window));
        return errors(values, CommonOps_DDRM.mult(all, weights, null).data);
    }

    /** One layer with tanh and a linear output, trained on standardised values by full-batch Adam. */
    static double[] lstm(double[] raw, int trainingRows, int window) {
        SignalScale scale = SignalScale.fit(List.of(Series.of(raw).slice(0, trainingRows)), Scaling.STANDARD);
        double[] values = Arrays.stream(raw).map(value -> scale.apply(0, value)).toArray();
        MultiLayerNetwork network = new MultiLayerNetwork(new NeuralNetConfiguration.Builder()
                .seed(SEED)
                .updater(new Adam(LEARNING_RATE))
                .list()
                .layer(new LastTimeStep(new LSTM.Builder()
                        .nIn(1)
                        .nOut(UNITS)
                        .activation(Activation.TANH)
                        .build()))
                .layer(new OutputLayer.Builder(LossFunction.MSE)
                        .nIn(UNITS)
                        .nOut(1)
                        .activation(Activation.IDENTITY)
                        .build())
                .build());
        network.init();
        INDArray inputs = sequences(values, trainingRows, window);
        INDArray targets = Nd4j.createFromArray(Arrays.copyOfRange(values, window, trainingRows))
                .reshape(-1, 1);
        for (int epoch = 0; epoch < EPOCHS; epoch++) {
            network.fit(inputs, targets);
        }
        return errors(
                values, network.output(sequences(values, values.length, window)).toDoubleVector());
    }

    private static INDArray sequences(double[] values, int rows, int window) {
        return Nd4j.createFromArray(windows(values, rows, window)).reshape(-1, 1, window);
    }

    /** What precedes each of the rows {@code window..rows-1}. */
    private static double[][] windows(double[] values, int rows, int window) {
        double[][] windows = new double[rows - window][];
        Arrays.setAll(windows, start -> Arrays.copyOfRange(values, start, start + window));
        return windows;
    }

    private static double[] errors(double[] values, double[] predictions) {
        int window = values.length - predictions.length;
        double[] errors = new double[values.length];
        Arrays.setAll(errors, row -> row < window ? Double.NaN : Math.abs(values[row] - predictions[row - window]));
        return errors;
    }
}
