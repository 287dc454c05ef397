package org.krylov.page;

import static org.krylov.page.Wording.count;
import static org.krylov.page.Wording.rounded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.krylov.event.Account;
import org.krylov.event.Event;
import org.krylov.event.RankedEvents;
import org.krylov.event.ScoredTable;
import org.krylov.page.Figure.Chart;
import org.krylov.page.Figure.Curve;
import org.krylov.page.Figure.Look;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.series.group.Group;
import org.krylov.time.Pace;

/** The figure of a scored table: its top event with the rows around it or, without events, its worst group. */
public final class EventFigure {
    private static final int MOST_SIGNALS = 3;
    private static final int CONTEXT_ROWS = 150;

    // A row holds its time, the score, the threshold and the flag, then each signal and the limits of its band.
    private static final int SCORE = 1;
    private static final int THRESHOLD = 2;
    private static final int FLAG = 3;
    private static final int SIGNALS = 4;

    private final ScoredTable table;
    private final Group group;
    private final Pace pace;
    private final Optional<Event> event;
    private final List<String> signals;
    private final GroupTimes times;
    private final int first;
    private final int last;
    private final Thinning rows;
    private double eventStart;
    private double eventEnd;

    private EventFigure(ScoredTable table, Group group, Optional<Event> event) {
        this.table = table;
        this.group = group;
        this.event = event;
        pace = group.pace(group.rows());
        signals = SignalOrder.of(table, pace, event.stream().toList()).stream()
                .limit(MOST_SIGNALS)
                .toList();
        times = new GroupTimes(group, table.series().axis(), pace);
        int from = event.map(Event::first).orElse(0);
        int to = event.map(Event::last).orElse(group.rows() - 1);
        int context = Math.max(CONTEXT_ROWS, to - from);
        first = Math.max(0, from - context);
        last = to + Math.min(group.rows() - 1 - to, context);
        rows = new Thinning(last - first + 1);
    }

    /** @param table read for charts */
    public static Figure of(ScoredTable table, RankedEvents ranked, Monitor monitor) {
        EventWording wording = new EventWording(table, ranked);
        Optional<Group> worst = wording.worstFirst().stream().findFirst();
        if (worst.isEmpty()) {
            return Figure.withoutCharts("No rows to show", "The table is empty, or none of its rows has a time.");
        }
        Optional<Event> top = ranked.events().stream().findFirst();
        Optional<String> group = wording.groupName(worst.get());
        String title = top.isEmpty()
                ? wording.noEvents()
                : Stream.of(
                                Optional.of("Event 1 of " + count(ranked.found())),
                                group,
                                top.map(Event::account).map(told -> told.kind().title()))
                        .flatMap(Optional::stream)
                        .collect(Collectors.joining(" · "));
        String said = top.map(event -> sentence(event, wording))
                .orElseGet(() -> wording.withoutEvents()
                        + group.map(name -> " The group shown is " + name + ".").orElse(""));
        return new EventFigure(table, worst.get(), top)
                .figure(title, ranked.caveat().map(text -> text + " ").orElse("") + said, monitor);
    }

    private static String sentence(Event event, EventWording wording) {
        Account account = event.account();
        if (account != null) {
            return account.description();
        }
        ScoredTable table = wording.table();
        String start = wording.time(table.time(event.group(), event.first()));
        String end = wording.time(table.end(event));
        return (start.equals(end) ? "At " + start : "From " + start + " to " + end)
                + (Double.isFinite(event.score()) ? ", with a peak score of " + rounded(event.score()) : "") + ".";
    }

    private Figure figure(String title, String caption, Monitor monitor) {
        table.forEachRow(group, pace, monitor, this::add);
        double[] positions = rows.column(0);
        double offset = times.clock().offsetAt(event.isPresent() ? eventStart : positions[0]);
        double[] flags = rows.column(FLAG);
        List<Chart> charts = new ArrayList<>();
        for (int place = 0; place < signals.size(); place++) {
            charts.add(signalChart(place, flags));
        }
        double[] scores = rows.column(SCORE);
        charts.add(new Chart(
                table.plan().scoreName(),
                List.of(
                        new Curve(Look.THRESHOLD, "threshold", List.of(rows.column(THRESHOLD))),
                        new Curve(Look.SCORE, "", List.of(scores)),
                        flagged(scores, flags))));
        return new Figure(
                title,
                caption,
                Figure.unit(times.axis()),
                DoubleStream.of(positions).map(position -> position + offset).toArray(),
                event.isPresent() ? List.of(eventStart + offset, eventEnd + offset) : List.of(),
                charts);
    }

    private Chart signalChart(int place, double[] flags) {
        String signal = signals.get(place);
        int column = SIGNALS + 3 * place;
        double[] values = rows.column(column);
        List<Curve> curves = new ArrayList<>();
        curves.add(new Curve(Look.BAND, "expected", List.of(rows.column(column + 1), rows.column(column + 2))));
        curves.add(new Curve(Look.SIGNAL, "", List.of(values)));
        if (event.map(Event::contributor).map(signal::equals).orElse(true)) {
            curves.add(flagged(values, ownFlags(flags)));
        }
        return new Chart(signal, curves);
    }

    /** A neighbouring event may have another signal to blame. */
    private double[] ownFlags(double[] flags) {
        double[] positions = rows.column(0);
        double[] own = flags.clone();
        for (int row = 0; row < own.length && table.signals().size() > 1; row++) {
            own[row] = positions[row] >= eventStart && positions[row] <= eventEnd ? own[row] : 0;
        }
        return own;
    }

    private static Curve flagged(double[] values, double[] flags) {
        double[] marked = new double[values.length];
        Arrays.setAll(marked, row -> flags[row] == 1 ? values[row] : Double.NaN);
        return new Curve(Look.FLAGGED, "flagged", List.of(marked));
    }

    private void add(int row, boolean afterOutage, Series block, int index) {
        double position = times.position(row);
        if (row < first || row > last) {
            return;
        }
        if (event.isPresent()) {
            eventStart = row == event.get().first() ? position : eventStart;
            eventEnd = row == event.get().last() ? position + times.overhang(event.get()) : eventEnd;
        }
        double[] values = new double[SIGNALS + 3 * signals.size()];
        values[0] = position;
        values[SCORE] = block.channel(table.scoreChannel())[index];
        values[THRESHOLD] = block.channel(table.thresholdChannel())[index];
        values[FLAG] = table.isFlagged(block, index) ? 1 : 0;
        for (int place = 0; place < signals.size(); place++) {
            int band = table.bandChannel(signals.get(place));
            int column = SIGNALS + 3 * place;
            values[column] = block.channel(table.signalChannel(signals.get(place)))[index];
            values[column + 1] = band < 0 ? Double.NaN : block.channel(band + 1)[index];
            values[column + 2] = band < 0 ? Double.NaN : block.channel(band + 2)[index];
        }
        if (afterOutage) {
            rows.interrupt();
        }
        rows.add(values);
    }
}
