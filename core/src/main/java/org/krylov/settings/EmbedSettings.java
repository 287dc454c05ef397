package org.krylov.settings;

/**
 * Which lagged copies Delay Embedding makes.
 *
 * @param window the copies of each signal, the unlagged one included
 * @param interval the rows from one lag to the next
 */
public record EmbedSettings(int window, int interval) {
    public static final EmbedSettings DEFAULT = new EmbedSettings(10, 1);

    public EmbedSettings {
        Limits.require("The window", window, 1, Limits.WINDOW);
        Limits.require("The lag interval", interval, 1, Limits.LAG_INTERVAL);
    }
}
