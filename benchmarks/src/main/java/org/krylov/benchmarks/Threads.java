package org.krylov.benchmarks;

import java.util.List;
import java.util.function.IntFunction;
import org.krylov.run.Monitor;
import org.krylov.run.Parallel;
import org.krylov.settings.Limits;
import picocli.CommandLine.Option;

/** The option that spreads a benchmark's independent cases over threads. No result depends on it. */
final class Threads {
    private static final int MOST = 1_024;

    @Option(names = "--threads", paramLabel = "N", description = "Cases that run at once (default: one per core).")
    int count = Runtime.getRuntime().availableProcessors();

    <T> List<T> map(int cases, IntFunction<T> work) {
        Limits.require("The number of threads", count, 1, MOST);
        return Parallel.map(cases, monitor(count), work);
    }

    static Monitor monitor(int count) {
        return new Monitor() {
            @Override
            public int threads() {
                return count;
            }

            @Override
            public void runAll(List<Runnable> tasks) {
                tasks.parallelStream().forEach(Runnable::run);
            }
        };
    }
}
