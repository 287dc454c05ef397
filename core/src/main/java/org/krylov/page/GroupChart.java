package org.krylov.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.krylov.event.Event;
import org.krylov.event.ScoredTable;
import org.krylov.run.Monitor;
import org.krylov.series.Group;
import org.krylov.series.Series;
import org.krylov.time.Pace;

/** What the anomaly page draws of one group: signals, score, threshold and events. */
final class GroupChart {
    static final int MOST_SIGNALS = 48;

    private final GroupTimes times;
    private final Resolution resolution;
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

    private GroupChart(ScoredTable table, Group group, Pace pace, List<String> signals, List<Event> events, long room) {
        times = new GroupTimes(group, table.series().axis(), pace);
        resolution = new Resolution(group.rows(), room, events);
        thresholdChannel = table.thresholdChannel();
        channels = IntStream.concat(
                        signals.stream().mapToInt(table::signalChannel),
                        IntStream.of(table.scoreChannel(), thresholdChannel))
                .toArray();
        values = new double[channels.length];
        encoder = new TraceEncoder(channels.length);
        eventRows = events.stream()
                .flatMapToInt(event -> IntStream.of(event.first(), event.peak(), event.last()))
                .distinct()
                .sorted()
                .toArray();
    }

    /**
     * @param listed the group's events, by rank
     * @param room how many values of each curve it may take
     */
    static Packed pack(ScoredTable table, Group group, List<Listed> listed, long room, Monitor monitor) {
        List<Event> events = listed.stream().map(Listed::event).toList();
        List<String> signals = shownSignals(table.signals(), events);
        Pace pace = group.pace(group.rows());
        GroupChart chart = new GroupChart(table, group, pace, signals, events, room);
        table.forEachRow(group, pace, monitor, chart::add);
        List<Json> spans = new ArrayList<>();
        for (Listed entry : listed) {
            spans.add(new Json()
                    .with("rank", entry.rank())
                    .with("from", chart.eventPositions.get(entry.event().first()))
                    .with("to", chart.eventPositions.get(entry.event().last()))
                    .with("peak", chart.eventPositions.get(entry.event().peak()))
                    .with("contributor", entry.event().contributor()));
        }
        Json about = new Json()
                .with("signals", signals)
                .with("threshold", chart.highestThreshold)
                .with("spans", spans);
        return new Packed(chart.encoder.pack(chart.times.clock(), about), chart.resolution.isReduced());
    }

    /** Of too many signals, those to blame for the highest events are shown. They keep the table's order. */
    private static List<String> shownSignals(List<String> signals, List<Event> events) {
        Stream<String> blamed = events.stream().flatMap(event -> Stream.ofNullable(event.contributor()));
        Set<String> shown = Stream.concat(blamed.filter(signals::contains), signals.stream())
                .distinct()
                .limit(MOST_SIGNALS)
                .collect(Collectors.toSet());
        return signals.stream().filter(shown::contains).toList();
    }

    private void add(int row, boolean afterOutage, Series block, int index) {
        double position = times.position(row);
        if (resolution.startsBucket(row, encoder.rows(), afterOutage)) {
            encoder.startBucket(afterOutage);
        }
        for (int curve = 0; curve < channels.length; curve++) {
            values[curve] = block.channel(channels[curve])[index];
        }
        encoder.add(position, values);
        double threshold = block.channel(thresholdChannel)[index];
        highestThreshold = threshold > highestThreshold ? threshold : highestThreshold;
        if (eventPositions.size() < eventRows.length && eventRows[eventPositions.size()] == row) {
            eventPositions.put(row, position);
        }
    }
}
