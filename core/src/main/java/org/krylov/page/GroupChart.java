package org.krylov.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.krylov.event.Event;
import org.krylov.event.ScoredTable;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.series.group.Group;
import org.krylov.time.Pace;

/** What the anomaly page draws of one group: signals with their bands, score, threshold, flags and events. */
final class GroupChart {
    static final int MOST_SIGNALS = 60;

    private final ScoredTable table;
    private final GroupTimes times;
    private final RowBuckets buckets;
    private final int[] channels;
    private final int thresholdChannel;
    private final double[] values;
    private final TraceEncoder encoder;
    private final int[] eventRows;
    private final Map<Integer, Double> eventPositions = new HashMap<>();
    private double highestThreshold = Double.NEGATIVE_INFINITY;

    /** An event that the page lists. */
    record Listed(int rank, Event event) {}

    /** @param reduced whether some rows are drawn only by their extremes */
    record Packed(String trace, boolean reduced) {}

    private GroupChart(
            ScoredTable table, Group group, Pace pace, List<String> signals, List<Event> events, long budget) {
        this.table = table;
        times = new GroupTimes(group, table.series().axis(), pace);
        buckets = new RowBuckets(group.rows(), budget, events);
        thresholdChannel = table.thresholdChannel();
        channels = IntStream.concat(
                        signals.stream().flatMapToInt(signal -> channels(table, signal)),
                        IntStream.of(table.scoreChannel(), thresholdChannel))
                .toArray();
        values = new double[channels.length + 1];
        encoder = new TraceEncoder(values.length);
        eventRows = events.stream()
                .flatMapToInt(event -> IntStream.of(event.first(), event.peak(), event.last()))
                .distinct()
                .sorted()
                .toArray();
    }

    /**
     * @param listed the group's events, by rank
     * @param budget how many values of each curve it may take
     */
    static Packed pack(ScoredTable table, Group group, List<Listed> listed, long budget, Monitor monitor) {
        List<Event> events = listed.stream().map(Listed::event).toList();
        Pace pace = group.pace(group.rows());
        List<String> signals =
                SignalOrder.of(table, pace, events).stream().limit(MOST_SIGNALS).toList();
        GroupChart chart = new GroupChart(table, group, pace, signals, events, budget);
        table.forEachRow(group, pace, monitor, chart::add);
        List<Json> spans = new ArrayList<>();
        for (Listed entry : listed) {
            spans.add(new Json()
                    .with("rank", entry.rank())
                    .with("from", chart.position(entry.event().first()))
                    .with("to", chart.position(entry.event().last()) + chart.times.overhang(entry.event()))
                    .with("peak", chart.position(entry.event().peak()))
                    .with("contributor", entry.event().contributor()));
        }
        Json about = new Json()
                .with("signals", signals)
                .with(
                        "banded",
                        signals.stream()
                                .map(signal -> table.bandChannel(signal) >= 0)
                                .toList())
                .with("threshold", chart.highestThreshold)
                .with("spans", spans);
        return new Packed(chart.encoder.pack(chart.times.clock(), about), chart.buckets.isReduced());
    }

    /** How many curves a group takes at most. The time, the threshold and the flags together take about one. */
    static int curves(ScoredTable table) {
        return 2
                + table.signals().stream()
                        .limit(MOST_SIGNALS)
                        .mapToInt(signal -> (int) channels(table, signal).count())
                        .sum();
    }

    /** A signal's values, and the two limits of its band if it has one. */
    private static IntStream channels(ScoredTable table, String signal) {
        int band = table.bandChannel(signal);
        int values = table.signalChannel(signal);
        return band < 0 ? IntStream.of(values) : IntStream.of(values, band + 1, band + 2);
    }

    private double position(int eventRow) {
        return Objects.requireNonNull(eventPositions.get(eventRow));
    }

    private void add(int row, boolean afterOutage, Series block, int index) {
        double position = times.position(row);
        if (buckets.startsBucket(row, encoder.rows(), afterOutage)) {
            encoder.startBucket(afterOutage);
        }
        for (int curve = 0; curve < channels.length; curve++) {
            values[curve] = block.channel(channels[curve])[index];
        }
        values[channels.length] = table.isFlagged(block, index) ? 1 : 0;
        encoder.add(position, values);
        double threshold = block.channel(thresholdChannel)[index];
        highestThreshold = threshold > highestThreshold ? threshold : highestThreshold;
        if (eventPositions.size() < eventRows.length && eventRows[eventPositions.size()] == row) {
            eventPositions.put(row, position);
        }
    }
}
