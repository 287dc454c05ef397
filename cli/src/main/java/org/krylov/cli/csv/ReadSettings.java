package org.krylov.cli.csv;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What the user says about a file's form. Whatever is empty is found from the file.
 *
 * @param delimiter a space stands for any run of spaces
 * @param headerLine the line of the column names, from 1; 0 if there are none
 * @param quotes whether double quotes enclose cells
 * @param missing further texts that stand for a missing value
 * @param wordsAsMissing whether any word in a column of numbers is a missing value
 * @param keepEmptyRows whether an empty row is a row of missing values
 * @param sheet of a workbook
 */
public record ReadSettings(
        Optional<Charset> encoding,
        Optional<Character> delimiter,
        Optional<Decimal> decimal,
        OptionalInt headerLine,
        boolean quotes,
        List<String> missing,
        boolean wordsAsMissing,
        boolean keepEmptyRows,
        Optional<String> sheet) {
    /** For the text that a workbook's sheet has been turned into. */
    ReadSettings ofSheet(char sheetDelimiter) {
        return new ReadSettings(
                Optional.empty(),
                Optional.of(sheetDelimiter),
                decimal,
                headerLine,
                true,
                missing,
                wordsAsMissing,
                keepEmptyRows,
                sheet);
    }

    /** The decimal mark. The other one may stand between thousands. */
    public enum Decimal {
        POINT,
        COMMA;

        char mark() {
            return this == POINT ? '.' : ',';
        }
    }
}
