package org.krylov.time;

import java.time.Month;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The words that occur in dates, in lower case. */
public final class DateWords {
    private static final Set<String> FILLERS = Set.of(("st nd rd th at de of uhr mon monday tue tues tuesday wed "
                    + "wednesday thu thur thurs thursday fri friday sat saturday sun sunday")
            .split(" "));
    private static final Map<String, Integer> ZONE_HOURS = zoneHours();
    private static final Map<String, Integer> ENGLISH_MONTHS = englishMonths();

    private DateWords() {}

    /** Loaded only when it is needed, which takes a moment. */
    private static final class OtherLanguages {
        static final Map<String, Integer> MONTHS = new HashMap<>(Map.of("mrz", 3, "mär", 3));

        static {
            for (String language : List.of("de", "fr", "es", "it", "nl", "pt")) {
                for (Month month : Month.values()) {
                    for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                        String name = month.getDisplayName(style, Locale.forLanguageTag(language));
                        MONTHS.put(name.toLowerCase(Locale.ROOT).replace(".", ""), month.getValue());
                    }
                }
            }
        }

        private OtherLanguages() {}
    }

    /** Whether the word says nothing that the rest of the date does not. */
    static boolean isFiller(String word) {
        return FILLERS.contains(word);
    }

    /** The month from 1 to 12, or 0 if the word names none. */
    public static int month(String word, boolean anyLanguage) {
        int english = ENGLISH_MONTHS.getOrDefault(word, 0);
        return english == 0 && anyLanguage ? OtherLanguages.MONTHS.getOrDefault(word, 0) : english;
    }

    static @Nullable ZoneOffset zone(String word) {
        Integer hours = ZONE_HOURS.get(word);
        return hours == null ? null : ZoneOffset.ofHours(hours);
    }

    private static Map<String, Integer> englishMonths() {
        Map<String, Integer> months = new HashMap<>(Map.of("sept", 9));
        for (Month month : Month.values()) {
            String name = month.name().toLowerCase(Locale.ROOT);
            months.put(name, month.getValue());
            months.put(name.substring(0, 3), month.getValue());
        }
        return months;
    }

    private static Map<String, Integer> zoneHours() {
        Map<String, Integer> hours = new HashMap<>();
        String known = "z=0 ut=0 utc=0 gmt=0 wet=0 west=1 bst=1 cet=1 cest=2 mez=1 mesz=2 eet=2 eest=3 jst=9 "
                + "est=-5 edt=-4 cst=-6 cdt=-5 mst=-7 mdt=-6 pst=-8 pdt=-7 aest=10 aedt=11";
        for (String zone : known.split(" ")) {
            String[] parts = zone.split("=");
            hours.put(parts[0], Integer.valueOf(parts[1]));
        }
        return hours;
    }
}
