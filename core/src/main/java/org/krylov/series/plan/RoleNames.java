package org.krylov.series.plan;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a column's name suggests about its role. A name alone never decides: the cells must agree. */
public final class RoleNames {
    private static final String FAULT = "(anomaly|anomalous|abnormal|outlier|fault|faulty|failure|attack)";

    /** Names of label columns, the most telling first. */
    private static final List<Pattern> LABELS = List.of(
            Pattern.compile("(true|" + FAULT + ")?labels?|(ground)?truth"),
            Pattern.compile("(is|has|machine|normal)?" + FAULT + "(flag|class|type|number|no|id)?"),
            Pattern.compile("class|target"),
            Pattern.compile("(is)?changepoint(label)?"));

    private static final String NUMBERED = "(id|no|nr|num|number|code|key|name)";
    private static final String SOURCE = "(machine|maschine|anlage|server|host|node|device|asset|unit|store|shop|branch"
            + "|filiale|site|station|location|plant|building|patient|subject|vehicle|turbine|engine|series|group"
            + "|country|city|region)";
    private static final String SOURCE_OR_READING = "(sensor|meter|pump|motor|line|tag|channel|cell|room|zone)";

    private static final Pattern SOURCES = Pattern.compile(SOURCE + NUMBERED + "?|" + SOURCE_OR_READING + NUMBERED);
    private static final Pattern ITEMS =
            Pattern.compile("(product|item|article|sku|dept|department|customer|account|category)" + NUMBERED + "?");
    private static final Pattern ID_WORD = Pattern.compile("id|uuid|guid");
    private static final Pattern SERIAL_WORD = Pattern.compile(
            "(record|row|batch|lot|order|serial)(id|no|nr|num|number)?"
                    + "|no|nr|num|number|key|code|charge|chargennummer|nummer|seq|sequence|idx|ticket|invoice|job|run|#");
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}#]+|(?<=\\p{Ll})(?=\\p{Lu})");

    private RoleNames() {}

    /** How clearly the name is a label's, from 0 for the clearest; empty if it is not. */
    public static OptionalInt labelRank(String name) {
        return IntStream.range(0, LABELS.size())
                .filter(rank -> LABELS.get(rank).matcher(bare(name)).matches())
                .findFirst();
    }

    public static boolean isLabel(String name) {
        return labelRank(name).isPresent();
    }

    /** Whether it names what a series is measured on, such as a machine or a store. */
    public static boolean isSource(String name) {
        return SOURCES.matcher(bare(name)).matches();
    }

    /** Whether it may name a source or a reading of that source, as "Pump" may. */
    public static boolean isSourceOrReading(String name) {
        return bare(name).matches(SOURCE_OR_READING);
    }

    /** Whether it names a source, or something else that may have a series of its own. */
    public static boolean isKey(String name) {
        return isSource(name) || ITEMS.matcher(bare(name)).matches() || isId(name);
    }

    /** Whether it ends in a word that only identifiers have. */
    public static boolean isId(String name) {
        return ID_WORD.matcher(lastWord(name)).matches();
    }

    /** Whether it ends in a word that running numbers have, and some measurements too. */
    public static boolean isSerial(String name) {
        return SERIAL_WORD.matcher(lastWord(name)).matches() || bare(name).matches("unnamed\\d*");
    }

    /** In lower case, with nothing but letters and digits. */
    public static String bare(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
    }

    private static String lastWord(String name) {
        String[] words = WORD_BREAK.split(name);
        return words.length == 0 ? "" : words[words.length - 1].toLowerCase(Locale.ROOT);
    }
}
