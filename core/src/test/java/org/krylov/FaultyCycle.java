package org.krylov;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/**
 * A noisy cycle of 40 to 200 rows with one fault, which starts some way after the normal rows.
 *
 * @param course the values without noise and fault
 * @param to the row after the fault's last
 */
public record FaultyCycle(double[] values, double[] course, double noise, int from, int to) {
    public static final int NORMAL_ROWS = 3_000;
    public static final int ROWS = 4_500;
    public static final List<String> KINDS =
            List.of("spike", "dip", "high", "low", "lasting change", "frozen", "noisy", "pattern");

    /** Even seeds give a whole period. */
    public static FaultyCycle of(String kind, long seed) {
        Random random = new Random(seed * 7_919 + kind.hashCode());
        double period = 40 + random.nextInt(160) + (seed % 2 == 0 ? 0 : random.nextDouble());
        double noise = 0.05 + 0.1 * random.nextDouble();
        double start = random.nextDouble() * period;
        double overtone = 0.5 * random.nextDouble();
        DoubleUnaryOperator shape = row -> {
            double angle = 2 * Math.PI * (row + start) / period;
            return 10 + Math.sin(angle) + overtone * Math.sin(2 * angle + 1);
        };
        int from = NORMAL_ROWS + 400 + random.nextInt(400);
        int to =
                switch (kind) {
                    case "spike", "dip" -> from + 1;
                    case "lasting change" -> ROWS;
                    default -> from + 40 + random.nextInt(80);
                };
        double[] course = new double[ROWS];
        double[] values = new double[ROWS];
        for (int row = 0; row < ROWS; row++) {
            course[row] = shape.applyAsDouble(row);
            values[row] = course[row] + noise * random.nextGaussian();
            if (row >= from && row < to) {
                values[row] = switch (kind) {
                    case "spike" -> values[row] + 12 * noise;
                    case "dip" -> values[row] - 12 * noise;
                    case "high", "lasting change" -> values[row] + 8 * noise;
                    case "low" -> values[row] - 8 * noise;
                    case "frozen" -> values[from];
                    case "noisy" -> values[row] + 5 * noise * random.nextGaussian();
                    default -> values[row] - course[row] + shape.applyAsDouble(from + 3.0 * (row - from));
                };
            }
        }
        return new FaultyCycle(values, course, noise, from, to);
    }

    public boolean isFaulty(int row) {
        return row >= from && row < to;
    }
}
