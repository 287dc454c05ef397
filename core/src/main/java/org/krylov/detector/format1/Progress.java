package org.krylov.detector.format1;

import java.util.concurrent.atomic.AtomicInteger;
import org.krylov.run.Monitor;

/** Counts the steps that several threads finish. */
final class Progress {
    private final Monitor monitor;
    private final int steps;
    private final String activity;
    private final AtomicInteger done = new AtomicInteger();

    Progress(Monitor monitor, int steps, String activity) {
        this.monitor = monitor;
        this.steps = steps;
        this.activity = activity;
    }

    void advance() {
        monitor.progress((double) done.incrementAndGet() / steps, activity);
    }
}
