package org.krylov.math;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers as text and back, the same in every locale. */
public final class PlainNumbers {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final Pattern NOTHING =
            Pattern.compile("|\\?|-+|na|nan|nat|n/a|#n/a|null|none|[+-]?inf(inity)?", Pattern.CASE_INSENSITIVE);

    private PlainNumbers() {}

    /** Whether the text stands for a missing value. */
    public static boolean isNothing(String text) {
        return NOTHING.matcher(text.strip()).matches();
    }

    /** The number that the text spells, or NaN. */
    public static double number(String text) {
        String bare = text.strip();
        return NUMBER.matcher(bare).matches() ? Double.parseDouble(bare) : Double.NaN;
    }

    /** Like {@link #number}, with 1 for true and 0 for false. */
    public static double numberOrFlag(String text) {
        String bare = text.strip();
        return bare.equalsIgnoreCase("true") ? 1 : bare.equalsIgnoreCase("false") ? 0 : number(bare);
    }

    /** Such as "1 row" or "1,200 rows", from the singular. */
    public static String counted(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** A finite number with the digits that it needs, and no exponent: 7, not 7.0. */
    public static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
