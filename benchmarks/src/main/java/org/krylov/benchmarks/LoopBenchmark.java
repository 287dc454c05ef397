package org.krylov.benchmarks;

import static org.krylov.benchmarks.Markdown.format;

import java.util.List;
import java.util.concurrent.Callable;
import org.krylov.evidence.exemplar.Search;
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
        description = "JMH: scoring's main loop against a bare loop of the same shape.")
@SuppressWarnings("NullAway.Init")
final class LoopBenchmark implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--iterations", paramLabel = "N", description = "Of a second each, after as many to warm up.")
    int iterations = 5;

    @Override
    public Integer call() throws RunnerException {
        Limits.require("The number of iterations", iterations, 3, 1e6);
        double[] limit = rate(measure("innerProduct"), (long) Search.COORDINATES * Search.TILE);
        double[] search = rate(measure("search"), Loops.newSearch().multiplyAdds());
        Markdown table = new Markdown(List.of("Loop", "Billion multiply-adds a second", "Share"));
        table.add(
                format("A bare inner product of %d coordinates by %d windows", Search.COORDINATES, Search.TILE),
                share(limit, limit));
        table.add("The search for exemplars", share(search, limit));
        table.print(
                "JMH, in floats on one thread, with 99.9% intervals",
                spec.commandLine().getOut());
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

    /** In billions a second, and its error. */
    private static double[] rate(Result<?> calls, long multiplyAdds) {
        return new double[] {calls.getScore() * multiplyAdds / 1e9, calls.getScoreError() * multiplyAdds / 1e9};
    }

    private static List<String> share(double[] rate, double[] limit) {
        return List.of(format("%.1f +/- %.1f", rate[0], rate[1]), format("%.0f%%", 100 * rate[0] / limit[0]));
    }
}
