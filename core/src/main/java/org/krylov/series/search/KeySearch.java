package org.krylov.series.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.krylov.series.plan.RoleNames;
import org.krylov.settings.Limits;
import org.krylov.table.Column;
import org.krylov.time.TimeAxis;

/**
 * Finds the columns that tell a table's series apart. Series share their stamps, or take turns, or follow each other. A
 * set point, a state or a shift does none of these.
 */
final class KeySearch {
    private static final int FEWEST_ROWS_A_GROUP = 4;

    // Series that share their stamps.
    private static final int FEWEST_REPEATS = 4;
    private static final double LEAST_OVERLAP = 0.25;
    private static final double MOST_REPEATS_LEFT = 0.02;
    private static final double LEAST_COVERAGE = 0.1;

    /** The values of a reading come and go, so a number that is not named like a key must be there at most stamps. */
    private static final double LEAST_COVERAGE_OF_NUMBERS = 0.8;

    // Series that take turns.
    private static final double FEWEST_TURNS = 0.25;
    private static final double REGULAR = 0.7;
    private static final double IRREGULAR = 0.6;
    private static final double SMOOTHER = 0.7;

    // Series that follow each other.
    private static final int FEWEST_ROWS_A_BLOCK = 50;
    private static final Pattern STATE = Pattern.compile("(?i)on|off|running|stopped|idle|up|down|ok|0|true|false");

    private final RowSample sample;
    private final double[] times;
    private final SampleGroups whole;
    private final List<Column> candidates;
    private final List<Column> readings;
    private final double longestStep;

    /**
     * @param readings signals, whose course shows whether rows belong together
     * @param longestStep a longer one is a hole in the sample
     */
    KeySearch(RowSample sample, double[] times, List<Column> candidates, List<Column> readings, double longestStep) {
        this.sample = sample;
        this.times = times;
        this.readings = readings;
        this.longestStep = longestStep;
        whole = SampleGroups.of(times);
        this.candidates = candidates.stream()
                .filter(column -> !column.type().isNumeric() || sample.isWhole(column))
                .filter(column -> {
                    int values = whole.by(sample.values(column)).count();
                    return values > 1 && values * FEWEST_ROWS_A_GROUP <= whole.rows();
                })
                .toList();
    }

    /** In the table's order; none if it is one series. */
    List<Column> keys() {
        List<Column> keys = sharingStamps();
        if (keys.isEmpty()) {
            keys = takingTurns();
        }
        if (keys.isEmpty()) {
            keys = candidates.stream().filter(this::holdsBlocks).limit(1).toList();
        }
        return candidates.stream().filter(keys::contains).toList();
    }

    /** Of all columns that might be keys, those that are needed for no group to repeat a stamp. */
    List<Column> sharingStamps() {
        long repeats = whole.repeats();
        if (repeats < FEWEST_REPEATS) {
            return List.of();
        }
        Map<Column, Double> coverage = new HashMap<>();
        candidates.forEach(
                column -> coverage.put(column, whole.by(sample.values(column)).coverage()));
        List<Column> leastLikelyFirst = candidates.stream()
                .filter(column -> coverage.getOrDefault(column, 0.0) >= leastCoverage(column))
                .sorted(Comparator.comparing((Column column) -> !isPlainNumber(column))
                        .thenComparing(column -> RoleNames.isKey(column.name()))
                        .thenComparing(column -> coverage.getOrDefault(column, 0.0))
                        .thenComparing(Column::name))
                .toList();
        double allowed = Math.min(MOST_REPEATS_LEFT * whole.rows(), LEAST_OVERLAP * repeats);
        List<Column> keys = new ArrayList<>(leastLikelyFirst);
        long left = whole.by(sample, keys).repeats();
        if (left > allowed) {
            return List.of();
        }
        for (Column column : leastLikelyFirst) {
            keys.remove(column);
            long without = whole.by(sample, keys).repeats();
            // A few doubled rows are no reason to keep a column, but a small series of its own is.
            if (without > allowed || (without >= left + FEWEST_REPEATS && RoleNames.isKey(column.name()))) {
                keys.add(column);
            }
        }
        SampleGroups groups = whole.by(sample, keys);
        boolean series = keys.size() <= Limits.KEYS
                && groups.count() * FEWEST_ROWS_A_GROUP <= groups.rows()
                && repeats >= LEAST_OVERLAP * (groups.rows() - groups.rowsOfLargest())
                && groups.coverage()
                        >= keys.stream()
                                .mapToDouble(KeySearch::leastCoverage)
                                .max()
                                .orElse(1);
        return series ? keys : List.of();
    }

    private List<Column> takingTurns() {
        List<Column> keys = new ArrayList<>();
        SampleGroups groups = whole;
        // A column may alternate only within the groups of another.
        for (int round = 0; round < 2; round++) {
            for (Column column : candidates) {
                if (keys.size() < Limits.KEYS && takesTurns(column, groups)) {
                    keys.add(column);
                    groups = groups.by(sample.values(column));
                }
            }
        }
        return groups.repeats() <= MOST_REPEATS_LEFT * groups.rows() ? keys : List.of();
    }

    private boolean takesTurns(Column column, SampleGroups before) {
        double[] values = sample.values(column);
        if (before.changes(values).filter(change -> change != 0).count() < FEWEST_TURNS * before.rows()) {
            return false;
        }
        SampleGroups after = before.by(values);
        boolean source = RoleNames.isSource(column.name());
        if (after.count() * FEWEST_ROWS_A_GROUP > after.rows() || (!source && followsTheWeek(values, before))) {
            return false;
        }
        boolean regular = after.regularity(longestStep) >= REGULAR;
        if (regular && (source || before.regularity(longestStep) < IRREGULAR)) {
            return true;
        }
        return (source
                        || ((!column.type().isNumeric() || RoleNames.isSourceOrReading(column.name()))
                                && !isState(column)))
                && readings.stream()
                        .filter(reading -> !reading.equals(column))
                        .map(sample::values)
                        .anyMatch(reading -> after.roughness(reading) < SMOOTHER * before.roughness(reading));
    }

    /** Whether the values depend on nothing but the hour of the week, as weekdays and shifts do. */
    private boolean followsTheWeek(double[] values, SampleGroups groups) {
        if (!sample.axis().isCalendar() || groups.usualStep() < TimeAxis.HOUR) {
            return false;
        }
        double[] hours = Arrays.stream(times)
                .map(time -> Math.floorMod((long) time, TimeAxis.WEEK) / TimeAxis.HOUR)
                .toArray();
        return whole.by(hours).changes(values).filter(change -> change != 0).count()
                <= MOST_REPEATS_LEFT * whole.rows();
    }

    /** Whether each value has one long period, and the name or a jump back in time shows that a new series starts. */
    private boolean holdsBlocks(Column column) {
        double[] values = sample.values(column);
        int blocks = whole.by(values).count();
        long jumpsBack = IntStream.range(1, times.length)
                .filter(row -> times[row] < times[row - 1])
                .count();
        boolean sortedByIt = !column.type().isNumeric()
                && jumpsBack > 0
                && IntStream.range(1, times.length)
                        .noneMatch(row -> times[row] < times[row - 1] && values[row] == values[row - 1]);
        return (RoleNames.isSource(column.name()) || sortedByIt)
                && blocks * FEWEST_ROWS_A_BLOCK <= whole.rows()
                && whole.changes(values).filter(change -> change != 0).count() == blocks - 1
                && !isState(column);
    }

    private boolean isState(Column column) {
        return sample.texts(column, 4).count() < 4 && sample.texts(column, 4).anyMatch(STATE.asMatchPredicate());
    }

    private static double leastCoverage(Column column) {
        return isPlainNumber(column)
                ? LEAST_COVERAGE_OF_NUMBERS
                : RoleNames.isSource(column.name()) ? 0 : LEAST_COVERAGE;
    }

    private static boolean isPlainNumber(Column column) {
        return column.type().isNumeric() && !RoleNames.isKey(column.name());
    }
}
