package org.krylov.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.krylov.cli.csv.Use;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.settings.ForecastSettings;
import org.krylov.settings.TableSettings;
import org.krylov.table.Table;
import org.krylov.task.Forecast;
import org.krylov.task.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The Krylov Forecaster. */
@Command(
        customSynopsis = "krylov forecast TABLE --horizon H [--level 0.9] [--out FILE] [--cycles FILE]",
        description = "Forecast every signal with an interval, and list its cycles.")
final class ForecastCommand extends TableCommand {
    @Option(
            names = "--horizon",
            paramLabel = "H",
            description = "How many steps past the end. Needed unless --context is given.")
    private OptionalInt horizon = OptionalInt.empty();

    @Option(
            names = "--context",
            paramLabel = "A,B",
            description =
                    "Columns whose future is known, such as a planned price. The rows at the end that have them but no signal are forecast.")
    private List<String> context = new ArrayList<>();

    @Mixin
    private HolidayOption holidays = new HolidayOption();

    @Option(
            names = "--level",
            paramLabel = "L",
            description = "The share of future values that the interval should hold. Default: 0.9.")
    private double level = ForecastSettings.DEFAULT.level();

    @Option(names = "--out", paramLabel = "FILE", description = "Write the forecast. Default: standard output.")
    private Path out = Outputs.STANDARD;

    @Option(names = "--cycles", paramLabel = "FILE", description = "Write the cycles, the strongest first.")
    private Optional<Path> cycles = Optional.empty();

    @Option(
            names = "--accuracy",
            paramLabel = "FILE",
            description = "Write the error on held-out rows, beside that of simple forecasts.")
    private Optional<Path> accuracy = Optional.empty();

    @Option(names = "--report", paramLabel = "FILE.html", description = "Write an interactive page, for any browser.")
    private Optional<Path> report = Optional.empty();

    @Option(
            names = "--window",
            paramLabel = "P",
            description = "The rows in one state. Default: chosen on held-out rows.")
    private OptionalInt window = OptionalInt.empty();

    @Option(
            names = "--kernel-scale",
            paramLabel = "C",
            description = "The kernel's sharpness, 1 being usual. Default: chosen on held-out rows.")
    private OptionalDouble kernelScale = OptionalDouble.empty();

    @Override
    void check(Outputs outputs) {
        if (horizon.isEmpty() && context.isEmpty()) {
            throw new InputException("Say how many steps to forecast, as in --horizon 24.");
        }
        settings();
        outputs.claim("--out", Optional.of(out));
        outputs.claim("--cycles", cycles);
        outputs.claim("--accuracy", accuracy);
        outputs.claim("--report", report);
    }

    @Override
    Optional<String> run(Job job) {
        TableSettings roles =
                table.settings(job.names()).withContext(job.names().findAll(context));
        Table input = job.file().table(table.uses(roles, job.names(), Use.SIGNAL_IF_NUMBERS));
        try (Forecast.Result result = Forecast.run(input, roles, settings(), job.monitor())) {
            Monitor writing = job.monitor().serial();
            job.warn(result.warning());
            job.outputs().table(cycles, result.cycles(), writing);
            job.outputs().table(accuracy, result.accuracy(), writing);
            report.ifPresent(path -> job.outputs().page(path, Report.forecast(result, settings(), job.title())));
            job.outputs().table(Optional.of(out), result.forecast(), writing);
            return Outputs.isStandard(out) || input.rowCount() == 0 ? Optional.empty() : Optional.of(summary(result));
        }
    }

    private ForecastSettings settings() {
        return new ForecastSettings(
                horizon.orElse(ForecastSettings.DEFAULT.horizon()), level, window, kernelScale, holidays.code());
    }

    private static String summary(Forecast.Result result) {
        return "Errors on held-out rows:\n" + TextTable.of(result.accuracy(), "--accuracy") + "\n"
                + (result.cycles().rowCount() == 0
                        ? "No cycles."
                        : "Cycles:\n" + TextTable.of(result.cycles(), "--cycles"));
    }
}
