package org.krylov.task;

import java.util.List;
import java.util.regex.Pattern;
import org.krylov.math.PlainNumbers;
import org.krylov.run.InputException;
import org.krylov.run.Warnings;
import org.krylov.series.column.ColumnChannel;
import org.krylov.table.Column;
import org.krylov.table.Rows;

/** Reads the column in which the user says which rows are normal: 1 for those, and 0 for others and empty cells. */
final class NormalColumn implements ColumnChannel {
    private static final Pattern YES = Pattern.compile("(?iu)true|yes|y|x|normal|ok|good|wahr|ja");
    private static final Pattern NO = Pattern.compile("(?iu)false|no|n|abnormal|anomaly|fault|failure|bad|falsch|nein");

    private final Column column;
    private final int position;

    NormalColumn(String name, List<Column> columns) {
        List<String> names = columns.stream().map(Column::name).toList();
        position = names.indexOf(name);
        if (position < 0) {
            throw new InputException("The table has no column " + Warnings.quote(name)
                    + " to say which rows are normal. Its columns are " + Warnings.list(names) + ".");
        }
        column = columns.get(position);
        if (column.type().isTemporal()) {
            throw refusal("dates or times");
        }
    }

    @Override
    public Column column() {
        return column;
    }

    @Override
    public double applyAsDouble(Rows rows) {
        if (rows.isMissing(position)) {
            return 0;
        }
        String text = column.type().isNumeric() ? "" : rows.text(position).strip();
        double number = column.type().isNumeric() ? rows.number(position) : PlainNumbers.number(text);
        if (number == 1 || YES.matcher(text).matches()) {
            return 1;
        }
        if (number == 0
                || (Double.isNaN(number)
                        && (PlainNumbers.isNothing(text) || NO.matcher(text).matches()))) {
            return 0;
        }
        throw refusal(Warnings.quote(rows.text(position)));
    }

    private InputException refusal(String content) {
        return new InputException("Column " + Warnings.quote(column.name()) + " is to say which rows are normal, but"
                + " holds " + content + ". Use true and false, yes and no, or 1 and 0.");
    }
}
