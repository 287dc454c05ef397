package org.krylov.series;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.UniqueNames;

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
    SIGNAL_SCORE("score", ColumnType.NUMBER),
    /** One signal's expected value. Its name precedes this title and the next two. */
    EXPECTED("expected", ColumnType.NUMBER),
    LOWER("lower", ColumnType.NUMBER),
    UPPER("upper", ColumnType.NUMBER);

    /** A signal's expected value and its band, in the order of their columns. */
    public static final List<ScoreColumn> BAND = List.of(EXPECTED, LOWER, UPPER);

    private static final String KIND = "krylov.output";
    private static final String SIGNAL = "krylov.of";
    private static final Pattern BAND_NAME = Pattern.compile("(?s)(.*) (expected|lower|upper)( \\(#\\d+\\))?");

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

    /** Whether each signal has a column of this kind, and not the row as a whole. */
    public boolean isPerSignal() {
        return this == SIGNAL_SCORE || BAND.contains(this);
    }

    /** This kind's column for one signal, under a name that is still free. */
    public Column columnOf(String signal, UniqueNames names) {
        return column(names.claim(signal + " " + title), BAND.contains(this) ? Map.of(SIGNAL, signal) : Map.of());
    }

    /** The three columns of {@link #BAND} of each signal that has them all: by their marks, or else by their names. */
    public static Map<String, List<Column>> bandsAmong(List<Column> columns) {
        Map<String, Map<ScoreColumn, Column>> found = new HashMap<>();
        Set<String> names = columns.stream().map(Column::name).collect(Collectors.toSet());
        for (Column column : columns) {
            Matcher named = BAND_NAME.matcher(column.name());
            for (ScoreColumn kind : BAND) {
                boolean byName = named.matches() && named.group(2).equals(kind.title);
                boolean ofKind = isOutput(column) ? kind.matches(column) : byName;
                String marked = column.marks().getOrDefault(SIGNAL, "");
                String signal = names.contains(marked) || !byName ? marked : named.group(1);
                if (ofKind && column.type().isNumeric() && names.contains(signal)) {
                    found.computeIfAbsent(signal, name -> new EnumMap<>(ScoreColumn.class))
                            .put(kind, column);
                }
            }
        }
        return found.entrySet().stream()
                .filter(band -> band.getValue().size() == BAND.size())
                .collect(Collectors.toMap(
                        Map.Entry::getKey, band -> List.copyOf(band.getValue().values())));
    }

    /** Whether scoring appended the column. */
    public static boolean isOutput(Column column) {
        return column.marks().containsKey(KIND);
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
