package org.krylov.benchmarks;

import static org.krylov.benchmarks.Markdown.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.krylov.run.Parallel;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;
import org.krylov.settings.Limits;
import org.krylov.settings.NormalData;
import org.krylov.settings.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "speed",
        showDefaultValues = true,
        sortOptions = false,
        description = "Whole runs of the default detector against Random Cut Forest, on two threads, at ten times the"
                + " size, and where their time goes.")
@SuppressWarnings("NullAway.Init")
final class SpeedBenchmark implements Callable<Integer> {
    private static final int FEWEST_ROWS = 100;
    private static final int GROWTH = 10;
    /** The peer is slow and takes the same time for every row, so it gets this fraction of the rows and groups. */
    private static final int PEER_FRACTION = 20;
    /** Smaller shares of a profile are added up. */
    private static final double LEAST_SHARE = 0.03;

    @Spec
    CommandSpec spec;

    @Option(names = "--parts", split = ",", paramLabel = "PART", description = "Of ${COMPLETION-CANDIDATES}.")
    List<Part> parts = List.of(Part.values());

    @Option(names = "--rows", paramLabel = "N", description = "Rows of the long series.")
    int rows = 1_000_000;

    @Option(names = "--train-rows", paramLabel = "N", description = "Its rows that are learnt from.")
    int trainRows = 10_000;

    @Option(names = "--groups", paramLabel = "N", description = "Groups of the fleet.")
    int groups = 200;

    @Option(names = "--group-rows", paramLabel = "N", description = "Rows in each; the first half is learnt from.")
    int groupRows = 2_000;

    @Option(names = "--rounds", paramLabel = "N", description = "The runs take turns so often; the median counts.")
    int rounds = 3;

    private boolean identical = true;

    enum Part {
        SERIES,
        SCORING,
        GROUPS,
        THREADS,
        GROWTH,
        PROFILE
    }

    /** A run of the detector on one thread. */
    private record Job(Fleet fleet, NormalData normal, Reference reference) implements Runnable {
        Job(Fleet fleet, NormalData normal) {
            this(fleet, normal, Reference.TABLE);
        }

        @Override
        public void run() {
            on(1);
        }

        long on(int threads) {
            return Tasks.detect(fleet, normal, reference, threads);
        }

        @Override
        public String toString() {
            return fleet
                    + (fleet.signals() > 1 ? " of " + fleet.signals() + " signals" : "")
                    + (normal instanceof NormalData.FirstRows first
                            ? format(", fit on %,d", first.rows())
                            : ", none known to be normal")
                    + (reference == Reference.TRAINING ? ", the only reference" : "");
        }
    }

    private record LiveJob(Fleet fleet) implements Runnable {
        @Override
        public void run() {
            Tasks.detectLive(fleet);
        }

        @Override
        public String toString() {
            return fleet + ", live, none known to be normal";
        }
    }

    /** Scoring alone, on one thread. */
    private record Scoring(Fleet fleet, Path model, Alignment alignment) implements Runnable {
        @Override
        public void run() {
            Tasks.score(fleet, model, alignment);
        }

        @Override
        public String toString() {
            return fleet + ", scoring alone" + (alignment == Alignment.LIVE ? ", live" : "");
        }
    }

    @Override
    public Integer call() throws IOException {
        Limits.require("The number of rounds", rounds, 1, 1e6);
        Limits.require("The number of training rows", trainRows, FEWEST_ROWS, rows / GROWTH);
        Limits.require("The number of rows in a group", groupRows, FEWEST_ROWS, 1e6);
        Limits.require("The number of groups", groups, GROWTH, Limits.GROUPS);
        try (Workshop workshop = new Workshop()) {
            Path model = workshop.file("series.model");
            Tasks.learn(Fleet.of(1, trainRows, 1), model);
            // Compiles our code. The peer's is compiled while it learns the training rows.
            Stopwatch.warmUp(() -> {
                fleet(groups).run();
                series(rows, trainRows, 1).run();
            });
            for (Part part : parts) {
                switch (part) {
                    case SERIES -> series(workshop);
                    case SCORING -> scoring(model);
                    case GROUPS -> groups();
                    case THREADS -> threads();
                    case GROWTH -> growth(model);
                    case PROFILE -> profile(model, workshop.file("profile.jfr"));
                }
            }
        }
        return identical ? 0 : 1;
    }

    private void series(Workshop workshop) throws IOException {
        Job job = series(rows, trainRows, 1);
        workshop.provide(job.fleet());
        String cores = workshop.pinToOneCore() ? "pinned to one core" : "NOT PINNED to one core";
        List<String> options = List.of("--train-rows=" + trainRows, "--threads=1");
        double[] seconds = Stopwatch.medians(
                rounds,
                List.of(
                        job,
                        () -> workshop.score("-Xmx512m", "detect", options),
                        grownPeer((peer, later) -> peer.scoreAndLearn(later))));
        if (workshop.scoredRows() != rows) {
            throw new IllegalStateException("The command line scored " + workshop.scoredRows() + " rows");
        }
        Markdown table = race();
        table.add(job.toString(), ratio(seconds[0] / rows, seconds[2] / peerRows()));
        table.add(
                "The same file to file, " + cores + ", in a 512 MB heap",
                ratio(seconds[1] / rows, seconds[2] / peerRows()));
        print(table, "Fit and score on one thread; the peer scores and learns in memory");
    }

    private void scoring(Path model) {
        Scoring ours = new Scoring(Fleet.of(1, rows, 1), model, Alignment.CENTRED);
        double[] seconds = Stopwatch.medians(rounds, List.of(ours, grownPeer(Peer::score)));
        Markdown table = race();
        table.add(ours.toString(), ratio(seconds[0] / rows, seconds[1] / peerRows()));
        print(table, format("On one thread, after both have learnt from %,d rows", trainRows));
    }

    private void groups() {
        Job known = fleet(groups);
        List<Job> jobs = List.of(known, new Job(known.fleet(), new NormalData.Unknown()));
        Fleet few = known.fleet().first(Math.max(1, groups / PEER_FRACTION));
        double[] seconds = Stopwatch.medians(
                rounds,
                List.of(
                        jobs.get(0),
                        jobs.get(1),
                        grownPeer((peer, later) -> peer.scoreAndLearn(later)),
                        () -> Peer.scoreAndLearn(few)));
        Markdown table = race("The peer's best", "Ratio to that");
        for (int i = 0; i < jobs.size(); i++) {
            double ours = seconds[i] / known.fleet().rowCount();
            table.add(
                    jobs.get(i).toString(),
                    Stream.concat(
                                    ratio(ours, seconds[3] / few.rowCount()).stream(),
                                    ratio(ours, seconds[2] / peerRows()).stream()
                                            .skip(1))
                            .toList());
        }
        print(
                table,
                "A model per group on one thread. The peer has a new forest for each; its best is that of a grown one");
    }

    /** The work of a forest that has learnt the training rows, on the rows after them. */
    private Runnable grownPeer(BiConsumer<Peer, Series> work) {
        Series all = Fleet.of(1, trainRows + peerRows(), 1).machines().get(0);
        Peer peer = new Peer();
        peer.scoreAndLearn(all.slice(0, trainRows));
        Series later = all.slice(trainRows, all.rows());
        return () -> work.accept(peer, later);
    }

    private int peerRows() {
        return rows / PEER_FRACTION;
    }

    private void threads() {
        Markdown table = new Markdown(List.of("Work", "One thread, s", "Two threads, s", "Ratio", "Limit", "Scores"));
        for (Job job : List.of(series(rows, trainRows, 1), fleet(groups))) {
            Set<Long> checksums = new HashSet<>();
            IntFunction<Runnable> on = threads -> () -> checksums.add(job.on(threads));
            double[] seconds = Stopwatch.medians(
                    rounds,
                    List.of(
                            on.apply(1),
                            on.apply(2),
                            () -> Parallel.forEach(2, Threads.monitor(2), copy -> job.run())));
            identical &= checksums.size() == 1;
            table.add(
                    job.toString(),
                    List.of(
                            format("%.2f", seconds[0]),
                            format("%.2f", seconds[1]),
                            format("%.2f", seconds[0] / seconds[1]),
                            format("%.2f", 2 * seconds[0] / seconds[2]),
                            checksums.size() == 1 ? "identical" : "DIFFERENT"));
        }
        print(table, "Two threads against one. The limit is what the machine gives two separate runs side by side");
    }

    private void growth(Path model) {
        int length = Math.max(2 * trainRows, rows / (5 * GROWTH));
        Markdown table = new Markdown(List.of("Smaller", "Ten times as large", "Smaller, s", "Larger, s", "Ratio"));
        Stream.<IntFunction<Runnable>>of(
                        times -> series(length * times, trainRows * times, 1),
                        times -> new Job(
                                Fleet.of(1, length * times, 1),
                                new NormalData.FirstRows(trainRows * times),
                                Reference.TRAINING),
                        times -> new Job(Fleet.of(1, length * times, 1), new NormalData.Unknown()),
                        times -> new Scoring(Fleet.of(1, length * times, 1), model, Alignment.CENTRED),
                        times -> new Scoring(Fleet.of(1, length * times, 1), model, Alignment.LIVE),
                        times -> new LiveJob(Fleet.of(1, length * times, 1)),
                        times -> fleet(groups / GROWTH * times),
                        times -> new Job(fleet(groups / GROWTH * times).fleet(), new NormalData.Unknown()),
                        // In this order, so that the code for several signals is warm for both.
                        times -> series(2 * groupRows, groupRows, GROWTH * times),
                        times -> series(2 * groupRows, groupRows, times))
                .forEach(sized -> {
                    Runnable small = sized.apply(1);
                    Runnable large = sized.apply(GROWTH);
                    Stopwatch.warmUp(small);
                    // The short run is the one that chance disturbs.
                    double smaller = Stopwatch.median(rounds, small);
                    double larger = Stopwatch.time(large);
                    table.add(
                            small.toString(),
                            List.of(
                                    large.toString(),
                                    format("%.2f", smaller),
                                    format("%.2f", larger),
                                    format("%.1f", larger / smaller)));
                });
        print(table, "Ten times the rows, the groups or the signals, on one thread");
    }

    private void profile(Path model, Path file) throws IOException {
        Markdown table = new Markdown(List.of("Work", "Shares of its time"));
        for (Runnable work : List.of(
                series(rows, trainRows, 1),
                new Scoring(Fleet.of(1, rows, 1), model, Alignment.CENTRED),
                fleet(groups))) {
            List<Map.Entry<String, Double>> large = Profile.shares(work, file).entrySet().stream()
                    .filter(place -> place.getValue() >= LEAST_SHARE)
                    .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                    .toList();
            String listed = large.stream()
                    .map(place -> format("`%s` %.0f%%, ", place.getKey(), 100 * place.getValue()))
                    .reduce("", String::concat);
            table.add(
                    work.toString(),
                    List.of(listed
                            + format(
                                    "others %.0f%%",
                                    100
                                            * (1
                                                    - large.stream()
                                                            .mapToDouble(Map.Entry::getValue)
                                                            .sum()))));
        }
        print(table, "Where the time goes, by package");
    }

    private static Job series(int length, int normal, int signals) {
        return new Job(Fleet.of(1, length, signals), new NormalData.FirstRows(normal));
    }

    private Job fleet(int machines) {
        return new Job(Fleet.of(machines, groupRows, 1), new NormalData.FirstRows(groupRows / 2));
    }

    private static Markdown race(String... more) {
        return new Markdown(Stream.concat(
                        Stream.of("Work", "Krylov, microseconds a row", "Random Cut Forest", "Ratio"), Stream.of(more))
                .toList());
    }

    private static List<String> ratio(double ours, double peer) {
        return List.of(format("%.2f", 1e6 * ours), format("%.2f", 1e6 * peer), format("%.1f", peer / ours));
    }

    private void print(Markdown table, String caption) {
        table.print(caption, spec.commandLine().getOut());
    }
}
