package org.krylov.task;

import java.util.List;
import java.util.Optional;
import org.krylov.evaluation.Evaluation;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.settings.EvaluateSettings;
import org.krylov.settings.TableSettings;
import org.krylov.table.Column;
import org.krylov.table.Table;

/** Judges scores and flags against labels, per group and overall. */
public final class Evaluate {
    /**
     * The columns of the two results.
     *
     * @param certain whether they are final. If not, there may prove to be keys, which then come last.
     */
    public record Columns(List<Column> metrics, List<Column> curves, boolean certain) {
        public Columns(List<Column> metrics, List<Column> curves) {
            this(metrics, curves, true);
        }
    }

    /** The metrics, the table behind the ROC, precision-recall and accuracy curves, and the run's warning. */
    public record Result(Table metrics, Table curves, Optional<String> warning) {}

    private Evaluate() {}

    public static Columns columns(List<Column> input, TableSettings table, EvaluateSettings settings) {
        Evaluation evaluation = new Evaluation(input, table, settings);
        return new Columns(evaluation.metricColumns(), evaluation.curveColumns(), evaluation.areKeysKnown());
    }

    public static Result run(Table input, TableSettings table, EvaluateSettings settings, Monitor monitor) {
        Warnings warnings = new Warnings();
        Evaluation.Tables tables = new Evaluation(input.columns(), table, settings).run(input, warnings, monitor);
        return new Result(tables.metrics(), tables.curves(), warnings.message());
    }
}
