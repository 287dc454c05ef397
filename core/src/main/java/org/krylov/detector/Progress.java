package org.krylov.detector;

import java.util.concurrent.atomic.AtomicInteger;
import org.krylov.run.Monitor;

/** Counts the steps that several threads finish. */
public final class Progress {
    private final Monitor monitor;
    private final int steps;
    private final String activity;
    private final AtomicInteger done = new AtomicInteger();

    public Progress(Monitor monitor, int steps, String activity) {
        this.monitor = monitor;
        this.steps = steps;
        this.activity = activity;
    }

    public void advance() {
        monitor.progress((double) done.incrementAndGet() / steps, activity);
    }
}
