package org.krylov.page;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.krylov.event.Event;
import org.krylov.event.ScoredTable;
import org.krylov.series.Series;
import org.krylov.time.Pace;

/** Puts the signals to blame first, so that they are in sight however many there are. */
final class SignalOrder {
    private SignalOrder() {}

    /**
     * The events' main contributors, then the signals that are outside their band at the highest event's peak, the
     * farthest first, then the others in the table's order.
     *
     * @param events of one group, by rank
     */
    static List<String> of(ScoredTable table, Pace pace, List<Event> events) {
        List<String> signals = table.signals();
        if (events.isEmpty()) {
            return signals;
        }
        Event highest = events.get(0);
        Series peak = highest.group().series(highest.peak(), highest.peak() + 1, pace);
        Stream<String> blamed = events.stream()
                .flatMap(event -> Stream.ofNullable(event.contributor()))
                .filter(signals::contains);
        Stream<String> others =
                signals.stream().sorted(Comparator.comparingDouble(signal -> -outsideBand(table, signal, peak)));
        return Stream.concat(blamed, others).distinct().toList();
    }

    /** In widths of the band; 0 inside it, and without one. */
    private static double outsideBand(ScoredTable table, String signal, Series row) {
        int band = table.bandChannel(signal);
        if (band < 0) {
            return 0;
        }
        double value = row.channel(table.signalChannel(signal))[0];
        double lower = row.channel(band + 1)[0];
        double upper = row.channel(band + 2)[0];
        double distance = Math.max(lower - value, value - upper);
        return distance > 0 ? distance / (upper - lower) : 0;
    }
}
