package org.krylov.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.dense.row.CommonOps_DDRM;
import org.krylov.operator.Landmarks;
import org.krylov.operator.ShiftInvert;
import org.krylov.operator.spectrum.Mode;
import org.krylov.operator.spectrum.Spectrum;
import org.krylov.operator.spectrum.Trajectory;
import org.krylov.run.Monitor;

/**
 * The one-step operator whose eigenvalues are read as cycles. The window that forecasts best is often too short to tell
 * cycles apart, so this one has its own, of two seasons. Trend and level are taken off.
 */
final class CycleOperator {
    private static final int SHORTEST_WINDOW = 96;
    private static final int MOST_BLOCKS = 256;
    private static final int MOST_STATES = 4_000;
    private static final int FEWEST_STATES = 12;
    private static final int LANDMARKS = 96;
    private static final int STATES_PER_LANDMARK = 6;

    /** A wide kernel is nearly linear, so that its few landmarks go to cycles and not to their products. */
    private static final double KERNEL_SCALE = 0.1;

    private static final double RIDGE = 1e-6;

    /** Less variance than this around the trend is rounding. */
    private static final double FLAT = 1e-18;

    private CycleOperator() {}

    static List<Mode> modes(History history, int season, int signal, Monitor monitor) {
        History level =
                Pattern.fit(history, history.rows(), Pattern.NO_PROFILE, true).removedFrom(history);
        int longest = Arrays.stream(history.reach()).max().orElse(0);
        int window =
                Math.min(Math.max(SHORTEST_WINDOW, 2 * season), Math.max(longest / 4, Math.min(season, longest / 3)));
        int step = Math.max(1, (window + MOST_BLOCKS - 1) / MOST_BLOCKS);
        int blocks = window / step;
        List<double[]> runs = new ArrayList<>();
        int count = 0;
        for (double[] stretch : level.stretches(0, history.rows())) {
            int length = Math.min(stretch.length / step, MOST_STATES - count + blocks - 1);
            if (length > blocks) {
                runs.add(blockMeans(stretch, step, length));
                count += length - blocks + 1;
            }
        }
        if (blocks < 2
                || count < FEWEST_STATES
                || runs.stream().flatMapToDouble(Arrays::stream).allMatch(x -> x * x < FLAT)) {
            return List.of();
        }
        List<Trajectory> data = trajectories(runs, blocks, count);
        ShiftInvert projection = new ShiftInvert(data.get(0).coordinates()[0].length);
        for (Trajectory run : data) {
            monitor.checkCancelled();
            for (int t = 1; t < run.coordinates().length; t++) {
                projection.add(run.coordinates()[t - 1], run.coordinates()[t], 1);
            }
        }
        double[][] operator =
                CommonOps_DDRM.transpose(projection.solve(RIDGE), null).get2DData();
        return new Spectrum(signal, step, blocks * step).ofReal(operator, data, monitor);
    }

    /** The means of the last so many blocks. */
    private static double[] blockMeans(double[] values, int step, int length) {
        double[] means = new double[length];
        int first = values.length - length * step;
        for (int row = 0; row < length * step; row++) {
            means[row / step] += values[first + row] / step;
        }
        return means;
    }

    private static List<Trajectory> trajectories(List<double[]> runs, int blocks, int count) {
        float[][] states = new float[blocks][count];
        double[][] newest = new double[count][];
        int at = 0;
        for (double[] run : runs) {
            for (int end = blocks; end <= run.length; end++, at++) {
                double sum = 0;
                for (int block = 0; block < blocks; block++) {
                    sum += run[end - 1 - block];
                }
                for (int block = 0; block < blocks; block++) {
                    states[block][at] = (float) (run[end - 1 - block] - sum / blocks);
                }
                newest[at] = new double[] {run[end - 1]};
            }
        }
        int landmarks = Math.min(LANDMARKS, Math.max(FEWEST_STATES / 2, count / STATES_PER_LANDMARK));
        Features features = new Features(states, Landmarks.spread(states, landmarks, 0), KERNEL_SCALE);
        float[][] values = new float[features.size()][count];
        features.of(states, count, values);
        List<Trajectory> data = new ArrayList<>();
        at = 0;
        for (double[] run : runs) {
            double[][] coordinates = new double[run.length - blocks + 1][features.size() - features.linear()];
            for (double[] state : coordinates) {
                int position = at++;
                Arrays.setAll(state, j -> values[features.linear() + j][position]);
            }
            data.add(new Trajectory(coordinates, Arrays.copyOfRange(newest, at - coordinates.length, at)));
        }
        return data;
    }
}
