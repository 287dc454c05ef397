package org.krylov.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/**
 * How a message names a setting, so that its reader can find it. The words here are those of the nodes' dialogs. A
 * product with other words, as the command line is, ships them as {@code setting-names.properties} in this package.
 */
public enum SettingName {
    NORMAL_ROWS("normal rows"),
    MEMORY_LIMIT("-Xmx in knime.ini"),
    DELIMITER("the column delimiter in the CSV Reader, or press 'Autodetect format' there"),
    SENSITIVITY("\"Sensitivity\""),
    LIVE("\"Live data\""),
    CENTRED("\"Past data\""),
    JOINING_GAP("\"Merge events this close\""),
    SHORTEST_EVENT("\"Shortest event\""),
    STEPS_AHEAD("\"Steps ahead\""),
    INTERVAL_LEVEL("\"Confidence interval\""),
    TIME("\"Time\""),
    DATE_ORDER("\"Dates given as text\" in the advanced settings"),
    GAP("\"Set the gap length of an outage\" in the advanced settings"),
    NO_GROUP("\"The table is one series\" in the advanced settings"),
    KEEP_CODES("\"Keep the codes for no value\" in the advanced settings"),
    COUNTERS("\"Running totals\" in the advanced settings"),
    UPDATER("the Model Updater"),
    NORMAL_COLUMN("\"Which new rows are normal?\""),
    PREPARER("the Series Preparer"),
    PREPARER_WITH("the Series Preparer ({})"),
    STEP("\"Time step\""),
    COUNT("\"Value for each step\": Count of rows"),
    SUM("\"Value for each step\": Sum"),
    LAST("\"Value for each step\": Last value"),
    NAMES_FROM("\"Each measurement has\": Its name in a column, {};"),
    TIMES_ACROSS("\"The dates or times run\": Across the top");

    private static final Properties OTHER_WORDS = otherWords();

    private final String inDialogs;

    SettingName(String inDialogs) {
        this.inDialogs = inDialogs;
    }

    @Override
    public String toString() {
        return OTHER_WORDS.getProperty(name(), inDialogs);
    }

    /** For the start of a sentence. */
    public String capitalised() {
        String words = toString();
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** For a name that leaves a place for a value. */
    public String with(Object value) {
        return toString().replace("{}", value.toString());
    }

    private static Properties otherWords() {
        Properties words = new Properties();
        try (InputStream file = SettingName.class.getResourceAsStream("setting-names.properties")) {
            if (file != null) {
                words.load(file);
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return words;
    }
}
