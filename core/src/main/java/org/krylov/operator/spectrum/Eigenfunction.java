package org.krylov.operator.spectrum;

import static org.krylov.math.Vectors.dot;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.Complex_F64;

/** The values that one eigenfunction takes on the data, and what they say of its eigenvalue. */
final class Eigenfunction {
    /** A real or imaginary part with less than this share of the function's power is rounding. */
    private static final double NEGLIGIBLE = 1e-12;

    private final List<Trajectory> data;
    private final double[] real;
    private final double[] imaginary;

    Eigenfunction(double[][] vector, List<Trajectory> data) {
        this.data = data;
        int states = data.stream().mapToInt(run -> run.coordinates().length).sum();
        real = new double[states];
        imaginary = new double[states];
        int at = 0;
        for (Trajectory run : data) {
            for (double[] state : run.coordinates()) {
                real[at] = dot(vector[0], state);
                imaginary[at++] = dot(vector[1], state);
            }
        }
    }

    int states() {
        return real.length;
    }

    /** How far g(t + steps) is from λ<sup>steps</sup> g(t), relative to g; NaN where no run is that long. */
    double residual(Complex_F64 value, int steps) {
        double modulus = Math.pow(value.getMagnitude(), steps);
        double angle = steps * Math.atan2(value.imaginary, value.real);
        double a = modulus * Math.cos(angle);
        double b = modulus * Math.sin(angle);
        double error = 0;
        double power = 0;
        int start = 0;
        for (Trajectory run : data) {
            int end = start + run.coordinates().length;
            for (int t = start; t + steps < end; t++) {
                double re = real[t + steps] - (a * real[t] - b * imaginary[t]);
                double im = imaginary[t + steps] - (a * imaginary[t] + b * real[t]);
                error += re * re + im * im;
                power += real[t] * real[t] + imaginary[t] * imaginary[t];
            }
            start = end;
        }
        double residual = Math.sqrt(error / power);
        return Double.isFinite(residual) ? residual : Double.NaN;
    }

    /** R² of the signal on the function's two parts, as a mean over the signals that vary; NaN if none does. */
    double share() {
        double floor = NEGLIGIBLE * (dot(real, real) + dot(imaginary, imaginary));
        double[] first = unit(centred(real), floor);
        double[] second = centred(imaginary);
        double overlap = dot(first, second);
        Arrays.setAll(second, t -> second[t] - overlap * first[t]);
        double[] across = unit(second, floor);
        double[][] values =
                data.stream().flatMap(run -> Arrays.stream(run.values())).toArray(double[][]::new);
        double sum = 0;
        int varying = 0;
        for (int signal = 0; values.length > 0 && signal < values[0].length; signal++) {
            double[] column = new double[values.length];
            for (int t = 0; t < column.length; t++) {
                column[t] = values[t][signal] - values[0][signal];
            }
            column = centred(column);
            double variance = dot(column, column);
            if (variance > 0) {
                sum += (Math.pow(dot(column, first), 2) + Math.pow(dot(column, across), 2)) / variance;
                varying++;
            }
        }
        return Math.min(1, sum / varying);
    }

    private static double[] centred(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        double mean = sum / values.length;
        double[] centred = new double[values.length];
        Arrays.setAll(centred, t -> values[t] - mean);
        return centred;
    }

    private static double[] unit(double[] values, double floor) {
        double power = dot(values, values);
        double factor = power > floor ? 1 / Math.sqrt(power) : 0;
        Arrays.setAll(values, t -> values[t] * factor);
        return values;
    }
}
