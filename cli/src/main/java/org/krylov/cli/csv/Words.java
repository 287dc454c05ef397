package org.krylov.cli.csv;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells what a cell's text stands for. It is for one thread. */
final class Words {
    /** What a cell looks like, by itself. */
    enum Kind {
        MISSING,
        /** A number, or true or false. */
        NUMBER,
        DATE,
        WORD
    }

    private static final Set<String> MISSING = Set.of(
            "",
            "na",
            "n/a",
            "n.a.",
            "n.a",
            "<na>",
            "nan",
            "-nan",
            "nat",
            "null",
            "(null)",
            "none",
            "nil",
            "missing",
            "\\n",
            "-",
            "--",
            "---",
            "–",
            "—",
            "?",
            ".",
            "..",
            "...",
            "inf",
            "+inf",
            "-inf",
            "infinity",
            "+infinity",
            "-infinity",
            "∞",
            "+∞",
            "-∞",
            "#n/a",
            "#na",
            "#nv",
            "#n/d",
            "#n/b");
    private static final Pattern SHEET_ERROR = Pattern.compile("#[\\p{L}¡¿/0]+[!?]|err:\\d{3}");
    private static final Set<String> TRUE = Set.of("true", "wahr", "vrai", "verdadero", "vero", "waar");
    private static final Set<String> FALSE = Set.of("false", "falsch", "faux", "falso", "onwaar");
    /** Loose, since the core reads the dates. It must not run on past a delimiter. */
    private static final String REST = "(?:[^,;|\\t]|, |(?<=:\\d\\d:\\d\\d),\\d++$){0,50}";

    private static final Pattern DATE = Pattern.compile(
            "(?:\\d{1,4}[-/.:年]\\d|\\d{4}[- ]?[qw]\\d|\\d{8}[t _]\\d|\\d\\d?\\p{L}{0,2}\\.?[- ]\\p{L}{3,9}\\.?[- ]\\d\\d"
                    + "|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|mon|tue|wed|thu|fri|sat|sun|q[1-4])"
                    + "(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember|\\p{L}*day)?[-., ](?=.*\\d\\d))"
                    + REST,
            Pattern.CASE_INSENSITIVE);
    private static final int LONGEST_WORD = 16;

    private final Set<String> chosen = new HashSet<>();
    private final NumberText number = new NumberText();

    /** @param missing the user's own texts for a missing value */
    Words(List<String> missing) {
        missing.forEach(text -> chosen.add(folded(text)));
    }

    static boolean isTrue(String text) {
        return TRUE.contains(folded(text));
    }

    static boolean isBoolean(String text) {
        return isTrue(text) || FALSE.contains(folded(text));
    }

    /** Whether the cell may be a missing value or a boolean. This spares dates and long texts the look-up. */
    static boolean mayBeKnown(Cells cells, int cell) {
        int start = cells.start(cell);
        return cells.end(cell) - start <= LONGEST_WORD && !Character.isDigit(cells.chars()[start]);
    }

    /** Whether the user named the cell's text as missing. It may be a number, such as -999. */
    boolean isChosenMissing(Cells cells, int cell) {
        return !chosen.isEmpty() && chosen.contains(folded(cells.text(cell)));
    }

    boolean isMissing(String text) {
        String folded = folded(text);
        return MISSING.contains(folded)
                || chosen.contains(folded)
                || ((folded.startsWith("#") || folded.startsWith("err:"))
                        && SHEET_ERROR.matcher(folded).matches());
    }

    Kind kind(String text) {
        if (isMissing(text)) {
            return Kind.MISSING;
        }
        if (number.read(text, '.') || number.read(text, ',') || isBoolean(text)) {
            return Kind.NUMBER;
        }
        return DATE.matcher(text).matches() ? Kind.DATE : Kind.WORD;
    }

    private static String folded(String text) {
        return text.strip().toLowerCase(Locale.ROOT);
    }
}
