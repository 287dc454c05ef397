package org.krylov.cli.xlsx;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a cell's number stands for. A workbook keeps dates as numbers of days, and only their format tells. */
enum NumberFormat {
    NUMBER,
    DATE,
    /** A time of day. The number may hold a date as well, which is not shown. */
    CLOCK,
    /** Hours that count on past 24. */
    DURATION;

    /** Quoted and escaped text, padding, and colours, conditions and locales in brackets. */
    private static final Pattern LITERAL =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^\\]]*]|general|am/pm|a/p");

    /**
     * @param id of a built-in format, if there is no code
     * @param code as in "yyyy-mm-dd hh:mm"
     */
    static NumberFormat of(int id, @Nullable String code) {
        if (code == null) {
            return builtIn(id);
        }
        String fields = LITERAL.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        if (fields.contains("[")) {
            return DURATION;
        }
        if (fields.contains("y") || fields.contains("d")) {
            return DATE;
        }
        return fields.contains("h") || fields.contains("s") ? CLOCK : fields.contains("m") ? DATE : NUMBER;
    }

    /** The library gives the codes of all but the East Asian and Thai ones. */
    private static NumberFormat builtIn(int id) {
        if ((id >= 32 && id <= 35) || id == 75 || id == 76 || (id >= 78 && id <= 80)) {
            return CLOCK;
        }
        return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81) ? DATE : NUMBER;
    }
}
