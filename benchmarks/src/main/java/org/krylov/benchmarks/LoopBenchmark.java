package org.krylov.benchmarks;

import static org.krylov.benchmarks.Markdown.format;

import java.util.List;
import java.util.concurrent.Callable;
import org.krylov.evidence.exemplar.Arithmetic;
import org.krylov.settings.Limits;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "loops",
        showDefaultValues = true,
        description = "JMH: the scoring loop, the peer's, and the rate of multiply-adds that a bare loop reaches.")
@SuppressWarnings("NullAway.Init")
final class LoopBenchmark implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--iterations", paramLabel = "N", description = "Of a second each, after as many to warm up.")
    int iterations = 5;

    @Override
    public Integer call() throws RunnerException {
        Limits.require("The number of iterations", iterations, 3, 1e6);
        Result<?> ours = measure("score");
        Result<?> bare = measure("combine");
        Markdown rows = new Markdown(List.of("Loop", "Rows a second", "Krylov's ratio to it"));
        rows.add("Krylov, scoring", against(ours, ours));
        rows.add("Random Cut Forest, scoring", against(measure("peerScore"), ours));
        rows.add("Random Cut Forest, scoring and learning", against(measure("peerScoreAndLearn"), ours));
        rows.print("JMH, one thread, with 99.9% intervals", spec.commandLine().getOut());

        long perRow = Arithmetic.multiplyAddsPerRow(Loops.TRAINING_ROWS);
        Markdown rates = new Markdown(List.of("Loop", "Billion multiply-adds a second", "Share"));
        rates.add("`RowLoops.combine` alone", share(bare, 1, bare));
        rates.add(format("All of scoring, at %,d a row", perRow), share(ours, perRow, bare));
        rates.print("Multiply-adds in floats", spec.commandLine().getOut());
        return 0;
    }

    private Result<?> measure(String method) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(Loops.class.getName() + "." + method + "$")
                        .forks(1)
                        .warmupIterations(iterations)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(iterations)
                        .measurementTime(TimeValue.seconds(1))
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle()
                .getPrimaryResult();
    }

    private static List<String> against(Result<?> rate, Result<?> ours) {
        return List.of(
                format("%,.0f +/- %,.0f", rate.getScore(), rate.getScoreError()),
                format("%.1f", ours.getScore() / rate.getScore()));
    }

    private static List<String> share(Result<?> rate, long multiplyAdds, Result<?> bare) {
        return List.of(
                format(
                        "%.1f +/- %.1f",
                        rate.getScore() * multiplyAdds / 1e9, rate.getScoreError() * multiplyAdds / 1e9),
                format("%.0f%%", 100 * rate.getScore() * multiplyAdds / bare.getScore()));
    }
}
