package org.krylov.settings;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.krylov.run.InputException;
import org.krylov.run.Warnings;

/** The length of the intervals of a regular table, such as 15 minutes or 1 month. */
public record Step(double count, Unit unit) {
    private static final double DAY_SECONDS = 86_400;
    private static final double MONTH_SECONDS = 365.25 / 12 * DAY_SECONDS;
    private static final Pattern SPELLING = Pattern.compile("(\\d++(?:\\.\\d++)?)? ?([a-z]*)");

    /** What a step is counted in. */
    public enum Unit {
        /** Whatever a time column of plain numbers counts. */
        NUMBER(0),
        MILLISECOND(0.001, "ms", "millisecond"),
        SECOND(1, "s", "sec", "second"),
        MINUTE(60, "min", "minute"),
        HOUR(3_600, "h", "hr", "hour"),
        DAY(DAY_SECONDS, "d", "day"),
        WEEK(7 * DAY_SECONDS, "w", "week"),
        MONTH(MONTH_SECONDS, "mo", "month"),
        QUARTER(3 * MONTH_SECONDS, "q", "quarter"),
        YEAR(12 * MONTH_SECONDS, "y", "year");

        private final double seconds;
        private final String spellings;

        Unit(double seconds, String... spellings) {
            this.seconds = seconds;
            this.spellings = String.join(" ", spellings);
        }

        /** Its length; of a month, a quarter and a year, the mean one. */
        public double seconds() {
            return seconds;
        }

        private boolean isSpelt(String word) {
            List<String> words = List.of(spellings.split(" "));
            return words.contains(word) || (word.length() > 2 && words.contains(word.replaceFirst("s$", "")));
        }
    }

    /** @throws InputException if the count is past its limits, or is not whole although it has a unit */
    public Step {
        boolean plain = unit == Unit.NUMBER;
        Limits.require(
                "The step", count, plain ? Limits.LOWEST_PLAIN_STEP : 1, plain ? Limits.PLAIN_STEP : Limits.STEP_UNITS);
        if (!plain && count != Math.rint(count)) {
            throw new InputException("The step must be a whole number of its unit, but is " + count
                    + ". Take a smaller unit, as in 90 minutes for 1.5 hours.");
        }
    }

    /** @throws InputException unless the text is like 30s, 1min, 1h, 1d, 1w, 1mo, 1q, 1y, 15 minutes or a number */
    public static Step parse(String text) {
        Matcher parts = SPELLING.matcher(text.strip().toLowerCase(Locale.ROOT));
        boolean spelt = !text.isBlank() && parts.matches();
        Unit unit = Arrays.stream(Unit.values())
                .filter(known -> spelt && known.isSpelt(parts.group(2)))
                .findFirst()
                .orElseThrow(() -> new InputException("The step " + Warnings.quote(text)
                        + " cannot be read. Spell it like 30s, 1min, 1h, 1d, 1w, 1mo, 1q or 1y."));
        return new Step(parts.group(1) == null ? 1 : Double.parseDouble(parts.group(1)), unit);
    }

    /** How many months it spans; 0 if its unit is shorter than a month. */
    public int months() {
        return unit.seconds < MONTH_SECONDS ? 0 : (int) Math.rint(count * unit.seconds / MONTH_SECONDS);
    }

    /** As in "15 minutes". */
    public String words() {
        String number = BigDecimal.valueOf(count).stripTrailingZeros().toPlainString();
        return unit == Unit.NUMBER
                ? number
                : number + " " + unit.name().toLowerCase(Locale.ROOT) + (count == 1 ? "" : "s");
    }
}
