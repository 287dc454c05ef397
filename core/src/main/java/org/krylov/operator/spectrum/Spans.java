package org.krylov.operator.spectrum;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Words a length of time as an analyst would: "1 day", "12 hours", "3.4 weeks". */
final class Spans {
    private record Unit(String name, double seconds) {}

    private static final double DAY = 86_400;
    private static final double YEAR = 365.2425 * DAY;
    private static final List<Unit> UNITS = List.of(
            new Unit("year", YEAR),
            new Unit("month", YEAR / 12),
            new Unit("week", 7 * DAY),
            new Unit("day", DAY),
            new Unit("hour", 3_600),
            new Unit("minute", 60),
            new Unit("second", 1),
            new Unit("millisecond", 1e-3),
            new Unit("microsecond", 1e-6));

    /** An estimate this near to a whole number of units, relatively, is called that number. */
    private static final double TOLERANCE = 0.02;

    private Spans() {}

    static String inWords(double seconds) {
        for (Unit unit : UNITS) {
            double count = seconds / unit.seconds();
            long whole = Math.round(count);
            if (whole >= 1 && Math.abs(count - whole) <= TOLERANCE * Math.min(whole, 3)) {
                return whole + " " + unit.name() + (whole == 1 ? "" : "s");
            }
            if (count >= 3) {
                return rounded(count, unit);
            }
        }
        Unit smallest = UNITS.get(UNITS.size() - 1);
        return rounded(seconds / smallest.seconds(), smallest);
    }

    private static String rounded(double count, Unit unit) {
        BigDecimal digits = BigDecimal.valueOf(count).round(new MathContext(3));
        return digits.stripTrailingZeros().toPlainString() + " " + unit.name() + "s";
    }
}
