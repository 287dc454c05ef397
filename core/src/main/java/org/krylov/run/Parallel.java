package org.krylov.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/** Spreads numbered pieces of work over a monitor's threads. The pieces never depend on how many there are. */
public final class Parallel {
    private Parallel() {}

    /** Does pieces 0 to {@code count - 1}. A piece must not use the same monitor's threads again. */
    public static void forEach(int count, Monitor monitor, IntConsumer piece) {
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            try {
                for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                    monitor.checkCancelled();
                    piece.accept(i);
                }
            } finally {
                // After a failure the other workers stop too.
                next.set(count);
            }
        };
        int workers = Math.min(count, monitor.threads());
        if (workers <= 1) {
            worker.run();
        } else {
            monitor.runAll(Collections.nCopies(workers, worker));
        }
    }

    /** Like {@link #forEach}, with the results in the pieces' order. */
    public static <T> List<T> map(int count, Monitor monitor, IntFunction<T> piece) {
        List<T> results = new ArrayList<>(Collections.nCopies(count, null));
        forEach(count, monitor, i -> results.set(i, piece.apply(i)));
        return results;
    }
}
