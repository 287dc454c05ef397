package org.krylov.cli.csv;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import org.krylov.table.ColumnType;
import org.krylov.table.Rows;

/** Spells one column's cells: numbers with the fewest digits that give the same double, times after ISO 8601. */
public final class CellText {
    private final int column;
    private final ColumnType type;
    private final char decimal;
    private long lastBits = Double.doubleToRawLongBits(Double.NaN);
    private String lastText = "";

    public CellText(int column, ColumnType type) {
        this(column, type, '.');
    }

    CellText(int column, ColumnType type, char decimal) {
        this.decimal = decimal;
        this.column = column;
        this.type = type;
    }

    /** The cell at the cursor; empty if it is missing. */
    public String of(Rows rows) {
        if (type == ColumnType.NUMBER) {
            return number(rows.number(column));
        }
        if (rows.isMissing(column)) {
            return "";
        }
        return switch (type) {
            case INTEGER -> Long.toString(rows.integer(column));
            case BOOLEAN -> rows.number(column) == 0 ? "false" : "true";
            case TEXT, OTHER -> rows.text(column);
            default -> time(rows.time(column));
        };
    }

    /** A threshold is the same in every row, so the last number is remembered. */
    private String number(double value) {
        long bits = Double.doubleToRawLongBits(value);
        if (bits != lastBits) {
            lastBits = bits;
            lastText = Double.isNaN(value)
                    ? ""
                    : NumberOutput.toString(value, true).replace('.', decimal);
        }
        return lastText;
    }

    /** A local time has a space for the T, since only then does a spreadsheet take it for a date. */
    private static String time(Temporal time) {
        if (time instanceof LocalDateTime local) {
            return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(local).replace('T', ' ');
        }
        if (time instanceof ZonedDateTime zoned) {
            return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(zoned);
        }
        return time instanceof LocalTime ? DateTimeFormatter.ISO_LOCAL_TIME.format(time) : time.toString();
    }
}
