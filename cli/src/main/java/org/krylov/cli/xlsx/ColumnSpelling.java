package org.krylov.cli.xlsx;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/** Sees a column's typed cells, and then spells its dates all alike, and as fully as they need. */
final class ColumnSpelling {
    private static final DateTimeFormatter SECONDS = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);
    private static final DateTimeFormatter MILLISECONDS = DateTimeFormatter.ofPattern("HH:mm:ss.SSS", Locale.ROOT);
    private static final long SECOND = 1_000;
    private static final long DAY = 86_400 * SECOND;

    /** Stamps made by adding an hour to the cell above miss the second by a few milliseconds. */
    private static final long DRIFT = 50;

    /** The day after 9999-12-31. */
    private static final double END_OF_DATES = 2_958_466;

    /** The 1900 system counts a 29 February that this year did not have. */
    private static final long FALSE_LEAP_DAY = 60;

    private static final double LARGEST_WHOLE = 1e18;

    private final boolean from1904;
    private final char decimal;
    private boolean dates;
    private boolean days;
    private boolean times;
    private boolean milliseconds;
    private boolean fractions;

    ColumnSpelling(boolean from1904, char decimal) {
        this.from1904 = from1904;
        this.decimal = decimal;
    }

    void see(double value, NumberFormat format) {
        if (!isTime(value, format)) {
            fractions |= value != Math.rint(value);
            return;
        }
        long millis = Math.round(value * DAY);
        dates |= value >= 1 && format != NumberFormat.DURATION;
        days |= value >= 1;
        times |= (millis + DRIFT) % DAY > 2 * DRIFT;
        milliseconds |= (millis + DRIFT) % SECOND > 2 * DRIFT;
    }

    /** Whether some number is spelt with a decimal mark. */
    boolean hasFractions() {
        return fractions || (days && !dates);
    }

    /** Durations of a day or more stay numbers of days. */
    String spell(double value, NumberFormat format) {
        if (!isTime(value, format) || (days && !dates)) {
            return value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE
                    ? Long.toString((long) value)
                    : NumberOutput.toString(value, true).replace('.', decimal);
        }
        long millis = milliseconds ? Math.round(value * DAY) : SECOND * Math.round(value * (DAY / SECOND));
        LocalDateTime time = dayZero(millis / DAY).plus(millis, ChronoUnit.MILLIS);
        DateTimeFormatter clock = milliseconds ? MILLISECONDS : SECONDS;
        return !dates ? clock.format(time) : time.toLocalDate() + (times ? " " + clock.format(time) : "");
    }

    private LocalDateTime dayZero(long day) {
        return from1904
                ? LocalDateTime.of(1904, 1, 1, 0, 0)
                : LocalDateTime.of(1899, 12, day < FALSE_LEAP_DAY ? 31 : 30, 0, 0);
    }

    private static boolean isTime(double value, NumberFormat format) {
        return format != NumberFormat.NUMBER && value >= 0 && value < END_OF_DATES;
    }
}
