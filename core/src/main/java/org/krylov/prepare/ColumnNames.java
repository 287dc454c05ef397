package org.krylov.prepare;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;

/** What the columns of a log or a tag export are usually called. */
final class ColumnNames {
    private static final Pattern CODE = Pattern.compile(
            "(?iu)(.*[ _.-])?(id|no|nr|code|status|severity|priority|type|port|pid)|(error|status|event|alarm)(code|id)?");
    private static final Pattern TAG = Pattern.compile(
            "(?iu)(tag|sensor|signal|metric|variable|parameter|point|channel|measure(ment)?)[ _]?(name|id)?|name");
    private static final Pattern VALUE = Pattern.compile("(?iu)_?(value|val|reading|(mess)?wert|valeur|valore?)");

    private ColumnNames() {}

    /** Whether none of these signals is a measurement, so that the rows can only be counted. */
    static boolean areCodes(List<String> signals, List<Column> columns) {
        return columns.stream()
                .filter(column -> signals.contains(column.name()))
                .allMatch(column -> column.type() == ColumnType.INTEGER
                        && CODE.matcher(column.name()).matches());
    }

    /** The column that names the tags of an export. */
    static Optional<String> tags(List<Column> columns) {
        return columns.stream()
                .filter(column -> column.type() == ColumnType.TEXT)
                .map(Column::name)
                .filter(TAG.asMatchPredicate())
                .findFirst();
    }

    /**
     * The column of tags in a table that can be nothing but an export: its one measurement is the column of values. A
     * column that is only called "Name" may as well name shops or people.
     */
    static Optional<String> certainTags(List<Column> columns) {
        boolean onlyValues = values(columns)
                .filter(value -> columns.stream()
                        .allMatch(column -> column.type() != ColumnType.NUMBER
                                || column.name().equals(value)))
                .isPresent();
        return tags(columns).filter(name -> onlyValues && !name.equalsIgnoreCase("name"));
    }

    /** The column that holds the values of an export, which may have others for their quality. */
    static Optional<String> values(List<Column> columns) {
        return columns.stream()
                .filter(column -> column.type().isNumeric())
                .map(Column::name)
                .filter(VALUE.asMatchPredicate())
                .findFirst();
    }
}
