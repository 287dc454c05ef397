package org.krylov.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.krylov.run.Monitor;

/** The command line's side of a run: progress on standard error, Ctrl-C, and threads. */
final class Host implements Monitor {
    private static final long SILENCE = TimeUnit.SECONDS.toNanos(2);
    private static final long SCREEN_PAUSE = TimeUnit.MILLISECONDS.toNanos(200);
    private static final long LOG_PAUSE = TimeUnit.SECONDS.toNanos(5);
    private static final long PATIENCE_SECONDS = 1;

    private final Terminal terminal;
    private final LongSupplier clock;
    private final CountDownLatch finished = new CountDownLatch(1);
    private final ExecutorService pool = Executors.newCachedThreadPool();
    private volatile long nextReport;
    private volatile boolean cancelled;
    private volatile boolean writing;
    private volatile boolean quiet;
    private int threads = 1;

    Host(Terminal terminal) {
        this(terminal, System::nanoTime);
    }

    /** @param clock in nanoseconds */
    Host(Terminal terminal, LongSupplier clock) {
        this.terminal = terminal;
        this.clock = clock;
        nextReport = clock.getAsLong() + SILENCE;
    }

    void configure(int threadCount, boolean withoutProgress) {
        threads = threadCount;
        quiet = withoutProgress;
    }

    /** From now on there may be unfinished files, which the run must get the time to remove. */
    void startWriting() {
        writing = true;
        checkCancelled();
    }

    /** From now on, a line of progress would end up among the results. */
    void silence() {
        quiet = true;
    }

    /** Holds up the end of the process, as after Ctrl-C, until the run has cleared up. */
    void cancelAndWait() {
        cancelled = true;
        try {
            finished.await(writing ? 10 * PATIENCE_SECONDS : PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    void finish() {
        pool.shutdown();
        finished.countDown();
    }

    @Override
    public void progress(double done, String activity) {
        long now = clock.getAsLong();
        if (!quiet && now - nextReport >= 0) {
            nextReport = now + (terminal.isInteractive() ? SCREEN_PAUSE : LOG_PAUSE);
            terminal.status((int) (100 * done) + "% " + Terminal.printable(activity));
        }
    }

    @Override
    public void checkCancelled() {
        if (cancelled) {
            throw new CancellationException();
        }
    }

    @Override
    public int threads() {
        return threads;
    }

    @Override
    public void runAll(List<Runnable> tasks) {
        List<CompletableFuture<Void>> running = new ArrayList<>();
        tasks.forEach(task -> running.add(CompletableFuture.runAsync(task, pool)));
        try {
            CompletableFuture.allOf(running.toArray(CompletableFuture[]::new)).join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }
}
