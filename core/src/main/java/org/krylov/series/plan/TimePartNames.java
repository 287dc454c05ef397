package org.krylov.series.plan;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.krylov.settings.TimePart;

/** What the columns of a time in parts are called, and which numbers they hold. */
public final class TimePartNames {
    private static final Map<TimePart, Pattern> NAMES = Map.of(
            TimePart.YEAR, Pattern.compile("year|yr|yyyy|jahr|ann[ée]e|a[ñn]o|anno|jaar"),
            TimePart.QUARTER, Pattern.compile("quarter|qtr|quartal|trimestre"),
            TimePart.MONTH, Pattern.compile("month(ofyear|no|num|number)?|mo|mon|mnth|monat|mois|m[eê]s|mese|maand"),
            TimePart.WEEK, Pattern.compile("(iso|calendar)?week(ofyear|no|num|number)?|wk|kw|woche|semaine|semana"),
            TimePart.DAY, Pattern.compile("day(ofmonth)?|dy|dd|tag|jour|d[ií]a|giorno|dag"),
            TimePart.DAY_OF_YEAR, Pattern.compile("dayofyear|doy|julianday|yday"),
            TimePart.HOUR, Pattern.compile("hour(ofday|ending|beginning)?|hr|hh|stunde|heure|h?ora|uur"),
            TimePart.MINUTE, Pattern.compile("minute|min|minuto|minuut"),
            TimePart.SECOND, Pattern.compile("second|sec|sekunde|seconde|se[cg][ou]ndo"));

    private static final Pattern WEEKDAY =
            Pattern.compile("(is)?(weekday|weekend|dayofweek|dow|wday|wochentag)(no|num|number)?");
    private static final Pattern CLOCK =
            Pattern.compile("(?iu)time|clock|hour|(uhr)?zeit|heure|h?ora|tijd|tid|czas|время|時[刻間]|时间|column \\d");

    private TimePartNames() {}

    public static Optional<TimePart> of(String column) {
        String name = RoleNames.bare(column);
        return NAMES.entrySet().stream()
                .filter(entry -> entry.getValue().matcher(name).matches())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    public static boolean isWeekday(String column) {
        return WEEKDAY.matcher(RoleNames.bare(column)).matches();
    }

    /** Whether some part of the name is a word for the time of day. */
    public static boolean isClock(String column) {
        return CLOCK.matcher(column).find();
    }

    static boolean startsAsClock(String column) {
        return CLOCK.matcher(column).lookingAt();
    }

    public static int highest(TimePart part) {
        return switch (part) {
            case QUARTER -> 4;
            case MONTH -> 12;
            case WEEK -> 53;
            case DAY -> 31;
            case DAY_OF_YEAR -> 366;
            case HOUR, HOUR_ENDING -> 24;
            case MINUTE, SECOND -> 60;
            default -> 9_999;
        };
    }
}
