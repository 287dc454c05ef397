package org.krylov.series.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.krylov.math.Quantiles;
import org.krylov.table.Column;

/** A sample's rows, split into groups and in time order within each, and how much like series the groups look. */
final class SampleGroups {
    /** A step within this share of the usual one counts as usual. */
    private static final double JITTER = 0.2;

    private final double[] times;
    private final List<int[]> groups;

    private SampleGroups(double[] times, List<int[]> groups) {
        this.times = times;
        this.groups = groups;
    }

    /** All rows that have a time, as one group. */
    static SampleGroups of(double[] times) {
        int[] ordered = IntStream.range(0, times.length)
                .filter(row -> !Double.isNaN(times[row]))
                .boxed()
                .sorted(Comparator.comparingDouble(row -> times[row]))
                .mapToInt(Integer::intValue)
                .toArray();
        return new SampleGroups(times, ordered.length == 0 ? List.of() : List.of(ordered));
    }

    /** Each group split further by a column's values. */
    SampleGroups by(double[] values) {
        List<int[]> parts = new ArrayList<>();
        for (int[] group : groups) {
            Map<Double, IntStream.Builder> rows = new LinkedHashMap<>();
            for (int row : group) {
                rows.computeIfAbsent(values[row], value -> IntStream.builder()).add(row);
            }
            rows.values().forEach(part -> parts.add(part.build().toArray()));
        }
        return new SampleGroups(times, parts);
    }

    SampleGroups by(RowSample sample, List<Column> keys) {
        SampleGroups split = this;
        for (Column key : keys) {
            split = split.by(sample.values(key));
        }
        return split;
    }

    int count() {
        return groups.size();
    }

    int rows() {
        return groups.stream().mapToInt(group -> group.length).sum();
    }

    int rowsOfLargest() {
        return groups.stream().mapToInt(group -> group.length).max().orElse(0);
    }

    /** A group's rows in the table's order. */
    IntStream inTableOrder(int group) {
        return IntStream.of(groups.get(group)).sorted();
    }

    /** How the values change from each row to the next of its group, where both have one. */
    DoubleStream changes(double[] values) {
        return groups.stream().flatMapToDouble(group -> changes(group, values));
    }

    /** The rows that have the time of the row before them in their group. */
    long repeats() {
        return changes(times).filter(step -> step == 0).count();
    }

    /** The median of the steps that are not 0; NaN if there is none. */
    double usualStep() {
        return Quantiles.median(changes(times).filter(step -> step > 0).toArray());
    }

    /** Of the sample's stamps between a group's first and last, the share at which it has a row, over all groups. */
    double coverage() {
        double[] stamps = Arrays.stream(times).sorted().distinct().toArray();
        double covered = 0;
        double spanned = 0;
        for (int[] group : groups) {
            covered += changes(group, times).filter(step -> step > 0).count();
            spanned += Arrays.binarySearch(stamps, times[group[group.length - 1]])
                    - Arrays.binarySearch(stamps, times[group[0]]);
        }
        return covered / Math.max(1, spanned);
    }

    /** The share of the steps, or of the time if that is lower, that is as usual in its group. */
    double regularity(double longestStep) {
        double[] usual = new double[2];
        double[] all = new double[2];
        for (int[] group : groups) {
            double[] steps =
                    changes(group, times).filter(step -> step <= longestStep).toArray();
            double median = Quantiles.median(steps);
            for (double step : steps) {
                boolean isUsual = Math.abs(step - median) <= JITTER * median;
                usual[0] += isUsual ? 1 : 0;
                usual[1] += isUsual ? step : 0;
                all[0]++;
                all[1] += step;
            }
        }
        return all[1] > 0 ? Math.min(usual[0] / all[0], usual[1] / all[1]) : 0;
    }

    /** The mean size of the changes; NaN if there are none. The largest are left out, as codes and spikes make them. */
    double roughness(double[] values) {
        double[] sizes = changes(values).map(Math::abs).toArray();
        double limit = Quantiles.ofKnown(sizes, 0.9);
        return Arrays.stream(sizes).filter(size -> size <= limit).average().orElse(Double.NaN);
    }

    private static DoubleStream changes(int[] group, double[] values) {
        return IntStream.range(1, group.length)
                .mapToDouble(i -> values[group[i]] - values[group[i - 1]])
                .filter(change -> !Double.isNaN(change));
    }
}
