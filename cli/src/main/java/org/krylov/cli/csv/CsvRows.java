package org.krylov.cli.csv;

import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.time.temporal.Temporal;
import java.util.List;
import org.krylov.cli.csv.Records.Role;
import org.krylov.table.ColumnType;
import org.krylov.table.Rows;

/** A cursor over a file's rows. A cell is parsed only when it is asked for. */
final class CsvRows implements Rows {
    private static final char FIRST_COMBINING = '\u0300';

    private final FileBytes bytes;
    private final Records records;
    private final Cells cells;
    private final ColumnFormat[] formats;
    private final boolean verbatim;
    private final Words words;
    private final NumberText number = new NumberText();
    private int parsed = -1;
    private boolean isNumber;

    /** @param verbatim as in {@link CsvTable#verbatim} */
    CsvRows(Source source, List<ColumnFormat> formats, boolean verbatim) {
        bytes = source.bytes();
        this.formats = formats.toArray(ColumnFormat[]::new);
        this.verbatim = verbatim;
        words = new Words(source.settings().missing());
        try {
            records = new Records(source);
        } catch (UncheckedIOException failure) {
            throw bytes.refusal(failure);
        }
        cells = records.cells();
    }

    /** One spelling for what looks alike: an accent within its letter or after it, a space that breaks or does not. */
    static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_COMBINING || text.charAt(i) == '\u00a0') {
                return Normalizer.normalize(text, Normalizer.Form.NFC)
                        .replace('\u00a0', ' ')
                        .replace('\u202f', ' ');
            }
        }
        return text;
    }

    @Override
    public boolean next() {
        parsed = -1;
        try {
            Role role = records.next();
            while (role != Role.ROW && role != Role.END) {
                role = records.next();
            }
            return role == Role.ROW;
        } catch (UncheckedIOException failure) {
            throw bytes.refusal(failure);
        }
    }

    @Override
    public boolean isMissing(int column) {
        if (verbatim) {
            return cells.isEmpty(column);
        }
        return switch (formats[column].type()) {
            case TEXT, OTHER -> cells.isEmpty(column) || words.isChosenMissing(cells, column);
            case BOOLEAN -> !Words.isBoolean(cells.text(column));
            default -> !parse(column);
        };
    }

    @Override
    public double number(int column) {
        if (formats[column].type() == ColumnType.BOOLEAN) {
            return isMissing(column) ? Double.NaN : Words.isTrue(cells.text(column)) ? 1 : 0;
        }
        return parse(column) ? number.value() : Double.NaN;
    }

    @Override
    public long integer(int column) {
        return parse(column) ? number.integer() : 0;
    }

    @Override
    public String text(int column) {
        ColumnFormat format = formats[column];
        if (format.respelt() && parse(column) && number.unit().isEmpty()) {
            return number.plain();
        }
        return verbatim ? cells.text(column) : composed(cells.text(column));
    }

    @Override
    public Temporal time(int column) {
        throw new IllegalStateException("A file's dates are text, which the core reads");
    }

    @Override
    public void close() {}

    private boolean parse(int column) {
        if (parsed != column) {
            ColumnFormat format = formats[column];
            isNumber = number.read(cells.chars(), cells.start(column), cells.end(column), format.decimal())
                    && (number.unit().isEmpty() || number.unit().equals(format.unit()))
                    && !words.isChosenMissing(cells, column);
            parsed = column;
        }
        return isNumber;
    }
}
