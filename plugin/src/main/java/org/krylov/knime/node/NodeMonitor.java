package org.krylov.knime.node;

import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.util.FileUtil;
import org.krylov.run.Monitor;

/** Shows the core's progress on the node, passes on cancelling, and lends threads from KNIME's pool. */
final class NodeMonitor implements Monitor {
    private final ExecutionMonitor node;

    /** Found now, because only the node's own thread knows its workflow. */
    private final Path temporaryFolder = FileUtil.getWorkflowTempDir().toPath();

    NodeMonitor(ExecutionMonitor node) {
        this.node = node;
    }

    @Override
    public void progress(double done, String activity) {
        node.setProgress(done, activity);
    }

    @Override
    public void checkCancelled() {
        try {
            node.checkCanceled();
        } catch (CanceledExecutionException cancelled) {
            throw new CancellationException(cancelled.getMessage());
        }
    }

    @Override
    public Path temporaryFolder() {
        return temporaryFolder;
    }

    @Override
    public int threads() {
        int limit = KNIMEConstants.GLOBAL_THREAD_POOL.getMaxThreads();
        return Math.max(1, Math.min(limit, Runtime.getRuntime().availableProcessors()));
    }

    /**
     * The calling thread works through the tasks, and the pool's threads join in as its limit allows. So a node never
     * waits for a thread that other nodes hold.
     */
    @Override
    public void runAll(List<Runnable> tasks) {
        Queue<Runnable> waiting = new ConcurrentLinkedQueue<>(tasks);
        Semaphore ended = new Semaphore(0);
        AtomicReference<@Nullable Throwable> firstFailure = new AtomicReference<>();
        Runnable worker = () -> {
            for (Runnable task = waiting.poll(); task != null; task = waiting.poll()) {
                try {
                    task.run();
                } catch (RuntimeException | Error failure) {
                    firstFailure.compareAndSet(null, failure);
                } finally {
                    ended.release();
                }
            }
        };
        for (int helpers = Math.min(tasks.size(), threads()) - 1; helpers > 0; helpers--) {
            KNIMEConstants.GLOBAL_THREAD_POOL.enqueue(worker);
        }
        worker.run();
        // Cancelling interrupts this thread, but the tasks' files must stay open until they too have noticed it.
        ended.acquireUninterruptibly(tasks.size());
        Throwable failure = firstFailure.get();
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }
}
