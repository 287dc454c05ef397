package org.krylov.operator.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.ejml.dense.row.CommonOps_DDRM;
import org.krylov.math.MovingMeans;
import org.krylov.math.RowLoops;
import org.krylov.operator.ShiftInvert;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.state.Embedding;
import org.krylov.state.SignalScale;
import org.krylov.state.States;

/**
 * The one-step operator whose eigenvalues are read as one signal's cycles. A window that forecasts or detects well is
 * often too short to tell cycles apart, so this one has its own, of two seasons. It acts on the windows' principal
 * components: a kernel's further eigenfunctions would be products of cycles, which the signal does not hold.
 */
public final class CycleOperator {
    private static final int SHORTEST_WINDOW = 96;
    private static final int MOST_BLOCKS = 256;
    private static final int MOST_STATES = 4_000;
    private static final int FEWEST_STATES = 12;
    private static final int MOST_COMPONENTS = 64;
    private static final int FEWEST_COMPONENTS = 6;

    /** With fewer, the components would single out peaks of the noise. */
    private static final int STATES_PER_COMPONENT = 20;

    private static final int POWER_STEPS = 2;

    /** A direction that keeps less of its length when the earlier ones are taken off is the rounding of floats. */
    private static final double NEW_DIRECTION = 1e-5;

    private static final double RIDGE = 1e-9;

    /** Less variance than this is rounding. */
    private static final double FLAT = 1e-18;

    private CycleOperator() {}

    /**
     * @param stretches unbroken runs of values without a trend, scaled to a deviation of about 1
     * @param season in rows; 0 if none is known
     * @param signal as in {@link Mode}
     */
    public static List<Mode> modes(List<double[]> stretches, int season, int signal, Monitor monitor) {
        int longest = stretches.stream().mapToInt(values -> values.length).max().orElse(0);
        int window =
                Math.min(Math.max(SHORTEST_WINDOW, 2 * season), Math.max(longest / 4, Math.min(season, longest / 3)));
        int step = Math.max(1, (window + MOST_BLOCKS - 1) / MOST_BLOCKS);
        int blocks = window / step;
        List<Series> runs = new ArrayList<>();
        int count = 0;
        for (double[] stretch : stretches) {
            int length = Math.min(stretch.length / step, MOST_STATES - count + blocks - 1);
            if (length > blocks) {
                runs.add(Series.of(MovingMeans.ofBlocks(
                        Arrays.copyOfRange(stretch, stretch.length - length * step, stretch.length), step)));
                count += length - blocks + 1;
            }
        }
        if (blocks < 2
                || count < FEWEST_STATES
                || runs.stream()
                        .flatMapToDouble(run -> Arrays.stream(run.channel(0)))
                        .allMatch(x -> x * x < FLAT)) {
            return List.of();
        }
        List<Trajectory> data = trajectories(runs, blocks, count, monitor);
        int size = data.get(0).coordinates()[0].length;
        if (size == 0) {
            return List.of();
        }
        ShiftInvert projection = new ShiftInvert(size);
        for (Trajectory run : data) {
            for (int t = 1; t < run.coordinates().length; t++) {
                projection.add(run.coordinates()[t - 1], run.coordinates()[t], 1);
            }
        }
        double[][] operator =
                CommonOps_DDRM.transpose(projection.solve(RIDGE), null).get2DData();
        return new Spectrum(signal, step, blocks * step).ofReal(operator, data, monitor);
    }

    private static List<Trajectory> trajectories(List<Series> runs, int blocks, int count, Monitor monitor) {
        float[][] byState = new float[count][blocks];
        float[][] byBlock = new float[blocks][count];
        double[][] newest = new double[count][];
        double[] window = new double[blocks];
        int at = 0;
        for (Series run : runs) {
            States states = new States(run, new Embedding(blocks, 1, false), SignalScale.none(1));
            for (int row = states.first(0); row < run.rows(); row++, at++) {
                states.read(row, window);
                for (int block = 0; block < blocks; block++) {
                    byState[at][block] = (float) window[block];
                    byBlock[block][at] = byState[at][block];
                }
                newest[at] = new double[] {window[0]};
            }
        }
        float[][] components = components(byState, byBlock, monitor);
        List<Trajectory> data = new ArrayList<>();
        at = 0;
        for (Series run : runs) {
            double[][] coordinates = new double[run.rows() - blocks + 1][components.length];
            for (double[] state : coordinates) {
                int position = at++;
                Arrays.setAll(state, j -> components[j][position]);
            }
            data.add(new Trajectory(coordinates, Arrays.copyOfRange(newest, at - coordinates.length, at)));
        }
        return data;
    }

    /** The states' coordinates along the directions that hold most of their power, by subspace iteration. */
    private static float[][] components(float[][] byState, float[][] byBlock, Monitor monitor) {
        int count = byState.length;
        int blocks = byBlock.length;
        int wanted = Math.min(MOST_COMPONENTS, Math.max(FEWEST_COMPONENTS, count / STATES_PER_COMPONENT));
        float[][] components = new float[Math.min(blocks, wanted)][count];
        SplittableRandom random = new SplittableRandom(0);
        for (float[] component : components) {
            for (int i = 0; i < count; i++) {
                component[i] = random.nextFloat() - 0.5f;
            }
        }
        for (int step = 0; step < POWER_STEPS; step++) {
            monitor.checkCancelled();
            float[][] directions = new float[components.length][blocks];
            RowLoops.combine(byState, components, 0, directions, blocks);
            directions = orthonormal(directions);
            components = new float[directions.length][count];
            RowLoops.combine(byBlock, directions, 0, components, count);
        }
        return components;
    }

    /** Gram and Schmidt's, each twice over, which mends what the floats round. */
    private static float[][] orthonormal(float[][] directions) {
        List<float[]> kept = new ArrayList<>();
        for (float[] direction : directions) {
            double before = dot(direction, direction);
            for (int turn = 0; turn < 2 * kept.size(); turn++) {
                float[] earlier = kept.get(turn % kept.size());
                float overlap = (float) dot(direction, earlier);
                for (int i = 0; i < direction.length; i++) {
                    direction[i] -= overlap * earlier[i];
                }
            }
            double length = Math.sqrt(dot(direction, direction));
            if (length > NEW_DIRECTION * Math.sqrt(before)) {
                for (int i = 0; i < direction.length; i++) {
                    direction[i] /= (float) length;
                }
                kept.add(direction);
            }
        }
        return kept.toArray(float[][]::new);
    }

    private static double dot(float[] a, float[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (double) a[i] * b[i];
        }
        return sum;
    }
}
