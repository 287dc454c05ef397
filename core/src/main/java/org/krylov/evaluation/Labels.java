package org.krylov.evaluation;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.krylov.math.PlainNumbers;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.series.ScoreColumn;
import org.krylov.series.plan.RoleNames;
import org.krylov.settings.EvaluateSettings;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.Rows;
import org.krylov.table.Table;

/** Which column holds the labels, and which of its values mean abnormal. */
final class Labels {
    private static final double NORMAL = 0;
    private static final double ABNORMAL = 1;
    private static final int LISTED = 20;

    private static final Pattern NORMAL_WORD =
            Pattern.compile("normal|false|f|no|n|ok|good|healthy|nominal|benign|inlier|negative|no (anomaly|fault)");
    private static final Pattern ABNORMAL_WORD = Pattern.compile(
            "anomaly|anomalous|abnormal|true|t|yes|y|bad|fault|faulty|failure|outlier|attack|alarm|positive");

    private final Column column;
    private final int position;
    private final Optional<String> abnormal;

    Labels(List<Column> columns, EvaluateSettings settings) {
        column = settings.label().map(name -> named(columns, name)).orElseGet(() -> guessed(columns, settings));
        position = columns.indexOf(column);
        abnormal = settings.abnormalLabel().map(Labels::plain);
        if (column.type().isTemporal()) {
            throw new InputException("The label column " + Warnings.quote(column.name())
                    + " holds dates or times. Choose one that holds true and false, 0 and 1, or text.");
        }
    }

    private static Column named(List<Column> columns, String name) {
        return columns.stream()
                .filter(column -> column.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "The table has no column " + Warnings.quote(name) + " to use as the label."));
    }

    private static Column guessed(List<Column> columns, EvaluateSettings settings) {
        List<Column> free = columns.stream()
                .filter(column -> !ScoreColumn.isOutput(column) && !ScoreColumn.FLAG.matches(column))
                .filter(column -> !settings.score().equals(Optional.of(column.name())))
                .toList();
        return free.stream()
                .filter(column -> RoleNames.isLabel(column.name()))
                .min(Comparator.comparingInt(
                        column -> RoleNames.labelRank(column.name()).orElseThrow()))
                .orElseThrow(() -> new InputException("No column is named like a label, such as 'Label' or 'anomaly'."
                        + " Choose the column that says which rows really are abnormal."));
    }

    Column column() {
        return column;
    }

    /** Gives 1 for an abnormal row, 0 for a normal one and NaN for one without a label. */
    ToDoubleFunction<Rows> reader(Table table, Warnings warnings, Monitor monitor) {
        if (abnormal.isPresent()) {
            String wanted = abnormal.get();
            double number = column.type() == ColumnType.BOOLEAN && !Double.isNaN(meaning(wanted))
                    ? meaning(wanted)
                    : PlainNumbers.number(wanted);
            return rows -> !rows.isMissing(position) && matches(rows, wanted, number) ? ABNORMAL : NORMAL;
        }
        if (column.type().isNumeric()) {
            return rows -> Math.abs(Math.signum(rows.number(position)));
        }
        double otherwise = meaningOfOtherWords(table, warnings, monitor);
        return rows -> {
            String word = word(rows);
            double meaning = meaning(word);
            return Double.isNaN(meaning) && !word.isEmpty() ? otherwise : meaning;
        };
    }

    private boolean matches(Rows rows, String wanted, double number) {
        if (column.type().isNumeric()) {
            return rows.number(position) == number;
        }
        String word = word(rows);
        return word.equals(wanted) || PlainNumbers.number(word) == number;
    }

    /** Beside "normal" all other words are abnormal, and beside "fault" all others are normal. */
    private double meaningOfOtherWords(Table table, Warnings warnings, Monitor monitor) {
        Set<String> others = new TreeSet<>();
        Set<Double> known = new TreeSet<>();
        try (Rows rows = table.rows(new int[] {position})) {
            while (rows.next()) {
                monitor.checkCancelled();
                String word = word(rows);
                double meaning = meaning(word);
                if (!Double.isNaN(meaning)) {
                    known.add(meaning);
                } else if (!word.isEmpty() && others.size() < LISTED) {
                    others.add(rows.text(position));
                }
            }
        }
        if (others.isEmpty()) {
            return Double.NaN;
        }
        String listed = Warnings.list(List.copyOf(others));
        if (known.size() != 1) {
            throw new InputException("It is not clear which labels in " + Warnings.quote(column.name())
                    + " mean abnormal: it holds " + listed + ". Name the label that means abnormal.");
        }
        boolean areAbnormal = known.contains(NORMAL);
        warnings.add("Rows labelled " + listed + " count as " + (areAbnormal ? "abnormal." : "normal."));
        return areAbnormal ? ABNORMAL : NORMAL;
    }

    /** The refusal of labels that are all of one class. */
    InputException oneClass(long abnormalRows, long normalRows, long allRows) {
        String name = Warnings.quote(column.name());
        if (abnormalRows + normalRows == 0) {
            return new InputException(
                    "No row has both a score and a label in " + name + ", so there is nothing to judge.");
        }
        String remedy = abnormal.map(label -> "Check that " + Warnings.quote(label) + " is the label of abnormal rows.")
                .orElse(
                        normalRows == 0 && abnormalRows < allRows
                                ? "If rows without a label are normal, name the label that means abnormal."
                                : "Choose another label column, or name the label that means abnormal.");
        return new InputException("The labels in " + name + " have one class only: every scored row is "
                + (normalRows == 0 ? "abnormal" : "normal") + ", but the metrics need both normal and abnormal rows. "
                + remedy);
    }

    private String word(Rows rows) {
        return rows.isMissing(position) ? "" : plain(rows.text(position));
    }

    private static String plain(String text) {
        return text.strip().toLowerCase(Locale.ROOT);
    }

    /** NaN for a word that says neither. */
    private static double meaning(String word) {
        if (NORMAL_WORD.matcher(word).matches()) {
            return NORMAL;
        }
        return ABNORMAL_WORD.matcher(word).matches() ? ABNORMAL : Math.abs(Math.signum(PlainNumbers.number(word)));
    }
}
