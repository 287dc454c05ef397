package org.krylov.event;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.krylov.detector.expected.Band;
import org.krylov.detector.expected.Expectation;
import org.krylov.detector.expected.Expectation.Bands;
import org.krylov.run.Monitor;
import org.krylov.run.Parallel;
import org.krylov.series.group.Group;
import org.krylov.settings.ScoreSettings;

/**
 * Gives one group's events their accounts. Expected values are the table's where it has them. Otherwise they are learnt
 * from its unflagged rows, and found only around the events.
 */
final class Accounts {
    /** An event is told from at most so many values. */
    private static final int MOST_CELLS = 1 << 16;

    /** Events this close share the rows that lead up to them, and so are worked out together. */
    private static final int NEAR_ROWS = 512;

    private final ScoredTable table;
    private final EventRows rows;
    private final Expectation expectation;
    private final Sentences sentences;
    private final Monitor monitor;
    private final Map<Integer, NormalTraits> traits = new HashMap<>();

    private Accounts(ScoredTable table, List<Event> events, Monitor monitor) {
        this.table = table;
        this.monitor = monitor;
        rows = new EventRows(table, events);
        expectation = Expectation.ofUnflagged(rows, rows.rows(), Optional.empty(), ScoreSettings.DEFAULT, monitor);
        sentences = new Sentences(table, events.get(0).group(), rows.pace());
    }

    /** The same events in any order, each with an account. */
    static List<Event> add(ScoredTable table, List<Event> events, Monitor monitor) {
        List<Event> told = new ArrayList<>();
        events.stream().filter(event -> event.account() != null).forEach(told::add);
        List<List<Event>> byGroup = List.copyOf(events.stream()
                .filter(event -> event.account() == null)
                .sorted(Comparator.comparingInt(Event::first))
                .collect(Collectors.groupingBy(event -> event.group().index()))
                .values());
        monitor.progress(0, "Describing the events");
        Parallel.map(byGroup.size(), monitor, index -> {
                    List<Event> own = byGroup.get(index);
                    return table.signals().isEmpty()
                            ? withoutSignals(table, own)
                            : new Accounts(table, own, monitor.serial()).tell(own);
                })
                .forEach(told::addAll);
        return told;
    }

    private static List<Event> withoutSignals(ScoredTable table, List<Event> events) {
        Group group = events.get(0).group();
        Sentences sentences = new Sentences(table, group, group.pace(group.rows()));
        return events.stream()
                .map(event -> event.with(new Account(Kind.PATTERN, Double.NaN, Double.NaN, sentences.ofScore(event))))
                .toList();
    }

    private List<Event> tell(List<Event> events) {
        List<Event> told = new ArrayList<>();
        events.stream().collect(Collectors.groupingBy(rows::blamed)).forEach((blamed, own) -> {
            int[] signals =
                    blamed < 0 ? IntStream.range(0, table.signals().size()).toArray() : new int[] {blamed};
            int most = Math.max(NEAR_ROWS, MOST_CELLS / signals.length);
            for (int index = 0, next; index < own.size(); index = next) {
                int from = own.get(index).first();
                next = index + 1;
                while (next < own.size()
                        && own.get(next).first() - own.get(next - 1).last() < NEAR_ROWS
                        && own.get(next).last() - from < most) {
                    next++;
                }
                int to = (int) Math.min(own.get(next - 1).last() + 1, (long) from + most);
                List<Excerpt> excerpts = excerpts(signals, from, to);
                own.subList(index, next).forEach(event -> told.add(event.with(account(event, excerpts))));
            }
        });
        return told;
    }

    /** Where the table blames no signal, the one that is furthest from its band is told of. */
    private Account account(Event event, List<Excerpt> excerpts) {
        monitor.checkCancelled();
        Excerpt excerpt = excerpts.stream()
                .map(whole -> whole.slice(event.first(), event.last() + 1))
                .max(Comparator.comparingDouble(Excerpt::strength))
                .orElseThrow();
        NormalTraits normal =
                traits.computeIfAbsent(excerpt.signal(), signal -> new NormalTraits(expectation.normal(), signal));
        Departure departure = new Departure(excerpt, normal, event, rows.lastsToEnd(event));
        Excerpt peak = event.peak() < excerpt.first() + excerpt.rows()
                ? excerpt
                : excerpts(new int[] {excerpt.signal()}, event.peak(), event.peak() + 1)
                        .get(0);
        return new Account(
                departure.kind(),
                peak.value(event.peak() - peak.first()),
                peak.band().expected()[event.peak() - peak.first()],
                sentences.of(departure, excerpt, normal));
    }

    private List<Excerpt> excerpts(int[] signals, int from, int to) {
        Map<Integer, Bands> learnt = new TreeMap<>();
        Arrays.stream(signals)
                .forEach(signal -> learnt.put(signal, new Bands(Band.unknown(to - from), Band.unknown(to - from))));
        // The table's band does not tell whether a signal looks normal alone, unless there is no other.
        boolean given =
                table.signals().size() == 1 && table.bandChannel(table.signals().get(0)) >= 0;
        Expectation.Sink sink = (signal, row, found, offset) -> {
            Bands into = learnt.getOrDefault(signal, found);
            for (int index = offset; index < found.best().rows(); index++) {
                into.best().set(row - from + index - offset, found.best(), index);
                into.alone().set(row - from + index - offset, found.alone(), index);
            }
        };
        expectation.follow(rows, from, to, given ? new int[0] : signals, sink, monitor);
        return learnt.entrySet().stream()
                .map(entry -> rows.excerpt(entry.getKey(), from, to, entry.getValue()))
                .toList();
    }
}
