package org.krylov.series.group;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.krylov.run.Monitor;
import org.krylov.run.Parallel;

/** Shares out the threads over a table's groups, and reports the progress by their rows. */
final class GroupRun {
    /** The most values that the groups in work may hold together. */
    private static final long CELLS_AT_ONCE = 2_000_000;

    private final List<Group> groups;
    private final int channels;
    private final Monitor monitor;
    private final String activity;
    private final double rows;
    private long done;

    GroupRun(List<Group> groups, int channels, Monitor monitor, String activity) {
        this.groups = groups;
        this.channels = channels;
        this.monitor = monitor;
        this.activity = activity;
        rows = Math.max(1, groups.stream().mapToLong(Group::rows).sum());
    }

    /** @param waiting the most results that are held before they are taken */
    <T> void run(int waiting, BiFunction<Group, Monitor, T> work, Consumer<T> taker) {
        monitor.progress(0, activity);
        Monitor serial = monitor.serial();
        int first = 0;
        while (first < groups.size()) {
            int end = first;
            while (end < groups.size() && end - first < waiting && isSmall(groups.get(end))) {
                end++;
            }
            List<Group> batch = groups.subList(first, Math.max(end, first + 1));
            if (batch.size() > 1 && 2 * batch.size() > monitor.threads()) {
                Parallel.map(batch.size(), monitor, i -> counted(work, batch.get(i), serial))
                        .forEach(taker);
            } else {
                for (Group group : batch) {
                    monitor.checkCancelled();
                    Monitor part = monitor.part(done / rows, (done + group.rows()) / rows);
                    taker.accept(counted(work, group, part));
                }
            }
            first += batch.size();
        }
    }

    private boolean isSmall(Group group) {
        return (long) group.rows() * channels * monitor.threads() <= CELLS_AT_ONCE;
    }

    private <T> T counted(BiFunction<Group, Monitor, T> work, Group group, Monitor progress) {
        try {
            T result = work.apply(group, progress);
            synchronized (this) {
                done += group.rows();
                monitor.progress(done / rows, activity);
            }
            return result;
        } catch (OutOfMemoryError full) {
            // The group's arrays are what filled the heap, and they are free again here.
            throw group.tooLarge(group.rows());
        }
    }
}
