package org.krylov.settings;

import java.util.Optional;

/**
 * How an irregular table becomes a regular one.
 *
 * @param every the step of the result; empty to choose it from the readings' spacing
 * @param combine empty for the mean, or for the count if the table holds no measurement
 * @param namesFrom a column, such as a tag's name, each of whose values becomes a column
 * @param timesAcross whether the times are the names of columns, as in a sheet with a column for each month
 */
public record PrepareSettings(
        Optional<Step> every, Optional<Combine> combine, Optional<String> namesFrom, boolean timesAcross) {
    public static final PrepareSettings AUTOMATIC =
            new PrepareSettings(Optional.empty(), Optional.empty(), Optional.empty(), false);
}
