package org.krylov.benchmarks;

import java.io.IOException;
import org.krylov.run.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The launcher, with a subcommand per benchmark. Results go to standard output as Markdown tables. */
@Command(
        name = "benchmarks/run",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            DetectionBenchmark.class,
            FalseAlarmBenchmark.class,
            ForecastBenchmark.class,
            ForecastSpeedBenchmark.class,
            ConvergenceBenchmark.class,
            EcgBenchmark.class,
            PublishedSpeedBenchmark.class,
            SpeedBenchmark.class,
            MemoryBenchmark.class,
            PrepareBenchmark.class,
            LoopBenchmark.class,
        })
final class Benchmarks {
    @Option(names = "--help", usageHelp = true, scope = ScopeType.INHERIT, description = "Show this help.")
    boolean help;

    private Benchmarks() {}

    public static void main(String[] arguments) {
        System.exit(commandLine().execute(arguments));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Detector.class, Detector::named)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof InputException || failure instanceof IOException)) {
                        throw failure;
                    }
                    command.getErr().println(failure instanceof IOException ? failure : failure.getMessage());
                    return CommandLine.ExitCode.USAGE;
                });
    }
}
