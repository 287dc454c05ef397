package org.krylov.operator;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.krylov.math.RowLoops;

/** Spreads landmarks over a cloud of states by k-means++ seeding. */
public final class Landmarks {
    /** A state this near to a landmark, relative to the cloud's mean squared radius, is the same state. */
    private static final float SAME_STATE = 1e-6f;

    private Landmarks() {}

    /** The positions of up to {@code count} of the states, which are given one array each. */
    public static int[] spread(double[][] states, int count, long seed) {
        float[][] coordinates = new float[states[0].length][states.length];
        for (int i = 0; i < states.length; i++) {
            for (int d = 0; d < coordinates.length; d++) {
                coordinates[d][i] = (float) states[i][d];
            }
        }
        return spread(coordinates, count, seed);
    }

    /**
     * The positions of up to {@code count} of the states, which are given one array per coordinate; fewer when no
     * distinct state is left.
     *
     * <p>Each draw is a race in which a state's speed is its squared distance from the landmarks so far. That has the
     * odds of the usual cumulative draw, but rounding in the data all but never changes the winner.
     */
    public static int[] spread(float[][] coordinates, int count, long seed) {
        int states = coordinates[0].length;
        SplittableRandom random = new SplittableRandom(seed);
        float[] luck = new float[2 * states];
        for (int i = 0; i < states; i++) {
            luck[i] = (float) (-1 / Math.log(random.nextDouble(Double.MIN_NORMAL, 1)));
            luck[states + i] = luck[i];
        }
        float[] gap = new float[states];
        float[] distance = new float[states];
        Arrays.fill(gap, Float.MAX_VALUE);
        int[] chosen = new int[count];
        int found = 0;
        float same = 0;
        int next = random.nextInt(states);
        while (next >= 0 && found < count) {
            chosen[found++] = next;
            RowLoops.distances(coordinates, state(coordinates, next), distance, states);
            RowLoops.lower(gap, distance, states);
            if (found == 1) {
                same = SAME_STATE * mean(gap);
            }
            next = winner(gap, same, luck, random.nextInt(states));
        }
        return Arrays.copyOf(chosen, found);
    }

    /** One state out of arrays per coordinate. */
    public static float[] state(float[][] coordinates, int position) {
        float[] state = new float[coordinates.length];
        for (int d = 0; d < state.length; d++) {
            state[d] = coordinates[d][position];
        }
        return state;
    }

    private static int winner(float[] gap, float same, float[] luck, int turn) {
        int winner = -1;
        float best = 0;
        for (int i = 0; i < gap.length; i++) {
            float speed = gap[i] * luck[turn + i];
            if (speed > best && gap[i] > same) {
                best = speed;
                winner = i;
            }
        }
        return winner;
    }

    private static float mean(float[] values) {
        double sum = 0;
        for (float value : values) {
            sum += value;
        }
        return (float) (sum / values.length);
    }
}
