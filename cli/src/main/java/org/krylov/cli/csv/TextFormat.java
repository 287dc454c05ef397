package org.krylov.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * How a table is spelt as text.
 *
 * @param declared whether a first line such as sep=; names the delimiter
 */
public record TextFormat(
        char delimiter, boolean declared, char decimal, Charset charset, boolean byteOrderMark, String lineEnd) {
    /** What programs expect. */
    public static final TextFormat PLAIN = new TextFormat(',', false, '.', UTF_8, false, "\n");

    /** What a spreadsheet that saved this would miss in a plain file, as in "semicolons and decimal commas". */
    public Optional<String> peculiarities() {
        List<String> parts = new ArrayList<>();
        if (delimiter != PLAIN.delimiter) {
            parts.add(Dialect.nameOf(delimiter));
        }
        if (decimal != PLAIN.decimal) {
            parts.add("decimal commas");
        }
        if (!charset.equals(PLAIN.charset)) {
            parts.add("the encoding " + charset);
        } else if (byteOrderMark) {
            parts.add("a byte-order mark");
        }
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of(String.join(", ", parts).replaceFirst(", (?!.*, )", " and "));
    }
}
