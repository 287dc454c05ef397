package org.krylov.cli.csv;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running a user's text: an apostrophe goes before it, and comes off again on reading. */
final class Formulas {
    private static final char GUARD = '\'';

    /** In any spelling, with a currency or a unit. It has no bracket, bar or second operand, so it can call nothing. */
    private static final String NUMBER = "\\p{Sc}?[.,]?\\d(?:[\\d.,'’]|\\h\\d{3}(?!\\d)){0,400}+(?:e[+-]?\\d++)?"
            + "(?:[\\h\\p{L}\\p{Sc}\\p{So}\\p{No}%‰/·]|(?<=[ms])[23]){0,30}+";

    private static final Pattern HARMLESS = Pattern.compile("(?i)-+|[+-]inf(inity)?|-nan|[+-]" + NUMBER);

    private Formulas() {}

    static String guarded(String text) {
        if (text.isEmpty() || (text.charAt(0) >= '0' && text.charAt(0) <= '9')) {
            return text;
        }
        int start = 0;
        while (start < text.length() && Cells.isPadding(text.charAt(start))) {
            start++;
        }
        boolean runs = start < text.length()
                && opensFormula(text.charAt(start))
                && !isPlainNumber(text)
                && !HARMLESS.matcher(text).matches();
        return runs ? GUARD + text : text;
    }

    static boolean isGuarded(char[] chars, int from, int to) {
        if (to - from < 2 || chars[from] != GUARD) {
            return false;
        }
        int start = from + 1;
        while (start < to - 1 && Cells.isPadding(chars[start])) {
            start++;
        }
        return opensFormula(chars[start]);
    }

    private static boolean opensFormula(char first) {
        return switch (first) {
            case '=', '+', '-', '@', '＝', '＋', '－', '＠' -> true;
            default -> false;
        };
    }

    /** A sign, then only what numbers are made of. No pattern, since every negative cell of the input comes by here. */
    private static boolean isPlainNumber(String text) {
        boolean digit = false;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            boolean sign = (next == '-' || next == '+') && (i == 0 || (text.charAt(i - 1) | ' ') == 'e');
            if (next >= '0' && next <= '9') {
                digit = true;
            } else if (!sign && next != '.' && next != ',' && !(digit && (next | ' ') == 'e')) {
                return false;
            }
        }
        return digit;
    }
}
