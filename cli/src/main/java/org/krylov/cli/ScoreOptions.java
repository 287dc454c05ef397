package org.krylov.cli;

import java.util.List;
import org.krylov.series.ScoreColumn;
import org.krylov.settings.Alignment;
import org.krylov.settings.ScoreSettings;
import org.krylov.table.Column;
import org.krylov.table.Rows;
import org.krylov.table.Table;
import picocli.CommandLine.Option;

/** The options of scoring. */
final class ScoreOptions {
    @Option(
            names = "--false-alarm-rate",
            paramLabel = "R",
            description = "The share of normal rows that may be flagged. Default: 0.001.")
    private double falseAlarmRate = ScoreSettings.DEFAULT.falseAlarmRate();

    @Option(
            names = "--alignment",
            paramLabel = "centred|live",
            description = "centred (default) scores the rows that caused an anomaly; live never looks at later rows.")
    private Alignment alignment = ScoreSettings.DEFAULT.alignment();

    @Option(names = "--per-signal", description = "Also give each signal a score column of its own.")
    private boolean perSignal;

    @Option(
            names = "--expected",
            description = "Also give each signal its expected value, and a lower and upper limit.")
    private boolean expected;

    /** @param drawn whether there is a page, which always shows the expected range */
    ScoreSettings settings(boolean drawn) {
        return new ScoreSettings(alignment, falseAlarmRate, perSignal, expected || drawn);
    }

    /** The scores without the expected values that only the page needs. Those are the last columns. */
    Table asked(Table scores) {
        long kept = scores.columns().stream()
                .takeWhile(column -> expected || !ScoreColumn.EXPECTED.matches(column))
                .count();
        return new FirstColumns(scores, scores.columns().subList(0, (int) kept));
    }

    private record FirstColumns(Table whole, List<Column> columns) implements Table {
        @Override
        public long rowCount() {
            return whole.rowCount();
        }

        @Override
        public Rows rows() {
            return whole.rows();
        }
    }
}
