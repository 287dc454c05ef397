package org.krylov.cli.csv;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvReader.CsvReaderBuilder;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;

/**
 * How lines are cut into cells.
 *
 * @param quotes whether double quotes enclose cells
 * @param padded whether there are spaces outside the quotes, which takes a slower parser
 */
record Dialect(char delimiter, boolean quotes, boolean padded) {
    static final int LONGEST_CELL = 1_000_000;

    private static final char NO_CHARACTER = '\uffff';

    /** @param lenient whether quotes may be out of place, as they may in a title or under a wrong delimiter */
    @SuppressWarnings("removal") // Nothing else in the pinned version reads a title such as "Plant" north.
    CsvReaderBuilder parser(boolean lenient) {
        return CsvReader.builder()
                .fieldSeparator(delimiter)
                .quoteCharacter(quotes ? '"' : NO_CHARACTER)
                .trimWhitespacesAroundQuotes(padded)
                .allowExtraCharsAfterClosingQuote(lenient && !padded)
                .allowUnclosedQuote(lenient)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .skipEmptyLines(false)
                .maxBufferSize(lenient ? Integer.MAX_VALUE : 2 * LONGEST_CELL);
    }

    static String nameOf(char delimiter) {
        return switch (delimiter) {
            case ',' -> "commas";
            case ';' -> "semicolons";
            case '\t' -> "tabs";
            case ' ' -> "spaces";
            default -> "'" + delimiter + "'";
        };
    }
}
