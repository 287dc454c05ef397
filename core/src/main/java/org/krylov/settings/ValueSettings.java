package org.krylov.settings;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Which of the signals' values are not taken as they stand.
 *
 * @param counters the running totals, which are judged by their increments; empty if they are not chosen
 * @param codes for each signal, the numbers that are known to stand for "no value"
 * @param findCodes whether further such numbers are looked for
 */
public record ValueSettings(Optional<List<String>> counters, Map<String, List<Double>> codes, boolean findCodes) {
    public static final ValueSettings PLAIN = new ValueSettings(Optional.empty(), Map.of(), false);

    public ValueSettings {
        counters = counters.map(List::copyOf);
        codes = Map.copyOf(codes);
    }

    public List<String> chosenCounters() {
        return counters.orElse(List.of());
    }
}
