package org.krylov.series;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;

/** The columns that scoring appends, and how a later step finds them again. */
public enum ScoreColumn {
    /** It also carries the marks of {@link Roles}. */
    SCORE("Anomaly score", ColumnType.NUMBER),
    THRESHOLD("Anomaly threshold", ColumnType.NUMBER),
    FLAG("Is anomaly", ColumnType.BOOLEAN),
    CONTRIBUTOR("Main contributor", ColumnType.TEXT),
    ABNORMALITY("Abnormality", ColumnType.NUMBER),
    PREDICTION_ERROR("Prediction error", ColumnType.NUMBER),
    PREDICTION_STRENGTH("Prediction strength", ColumnType.NUMBER),
    /** One signal's own score; the signal's name precedes the title. */
    SIGNAL_SCORE("score", ColumnType.NUMBER);

    private static final String KIND = "krylov.output";

    private final String title;
    private final ColumnType type;

    ScoreColumn(String title, ColumnType type) {
        this.title = title;
        this.type = type;
    }

    /** The column's name, unless the table has it already. */
    public String title() {
        return title;
    }

    /** Whether scoring appended the column. */
    public static boolean isOutput(Column column) {
        return column.marks().containsKey(KIND);
    }

    /** The names of the columns that scoring appended. A file has lost their marks, but has a score and a threshold. */
    static Set<String> outputsAmong(List<Column> columns) {
        boolean scored =
                SCORE.find(columns).isPresent() && THRESHOLD.find(columns).isPresent();
        Set<String> signalScores = columns.stream()
                .map(column -> column.name() + " " + SIGNAL_SCORE.title)
                .collect(Collectors.toSet());
        Predicate<Column> named = column -> signalScores.contains(column.name())
                || Stream.of(values()).anyMatch(kind -> kind != SIGNAL_SCORE && kind.matches(column));
        return columns.stream()
                .filter(column -> isOutput(column) || (scored && named.test(column)))
                .map(Column::name)
                .collect(Collectors.toSet());
    }

    /** A column of this kind, marked as such. */
    public Column column(String name, Map<String, String> otherMarks) {
        Map<String, String> marks = new HashMap<>(otherMarks);
        marks.put(KIND, name());
        return new Column(name, type, marks);
    }

    /** Whether the column is of this kind: by its mark or, where a file has lost the marks, by its name. */
    public boolean matches(Column column) {
        if (isOutput(column)) {
            return name().equals(column.marks().get(KIND));
        }
        return column.type().isNumeric() == type.isNumeric()
                && column.name().startsWith(title)
                && column.name().matches(Pattern.quote(title) + "( \\(#\\d+\\))?");
    }

    /** The last column of this kind. */
    public Optional<Column> find(List<Column> columns) {
        return columns.stream().filter(this::matches).reduce((earlier, later) -> later);
    }
}
