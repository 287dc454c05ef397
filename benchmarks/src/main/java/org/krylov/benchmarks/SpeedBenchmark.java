package org.krylov.benchmarks;

import static org.krylov.benchmarks.Markdown.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.krylov.series.Series;
import org.krylov.settings.Limits;
import org.krylov.settings.NormalData;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "speed",
        showDefaultValues = true,
        sortOptions = false,
        description = "Whole runs of the default detector against Random Cut Forest, on two threads, and at ten times"
                + " the size.")
@SuppressWarnings("NullAway.Init")
final class SpeedBenchmark implements Callable<Integer> {
    private static final int FEWEST_ROWS = 100;
    private static final int GROWTH = 10;

    @Spec
    CommandSpec spec;

    @Option(names = "--parts", split = ",", paramLabel = "PART", description = "Of ${COMPLETION-CANDIDATES}.")
    List<Part> parts = List.of(Part.values());

    @Option(names = "--rows", paramLabel = "N", description = "Rows of the long series.")
    int rows = 1_000_000;

    @Option(names = "--train-rows", paramLabel = "N", description = "Its rows that are learnt from.")
    int trainRows = 10_000;

    @Option(names = "--groups", paramLabel = "N", description = "Groups of the fleet.")
    int groups = 2_000;

    @Option(names = "--group-rows", paramLabel = "N", description = "Rows in each; the first half is learnt from.")
    int groupRows = 2_000;

    @Option(
            names = "--sample",
            paramLabel = "N",
            description = "The groups on which the peer, the threads and the growth are measured.")
    int sample = 100;

    @Option(names = "--rounds", paramLabel = "N", description = "Short runs are repeated so often; the median counts.")
    int rounds = 3;

    private boolean identical = true;

    enum Part {
        SERIES,
        SCORING,
        GROUPS,
        THREADS,
        GROWTH
    }

    /** A run of the detector on one thread. */
    private record Job(Fleet fleet, NormalData normal) implements Runnable {
        @Override
        public void run() {
            Tasks.detect(fleet, normal, 1);
        }

        @Override
        public String toString() {
            return fleet
                    + (fleet.signals() > 1 ? " of " + fleet.signals() + " signals" : "")
                    + (normal instanceof NormalData.FirstRows first
                            ? format(", fit on %,d", first.rows())
                            : ", none known to be normal");
        }
    }

    @Override
    public Integer call() throws IOException {
        Limits.require("The number of rounds", rounds, 1, 1e6);
        Limits.require("The number of training rows", trainRows, FEWEST_ROWS, rows / GROWTH);
        Limits.require("The number of rows in a group", groupRows, FEWEST_ROWS, 1e6);
        Limits.require("The sample", sample, GROWTH, groups);
        try (Workshop workshop = new Workshop()) {
            // Compiles our code. The peer runs long enough for its own compilation not to count.
            fleet(sample).run();
            for (Part part : parts) {
                switch (part) {
                    case SERIES -> series(workshop);
                    case SCORING -> scoring(workshop.file("series.model"));
                    case GROUPS -> groups();
                    case THREADS -> threads();
                    case GROWTH -> growth();
                }
            }
        }
        return identical ? 0 : 1;
    }

    private void series(Workshop workshop) throws IOException {
        Job job = series(rows, trainRows, 1);
        workshop.provide(job.fleet());
        List<String> options = List.of("--train-rows=" + trainRows, "--threads=1");
        double[] ours = Stopwatch.medians(rounds, List.of(job, () -> workshop.score("", "detect", options)));
        if (workshop.scoredRows() != rows) {
            throw new IllegalStateException("The command line scored " + workshop.scoredRows() + " rows");
        }
        double peer = Stopwatch.time(() -> Peer.scoreAndLearn(job.fleet())) / rows;
        Markdown table = race();
        table.add(job.toString(), ratio(ours[0] / rows, peer));
        table.add("The same on the command line, file to file", ratio(ours[1] / rows, peer));
        print(table, "Fit and score on one thread; the peer scores and learns");
    }

    private void scoring(Path model) {
        Fleet fleet = Fleet.of(1, rows, 1);
        Series series = fleet.machines().get(0);
        Series normal = series.slice(0, trainRows);
        Tasks.learn(new Fleet(List.of(normal)), model);
        Peer peer = new Peer();
        peer.scoreAndLearn(normal);
        double ours = Stopwatch.median(rounds, () -> Tasks.score(fleet, model));
        Markdown table = race();
        table.add(fleet.toString(), ratio(ours / rows, Stopwatch.time(() -> peer.score(series)) / rows));
        print(table, format("Scoring alone on one thread, after both have learnt from %,d rows", trainRows));
    }

    private void groups() {
        Job whole = fleet(groups);
        Fleet some = whole.fleet().first(sample);
        double peer = Stopwatch.time(() -> Peer.scoreAndLearn(some)) / some.rowCount();
        Markdown table = race();
        for (Job job : List.of(
                whole, new Job(some, new NormalData.FirstRows(groupRows)), new Job(some, new NormalData.Unknown()))) {
            table.add(job.toString(), ratio(Stopwatch.time(job) / job.fleet().rowCount(), peer));
        }
        print(table, format("A model per group on one thread; the peer scores and learns the first %,d", sample));
    }

    private void threads() {
        Markdown table = new Markdown(List.of("Work", "One thread, s", "Two threads, s", "Ratio", "Scores"));
        for (Job job : List.of(series(rows, trainRows, 1), fleet(sample))) {
            Set<Long> checksums = new HashSet<>();
            IntFunction<Runnable> on = threads -> () -> checksums.add(Tasks.detect(job.fleet(), job.normal(), threads));
            double[] seconds = Stopwatch.medians(rounds, List.of(on.apply(1), on.apply(2)));
            identical &= checksums.size() == 1;
            table.add(
                    job.toString(),
                    List.of(
                            format("%.2f", seconds[0]),
                            format("%.2f", seconds[1]),
                            format("%.2f", seconds[0] / seconds[1]),
                            checksums.size() == 1 ? "identical" : "DIFFERENT"));
        }
        print(table, "Two threads against one");
    }

    private void growth() {
        Markdown table = new Markdown(List.of("Smaller", "Ten times as large", "Smaller, s", "Larger, s", "Ratio"));
        Stream.<IntFunction<Job>>of(
                        times -> series(rows / GROWTH * times, trainRows * times, 1),
                        times -> new Job(Fleet.of(1, trainRows * times, 1), new NormalData.Unknown()),
                        times -> fleet(sample / GROWTH * times),
                        times -> series(2 * trainRows, trainRows / 2, times),
                        times -> series(2 * trainRows, trainRows / 2, 3 * times))
                .forEach(sized -> {
                    Job small = sized.apply(1);
                    Job large = sized.apply(GROWTH);
                    double[] seconds = Stopwatch.medians(rounds, List.of(small, large));
                    table.add(
                            small.toString(),
                            List.of(
                                    large.toString(),
                                    format("%.2f", seconds[0]),
                                    format("%.2f", seconds[1]),
                                    format("%.1f", seconds[1] / seconds[0])));
                });
        print(table, "Ten times the rows, the groups or the signals, on one thread");
    }

    private static Job series(int length, int normal, int signals) {
        return new Job(Fleet.of(1, length, signals), new NormalData.FirstRows(normal));
    }

    private Job fleet(int machines) {
        return new Job(Fleet.of(machines, groupRows, 1), new NormalData.FirstRows(groupRows / 2));
    }

    private static Markdown race() {
        return new Markdown(List.of("Work", "Krylov, microseconds a row", "Random Cut Forest", "Ratio"));
    }

    private static List<String> ratio(double ours, double peer) {
        return List.of(format("%.2f", 1e6 * ours), format("%.2f", 1e6 * peer), format("%.1f", peer / ours));
    }

    private void print(Markdown table, String caption) {
        table.print(caption, spec.commandLine().getOut());
    }
}
