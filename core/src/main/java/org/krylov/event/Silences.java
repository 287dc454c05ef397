package org.krylov.event;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.krylov.event.Pauses.Missed;
import org.krylov.event.Pauses.Pause;
import org.krylov.math.PlainNumbers;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.series.group.Group;
import org.krylov.time.Pace;
import org.krylov.time.TimeAxis;

/** Finds where data is missing: an outage, signals that go blank, and a group that stops while others go on. */
final class Silences {
    private static final double USUAL_STEPS = 10;
    private static final int MOST_NAMES = 3;

    private final ScoredTable table;
    private final TimeAxis axis;
    private final double steps;
    private final Optional<Span> latest;

    /** The earliest start of a group that goes on to the table's end. */
    private final double startOfOthers;

    private record Span(Group group, double start, double end, boolean dated) {}

    Silences(ScoredTable table) {
        this.table = table;
        axis = table.series().axis();
        steps = table.series().roles().gapSteps().orElse(USUAL_STEPS);
        List<Span> spans = table.series().groups().stream()
                .filter(group -> group.rows() > 0 && axis != TimeAxis.ROWS && axis != TimeAxis.TIME)
                .map(this::span)
                .toList();
        latest = spans.stream().max(Comparator.comparingDouble(Span::end));
        List<Span> going = spans.stream()
                .filter(span ->
                        (latest.orElseThrow().end() - span.end()) * span.group().rows()
                                <= steps * (span.end() - span.start()))
                .toList();
        // Plain numbers may count each group's own age, and runs of different lengths are no silence.
        boolean oneClock = spans.stream().allMatch(Span::dated) || 2 * going.size() >= spans.size();
        startOfOthers = going.stream()
                .filter(span -> oneClock)
                .mapToDouble(Span::start)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    List<Event> of(Group group, Pace pace, Monitor monitor) {
        if (group.rows() == 0 || (axis != TimeAxis.ROWS && pace.step() == 0)) {
            return List.of();
        }
        Search search = new Search(group, pace);
        for (int from = 0, to; from < group.rows(); from = to) {
            monitor.checkCancelled();
            to = (int) Math.min(group.rows(), (long) from + table.blockRows());
            search.read(from, to);
        }
        return search.events();
    }

    private Span span(Group group) {
        Timeline timeline = new Timeline(group, axis);
        return new Span(group, timeline.time(0), timeline.time(group.rows() - 1), timeline.isDated());
    }

    /** The readings of one signal, or of any. */
    private static final class Readings {
        private final Pauses pauses;
        private final boolean ofAny;
        private int row = -1;
        private double time;

        /** How many rows with any value had passed at the latest reading. */
        private int reported;

        Readings(Pauses pauses, boolean ofAny, double start) {
            this.pauses = pauses;
            this.ofAny = ofAny;
            time = start;
        }
    }

    private final class Search {
        private final Group group;
        private final Pace pace;
        private final Timeline timeline;
        private final double step;
        private final int[] channels;
        private final Readings any;
        private final List<Readings> signals = new ArrayList<>();
        private int reported;

        Search(Group group, Pace pace) {
            this.group = group;
            this.pace = pace;
            timeline = new Timeline(group, axis);
            step = timeline.step(pace);
            channels = table.signals().stream().mapToInt(table::signalChannel).toArray();
            double start = timeline.time(0);
            double end = latest.map(Span::end).orElse(start);
            boolean dated = timeline.isDated();
            any = new Readings(new Pauses(step, start, end, dated), true, start - step);
            for (int signal = 0; signal < channels.length && channels.length > 1; signal++) {
                signals.add(new Readings(new Pauses(step, start, end, dated), false, start - step));
            }
        }

        void read(int from, int to) {
            Series block = group.series(from, to, pace).select(channels);
            double[] times = timeline.times(from, to);
            for (int index = 0; index < to - from; index++) {
                if (channels.length > 0 && block.isBlank(index)) {
                    continue;
                }
                double time = times[index];
                arrive(any, from + index, time);
                for (int signal = 0; signal < signals.size(); signal++) {
                    if (!Double.isNaN(block.channel(signal)[index])) {
                        arrive(signals.get(signal), from + index, time);
                    }
                }
                reported++;
            }
        }

        List<Event> events() {
            double end = timeline.time(group.rows() - 1);
            signals.forEach(readings -> pause(readings, group.rows(), end + step));
            Optional<Span> others = latest.filter(span -> span.end() > end && startOfOthers <= end);
            pause(any, group.rows(), others.map(Span::end).orElse(end) + step);
            List<Event> events = new ArrayList<>();
            for (Missed missed : any.pauses.silences(steps)) {
                events.add(event(
                        missed,
                        channels.length == 1 ? table.signals() : List.of(),
                        others.filter(span -> missed.pause().after() == group.rows())));
            }
            Map<Missed, List<String>> blanks = new LinkedHashMap<>();
            for (int signal = 0; signal < signals.size(); signal++) {
                for (Missed missed : signals.get(signal).pauses.silences(steps)) {
                    blanks.computeIfAbsent(missed, same -> new ArrayList<>())
                            .add(table.signals().get(signal));
                }
            }
            blanks.forEach((missed, names) -> events.add(event(missed, names, Optional.empty())));
            return events;
        }

        private void arrive(Readings readings, int row, double time) {
            pause(readings, row, time);
            readings.pauses.addReading(time);
            readings.row = row;
            readings.time = time;
            readings.reported = reported + 1;
        }

        /** A signal's pause counts only while others report, or an outage would be listed once for each. */
        private void pause(Readings readings, int row, double time) {
            double length = readings.ofAny ? time - readings.time - step : (reported - readings.reported) * step;
            if (length > step / 2) {
                readings.pauses.add(new Pause(readings.row, row, readings.time, time, length));
            }
        }

        /** @param beyond the group that goes on longest, if this one stops before it */
        private Event event(Missed missed, List<String> names, Optional<Span> beyond) {
            Pause pause = missed.pause();
            TimeWords words = new TimeWords(table, group, pace);
            boolean blank = pause.after() - pause.before() > 1;
            int first = blank ? pause.before() + 1 : pause.before();
            int last = Math.min(group.rows() - 1, blank ? pause.after() - 1 : pause.after());
            int rows = (int) Math.min(Integer.MAX_VALUE, Math.max(1, Math.round(missed.due() / step)));
            boolean ofAll = names.isEmpty() || channels.length == 1;
            boolean toEnd = pause.after() == group.rows();
            String length = timeline.isTimed()
                    ? words.length(pause.to() - pause.from() - step)
                    : PlainNumbers.counted(rows, "row");
            String sentence = subject(names) + Sentences.where(table, group) + (toEnd ? " has had" : " had")
                    + " no data for " + length + (blank ? " from " : " after ") + words.moment(first)
                    + (beyond.isPresent() ? ", while other groups go on." : ".");
            Optional<Object> end =
                    beyond.map(span -> table.time(span.group(), span.group().rows() - 1));
            return new Event(
                    group,
                    first,
                    last,
                    first,
                    Double.NaN,
                    names.isEmpty() ? null : names.get(0),
                    new Account(Kind.NO_DATA, Double.NaN, Double.NaN, sentence),
                    new Event.Silence(rows, toEnd && ofAll && pause.before() >= 0, end.orElse(null)));
        }

        private String subject(List<String> names) {
            if (names.size() <= 1) {
                return names.isEmpty() ? "The series" : names.get(0);
            }
            int listed = Math.min(names.size() - 1, MOST_NAMES);
            return "Each of " + String.join(", ", names.subList(0, listed)) + " and "
                    + (listed == names.size() - 1 ? names.get(listed) : names.size() - listed + " more");
        }
    }
}
