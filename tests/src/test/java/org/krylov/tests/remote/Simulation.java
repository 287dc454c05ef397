package org.krylov.tests.remote;

import java.io.Serializable;
import java.util.SplittableRandom;

/** A table of any size that is computed, not stored: interleaved machines, each with one noisy cycle. */
public record Simulation(int groups, int rowsPerGroup) implements Serializable {
    public static final String STEP = "Step";
    public static final String MACHINE = "Machine";
    public static final String VALUE = "Value";

    public long size() {
        return (long) groups * rowsPerGroup;
    }

    public long step(long row) {
        return row / groups;
    }

    public String machine(long row) {
        return "M" + row % groups;
    }

    public double value(long row) {
        double period = 40 + row % groups % 23;
        return Math.sin(2 * Math.PI * step(row) / period) + 0.1 * new SplittableRandom(row).nextGaussian();
    }
}
