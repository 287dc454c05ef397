package org.krylov.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.Locale;
import org.krylov.math.PlainNumbers;

/** Numbers and times as the pages' scripts also write them, the same in every locale. */
final class Wording {
    private Wording() {}

    static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** A finite number with three significant digits. */
    static String rounded(double value) {
        BigDecimal digits = BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros();
        return Math.abs(digits.scale()) > 6
                ? digits.toString().replace("E+", "e").replace('E', 'e')
                : digits.toPlainString();
    }

    /** A time cell. */
    static String time(Object cell) {
        if (cell instanceof ZonedDateTime zoned) {
            return time(zoned.toLocalDateTime()) + " "
                    + zoned.getOffset().getId().replace("Z", "+00:00");
        }
        if (cell instanceof Double number) {
            return PlainNumbers.plain(number);
        }
        return cell instanceof LocalDateTime ? cell.toString().replace('T', ' ') : cell.toString();
    }
}
