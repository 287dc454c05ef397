package org.krylov.benchmarks;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;

/** Time in seconds; on the wall, unless a method says otherwise. */
final class Stopwatch {
    private static final int MOST_WARM_UPS = 15;

    /** The share of a run's time that the compiler may take once the code counts as warm. */
    private static final double SETTLED = 0.05;

    private Stopwatch() {}

    /** Repeats the work until Java's compiler is done with it. Until then, that takes a core of its own. */
    static void warmUp(Runnable work) {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        for (int run = 0; run < MOST_WARM_UPS; run++) {
            long before = compiler.getTotalCompilationTime();
            double seconds = time(work);
            if ((compiler.getTotalCompilationTime() - before) / 1e3 <= SETTLED * seconds) {
                return;
            }
        }
    }

    static double time(Runnable work) {
        // Earlier work's garbage is not this work's cost.
        System.gc();
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    static double median(int rounds, Runnable work) {
        return medians(rounds, List.of(work))[0];
    }

    /** The pieces of work take turns, so that a slow spell of the machine meets all of them. */
    static double[] medians(int rounds, List<Runnable> works) {
        double[][] seconds = new double[works.size()][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int work = 0; work < seconds.length; work++) {
                seconds[work][round] = time(works.get(work));
            }
        }
        return Arrays.stream(seconds)
                .mapToDouble(times -> Arrays.stream(times).sorted().toArray()[rounds / 2])
                .toArray();
    }

    /** The calling thread's processor time so far, which other work on the machine disturbs less than the time on the wall. */
    static double threadSeconds() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
    }
}
