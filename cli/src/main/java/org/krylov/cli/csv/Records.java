package org.krylov.cli.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.krylov.cli.csv.Words.Kind;
import org.krylov.run.InputException;

/** One pass over the records below a file's header. It tells the rows from what else people put there. */
final class Records {
    /** What a record is. Only a row is part of the table. */
    enum Role {
        ROW,
        BLANK,
        /** A remark, a total, or the header again. */
        ASIDE,
        END
    }

    private static final Set<String> TOTALS =
            Set.of("total totals subtotal totale totaal sum summe somme suma gesamt average mean mittelwert итого 合计 合計"
                    .split(" "));

    private final Header header;
    private final Source.Ending ending;
    private final boolean keepBlanks;
    private final Words words;
    private final Cells cells;
    private final FileBytes.Pass bytes;
    private final Iterator<Cells> parser;
    private final long lastHeaderLine;
    private final int key;
    private final char[] keyName;

    /** @throws UncheckedIOException here and in {@link #next}, also for a byte that does not fit the encoding */
    Records(Source source) {
        header = source.header();
        ending = source.ending();
        lastHeaderLine = header.lastLine();
        keepBlanks = source.settings().keepEmptyRows();
        words = new Words(source.settings().missing());
        cells = new Cells(source.dialect());
        bytes = source.bytes().read();
        key = IntStream.concat(
                        IntStream.range(0, header.width()).filter(column -> header.kind(column) == Kind.DATE),
                        IntStream.range(0, header.width()).filter(header::holdsValues))
                .findFirst()
                .orElse(0);
        keyName = key < header.cells().size() ? header.cells().get(key).toCharArray() : new char[0];
        try {
            CsvReader<Cells> reader = source.dialect()
                    .parser(false)
                    .build(cells, source.encoding().reader(bytes));
            reader.skipLines(header.titleLines());
            parser = reader.iterator();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The current record; always the same object. */
    Cells cells() {
        return cells;
    }

    double done() {
        return bytes.done();
    }

    Role next() {
        try {
            do {
                if (!parser.hasNext()) {
                    return Role.END;
                }
                parser.next();
            } while (cells.line() <= lastHeaderLine);
        } catch (CsvParseException failure) {
            throw refusal(failure);
        }
        if (cells.isBlank()) {
            return keepBlanks || (hasAllCells() && cells.line() < ending.holesBefore()) ? Role.ROW : Role.BLANK;
        }
        boolean aside = cells.line() == ending.totalLine() || (!isPlainlyRow() && isAside(cells.texts()));
        return aside ? Role.ASIDE : Role.ROW;
    }

    /** Whether the record has the delimiters of a row, and so is no empty line. */
    boolean hasAllCells() {
        return cells.count() >= Math.max(2, header.width());
    }

    /** Whether the record starts with a word like "Total". */
    boolean isTotal() {
        String first = cells.text(cells.firstFilled()).toLowerCase(Locale.ROOT);
        return TOTALS.contains(first.replace("grand ", "").replace(":", ""));
    }

    /** The quick test that nearly all rows pass: a digit where the time or the first number belongs. */
    private boolean isPlainlyRow() {
        char[] chars = cells.chars();
        int start = cells.start(key);
        int end = cells.end(key);
        if (chars[0] == '#'
                || (cells.filled() == 1 && header.width() > 1)
                || Arrays.equals(chars, start, end, keyName, 0, keyName.length)) {
            return false;
        }
        for (int i = start; i < end; i++) {
            if (chars[i] >= '0' && chars[i] <= '9') {
                return true;
            }
        }
        return false;
    }

    private boolean isAside(List<String> texts) {
        if (texts.equals(header.cells()) && texts.stream().anyMatch(text -> words.kind(text) == Kind.WORD)) {
            return true;
        }
        String first = cells.text(cells.firstFilled()).strip();
        if (words.kind(first) != Kind.WORD) {
            return false;
        }
        if (isTotal()
                && header.holdsValues(key)
                && (cells.isEmpty(key) || texts.get(key).equals(first))) {
            return header.kind(key) == Kind.DATE || !cells.isEmpty(key);
        }
        boolean alone = cells.filled() == 1 && header.width() > 1;

        return !cells.isEmpty(0)
                && (header.holdsValues(0) ? alone || Line.isRemark(first) : alone && cells.count() == 1);
    }

    private InputException refusal(CsvParseException failure) {
        Throwable cause = failure.getCause() == null ? failure : failure.getCause();
        if (cause instanceof InputException refusal) {
            return refusal;
        }
        if (String.valueOf(cause.getMessage()).contains("buffer size")) {
            return cells.tooLong();
        }
        return new InputException(
                "A quote on line " + cells.line() + " is not closed where its cell ends. Correct it, or add --no-quotes"
                        + " if quotes in this file are ordinary characters.",
                failure);
    }
}
