package org.krylov.settings;

import java.util.Optional;

/**
 * How a table that already holds scores is read.
 *
 * @param table its signals, time and group; what is automatic or empty here is taken as it was in scoring
 * @param score the score column; empty for the last one that scoring appended
 */
public record ScoredSettings(TableSettings table, Optional<String> score) {
    public static final ScoredSettings AUTOMATIC = new ScoredSettings(TableSettings.AUTOMATIC, Optional.empty());
}
