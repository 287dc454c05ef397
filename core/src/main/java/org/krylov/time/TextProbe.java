package org.krylov.time;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.krylov.math.PlainNumbers;
import org.krylov.run.InputException;
import org.krylov.run.SettingName;
import org.krylov.run.Warnings;
import org.krylov.settings.TableSettings.DateOrder;

/** Looks at a text column's cells, from the top, until it can tell whether they are times and how to read them. */
public final class TextProbe {
    public static final String ORDER_OPTION =
            "Set the date order to day first or month first (" + SettingName.DATE_ORDER + ").";

    private static final int ENOUGH_CELLS = 200;
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d++,\\d++");
    private static final Pattern DATE_LIKE = Pattern.compile("\\d[-/.:]\\d\\d?[-/:]\\d");

    private final String column;
    private final DateText date = new DateText();
    private final int[] lastParts = new int[3];
    private final int[] changes = new int[3];
    private final Set<String> readings = new HashSet<>();
    private int cells;
    private int dates;
    private int days;
    private int clocks;
    private int numbers;
    private int dateLike;
    private String firstOther = "";
    private String ambiguous = "";
    private boolean dotted;
    private DateOrder told = DateOrder.AUTOMATIC;

    public TextProbe(String column) {
        this.column = column;
    }

    public void see(String text) {
        boolean spelt = date.read(text);
        boolean dayFirst = spelt && date.key(DateOrder.DAY_FIRST) != TimeAxis.MISSING;
        boolean monthFirst = spelt && date.key(DateOrder.MONTH_FIRST) != TimeAxis.MISSING;
        if (dayFirst != monthFirst && told == DateOrder.AUTOMATIC) {
            told = dayFirst ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
        }
        if ((dayFirst || monthFirst) && date.needsOrder()) {
            seeOrder(text);
        }
        if (cells >= ENOUGH_CELLS || PlainNumbers.isNothing(text)) {
            return;
        }
        cells++;
        boolean numeric = !Double.isNaN(PlainNumbers.number(text));
        numbers += numeric ? 1 : 0;
        if (numeric || DECIMAL_COMMA.matcher(text.strip()).matches()) {
            readings.add(text);
        }
        if (dayFirst || monthFirst) {
            dates++;
            days += date.axis() == TimeAxis.DATE ? 1 : 0;
            clocks += date.axis() == TimeAxis.TIME ? 1 : 0;
        } else {
            dateLike += DATE_LIKE.matcher(text).find() ? 1 : 0;
            firstOther = firstOther.isEmpty() ? text : firstOther;
        }
    }

    /** Whether more cells would change nothing. */
    public boolean isDone(DateOrder chosen) {
        boolean orderOpen = chosen == DateOrder.AUTOMATIC && told == DateOrder.AUTOMATIC && changes[0] > 0;
        return cells >= ENOUGH_CELLS && !(holdsDates() && orderOpen);
    }

    public boolean isEmpty() {
        return cells == 0;
    }

    /** A column of plain numbers holds dates only if all of them are, as in 20250304. */
    public boolean holdsDates() {
        return 2 * dates > cells && (numbers < cells || dates == cells);
    }

    /** Whether they are dates without a time of day. */
    public boolean holdsDays() {
        return holdsDates() && days == dates;
    }

    /** Whether they are times of day without a date. */
    public boolean holdsClocks() {
        return holdsDates() && clocks == dates;
    }

    public boolean holdsNumbers() {
        return 2 * numbers > cells;
    }

    /** Whether the cells look like a signal's: numbers, and too many different ones to be names. */
    public boolean holdsReadings() {
        return 4 * readings.size() > cells && !holdsDates();
    }

    /** Whether the cells look like dates or times, in a spelling that is not known. */
    public boolean holdsUnknownDates() {
        return 2 * dateLike > cells;
    }

    /** Says that the column cannot be read as time. */
    public String unreadable() {
        return "Column " + Warnings.quote(column) + " holds text such as " + Warnings.quote(firstOther)
                + ", which cannot be read as a date or a time";
    }

    /** The order to read the dates in: the chosen one, else the one that they tell, else the one known from before. */
    public DateOrder order(DateOrder chosen, DateOrder known) {
        if (chosen != DateOrder.AUTOMATIC) {
            return chosen;
        }
        if (known == DateOrder.AUTOMATIC && changes[2] > 2 * Math.max(changes[0], changes[1])) {
            throw new InputException("The dates in column " + Warnings.quote(column)
                    + " may start with a year of two digits. If so, write it with four. If not: " + ORDER_OPTION);
        }
        DateOrder order = told == DateOrder.AUTOMATIC ? known : told;
        if (order != DateOrder.AUTOMATIC || ambiguous.isEmpty()) {
            return order;
        }
        if (dotted) {
            return DateOrder.DAY_FIRST;
        }
        throw new InputException("The dates in column " + Warnings.quote(column) + " are ambiguous: "
                + Warnings.quote(ambiguous) + " may start with the day or with the month. " + ORDER_OPTION);
    }

    private void seeOrder(String text) {
        if (ambiguous.isEmpty() && date.part(0) != date.part(1)) {
            ambiguous = text;
            dotted = date.isDotted();
        }
        for (int part = 0; part < (date.hasShortYear() ? 3 : 2); part++) {
            changes[part] += date.part(part) == lastParts[part] ? 0 : 1;
            lastParts[part] = date.part(part);
        }
    }
}
