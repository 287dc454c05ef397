package org.krylov.run;

import java.nio.file.Path;
import java.util.List;

/** The host's side of a run: it shows progress, can cancel, and lends threads. Any thread may call it. */
public interface Monitor {
    /** Shows nothing, never cancels and lends no thread. */
    Monitor SILENT = new Monitor() {};

    /** Reports the share of the run that is done, from 0 to 1. */
    default void progress(double done, String activity) {}

    /** Throws {@link java.util.concurrent.CancellationException} once the user has cancelled. Cheap to call. */
    default void checkCancelled() {}

    /** How many tasks {@link #runAll} runs at once. */
    default int threads() {
        return 1;
    }

    /** Runs the tasks and returns when all have ended; passes on the first failure. See {@link Parallel}. */
    default void runAll(List<Runnable> tasks) {
        tasks.forEach(Runnable::run);
    }

    /** Where tables that are too large for memory are kept during the run. */
    default Path temporaryFolder() {
        return Path.of(System.getProperty("java.io.tmpdir"));
    }

    /** A monitor whose progress from 0 to 1 is this one's from {@code from} to {@code to}. */
    default Monitor part(double from, double to) {
        Monitor whole = this;
        return new Monitor() {
            @Override
            public void progress(double done, String activity) {
                whole.progress(from + done * (to - from), activity);
            }

            @Override
            public void checkCancelled() {
                whole.checkCancelled();
            }

            @Override
            public Path temporaryFolder() {
                return whole.temporaryFolder();
            }

            @Override
            public int threads() {
                return whole.threads();
            }

            @Override
            public void runAll(List<Runnable> tasks) {
                whole.runAll(tasks);
            }
        };
    }

    /** A monitor for one of several tasks that run side by side: it cancels with this one and does nothing else. */
    default Monitor serial() {
        Monitor whole = this;
        return new Monitor() {
            @Override
            public void checkCancelled() {
                whole.checkCancelled();
            }

            @Override
            public Path temporaryFolder() {
                return whole.temporaryFolder();
            }
        };
    }
}
