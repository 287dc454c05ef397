package org.krylov.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.krylov.settings.EvaluateSettings;
import org.krylov.table.Table;
import org.krylov.task.Evaluate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The Anomaly Evaluator. */
@Command(
        customSynopsis = "krylov evaluate TABLE --score COLUMN --label COLUMN [--buffer W]",
        description = "Judge scores against labels, and print the metrics as CSV.")
final class EvaluateCommand extends TableCommand {
    @Option(names = "--score", paramLabel = "COLUMN", description = "The scores. Default: 'Anomaly score'.")
    private Optional<String> score = Optional.empty();

    @Option(names = "--label", paramLabel = "COLUMN", description = "The labels. Default: a column named like 'Label'.")
    private Optional<String> label = Optional.empty();

    @Option(
            names = "--abnormal",
            paramLabel = "LABEL",
            description = "The label of abnormal rows. Default: true, any number but 0, or a word like 'anomaly'.")
    private Optional<String> abnormal = Optional.empty();

    @Option(
            names = "--buffer",
            paramLabel = "W",
            description = "The widest buffer of VUS-PR, in rows. Default: the period of the first signal.")
    private OptionalInt buffer = OptionalInt.empty();

    @Option(
            names = "--threshold",
            paramLabel = "SCORE",
            description = "Count the rows that score higher as flagged. Default: the flags of 'Is anomaly'.")
    private OptionalDouble threshold = OptionalDouble.empty();

    @Option(names = "--out", paramLabel = "FILE", description = "Write the metrics. Default: standard output.")
    private Path out = Outputs.STANDARD;

    @Option(
            names = "--curves",
            paramLabel = "FILE",
            description = "Write the ROC, precision-recall and accuracy curves.")
    private Optional<Path> curves = Optional.empty();

    @Override
    void check(Outputs outputs) {
        settings(new Names(List.of()));
        outputs.claim("--out", Optional.of(out));
        outputs.claim("--curves", curves);
    }

    @Override
    Optional<String> run(Job job) {
        EvaluateSettings settings = settings(job.names());
        Table input = job.file().table(table.usesBeside(settings.score(), job.names()));
        Evaluate.Result result = Evaluate.run(input, table.settings(job.names()), settings, job.monitor());
        job.warn(result.warning());
        job.outputs().table(curves, result.curves(), job.monitor().serial());
        job.outputs().table(Optional.of(out), result.metrics(), job.monitor().serial());
        return Optional.empty();
    }

    private EvaluateSettings settings(Names names) {
        return new EvaluateSettings(score.map(names::find), label.map(names::find), abnormal, threshold, buffer);
    }
}
