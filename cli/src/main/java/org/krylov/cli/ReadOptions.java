package org.krylov.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.krylov.cli.csv.ReadSettings;
import org.krylov.run.InputException;
import org.krylov.run.Warnings;
import org.krylov.settings.Limits;
import picocli.CommandLine.Option;

/** The options for a file whose form cannot be told from the file. */
final class ReadOptions {
    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of an .xlsx file. Default: the first.")
    private Optional<String> sheet = Optional.empty();

    @Option(names = "--encoding", paramLabel = "NAME", description = "The code page, such as windows-1251 or GBK.")
    private Optional<Charset> encoding = Optional.empty();

    @Option(
            names = "--delimiter",
            paramLabel = "CHAR",
            description = "What separates the cells: comma, semicolon, tab, space or any one character.")
    private Optional<String> delimiter = Optional.empty();

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark.")
    private Optional<ReadSettings.Decimal> decimal = Optional.empty();

    @Option(
            names = "--header-line",
            paramLabel = "N",
            description = "The line that holds the column names, counted from 1; 0 if there is none.")
    private OptionalInt headerLine = OptionalInt.empty();

    @Option(
            names = "--missing",
            paramLabel = "TEXT",
            description = "A text or number that stands for a missing value, besides NA and its kin. May be repeated.")
    private List<String> missing = new ArrayList<>();

    @Option(names = "--words-as-missing", description = "Count any word in a column of numbers as missing.")
    private boolean wordsAsMissing;

    @Option(names = "--keep-empty-rows", description = "Count an empty row as a row of missing values.")
    private boolean keepEmptyRows;

    @Option(names = "--no-quotes", description = "Take double quotes as ordinary characters.")
    private boolean noQuotes;

    ReadSettings settings() {
        headerLine.ifPresent(line -> Limits.require("The header line", line, 0, Limits.ROWS));
        return new ReadSettings(
                encoding,
                delimiter.map(ReadOptions::character),
                decimal,
                headerLine,
                !noQuotes,
                List.copyOf(missing),
                wordsAsMissing,
                keepEmptyRows,
                sheet);
    }

    private static char character(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "comma" -> ',';
            case "semicolon" -> ';';
            case "tab", "\\t" -> '\t';
            case "space" -> ' ';
            default -> {
                if (name.length() != 1 || "\"\r\n\uffff".contains(name)) {
                    throw new InputException("--delimiter must be comma, semicolon, tab, space or one character that is"
                            + " no quote, but is " + Warnings.quote(name) + ".");
                }
                yield name.charAt(0);
            }
        };
    }
}
