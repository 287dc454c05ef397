package org.krylov.series.column;

import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.krylov.time.Evenness;
import org.krylov.time.TimeAxis;

/** Tells whether a column of plain numbers is the time. */
public final class NumericTime {
    /** A numeric column of such a name is the time, however uneven it is. */
    private static final Pattern STAMP_NAME =
            Pattern.compile("(?i)(unix.?|epoch.?)?(time.?stamp|date.?time)|unix.?time|epoch|date");

    /** These may as well name a duration, so the column must also run one way. */
    private static final Pattern CLOCK_NAME = Pattern.compile("(?i)(t|time|seconds?)([ _]?[(\\[].*|_(m?s|min|h))?");

    private NumericTime() {}

    public static boolean isNamedSo(String name) {
        return STAMP_NAME.matcher(name).matches() || CLOCK_NAME.matcher(name).matches();
    }

    /** @param keysOf the column's keys in one of so many groups, in the table's order */
    public static boolean isTime(
            String name, TimeAxis axis, boolean mostlyFilled, int groups, IntFunction<long[]> keysOf) {
        if (mostlyFilled && STAMP_NAME.matcher(name).matches()) {
            return true;
        }
        Evenness evenness = new Evenness(axis);
        for (int group = 0; group < groups && !evenness.hasSeenEnough(); group++) {
            evenness.see(keysOf.apply(group));
        }
        return evenness.risesEvenly() || (CLOCK_NAME.matcher(name).matches() && (groups == 0 || evenness.runsOneWay()));
    }
}
