package org.krylov.page;

import static org.krylov.math.PlainNumbers.counted;
import static org.krylov.page.Wording.count;
import static org.krylov.page.Wording.rounded;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.krylov.event.Account;
import org.krylov.event.Event;
import org.krylov.event.RankedEvents;
import org.krylov.event.ScoredTable;
import org.krylov.page.GroupChart.Listed;
import org.krylov.run.Monitor;
import org.krylov.run.Parallel;
import org.krylov.series.GroupKey;
import org.krylov.series.group.Group;
import org.krylov.time.TimeAxis;

/** The page of a scored table. Its size is bounded, whatever the table's; its notes say what that cost. */
public final class AnomalyPage {
    private static final int MOST_RANKS = 2_000;

    /** A group's highest events are listed whatever their rank. */
    private static final int FEWEST_OF_A_GROUP = 5;

    private final ScoredTable table;
    private final RankedEvents ranked;
    private final EventWording wording;
    private final int[] eventCounts;
    private final List<Group> drawable;
    private final int[] places;
    private final long[] budgets;
    private final List<List<Listed>> listed;

    private AnomalyPage(ScoredTable table, RankedEvents ranked) {
        this.table = table;
        this.ranked = ranked;
        wording = new EventWording(table, ranked);
        List<Group> all = table.series().groups();
        eventCounts = new int[all.size()];
        ranked.events().forEach(event -> eventCounts[event.group().index()]++);
        drawable = wording.worstFirst();
        budgets = ValueBudget.share(drawable, GroupChart.curves(table));
        listed = Stream.<List<Listed>>generate(ArrayList::new)
                .limit(budgets.length)
                .toList();
        places = new int[all.size()];
        IntStream.range(0, drawable.size())
                .forEach(place -> places[drawable.get(place).index()] = place);
        for (int rank = 1; rank <= ranked.events().size(); rank++) {
            Event event = ranked.events().get(rank - 1);
            int place = places[event.group().index()];
            if (place < budgets.length
                    && (rank <= MOST_RANKS || listed.get(place).size() < FEWEST_OF_A_GROUP)) {
                listed.get(place).add(new Listed(rank, event));
            }
        }
    }

    /**
     * @param table read for charts
     * @param title may be empty
     * @param warnings shown among the page's notes
     */
    public static String html(
            ScoredTable table, RankedEvents ranked, String title, List<String> warnings, Monitor monitor) {
        return new AnomalyPage(table, ranked).html(title.isBlank() ? "Anomalies" : title, warnings, monitor);
    }

    private String html(String title, List<String> warnings, Monitor monitor) {
        AtomicInteger begun = new AtomicInteger();
        List<GroupChart.Packed> charts = Parallel.map(budgets.length, monitor, place -> {
            monitor.progress((double) begun.getAndIncrement() / budgets.length, "Drawing the charts");
            return GroupChart.pack(table, drawable.get(place), listed.get(place), budgets[place], monitor.serial());
        });
        List<Json> groups = IntStream.range(0, budgets.length)
                .mapToObj(place -> new Json()
                        .with("label", label(drawable.get(place)))
                        .with("trace", charts.get(place).trace()))
                .toList();
        List<Json> events = listed.stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(Listed::rank))
                .map(this::json)
                .toList();
        String caveat = ranked.caveat().orElse("");
        List<String> notes = new ArrayList<>();
        warnings.forEach(warning -> notes.add(warning.replace(caveat, "").strip()));
        notes.removeIf(String::isEmpty);
        notes.addAll(omissions(events.size(), charts.stream().anyMatch(GroupChart.Packed::reduced)));
        Json data = new Json()
                .with("events", events)
                .with("scoreColumn", table.plan().scoreName())
                .with("calibrated", table.plan().isCalibrated())
                .with("caveat", ranked.caveat().orElse(null))
                .with("noEvents", wording.noEvents())
                .with("withoutEvents", wording.withoutEvents());
        return new HtmlDocument(title, summary(), table.series().roles().groupTitle(), groups, notes)
                .html("anomalies", data);
    }

    private Json json(Listed entry) {
        Event event = entry.event();
        Account account = event.account();
        return new Json()
                .with("rank", entry.rank())
                .with("group", places[event.group().index()])
                .with("groupName", wording.groupName(event.group()).orElse(null))
                .with("start", wording.time(table.time(event.group(), event.first())))
                .with("end", wording.time(table.end(event)))
                .with("peak", wording.time(table.time(event.group(), event.peak())))
                .with("rows", event.rows())
                .with("duration", duration(event))
                .with("score", event.score())
                .with("kind", account == null ? null : account.kind().title())
                .with("sentence", account == null ? null : account.description())
                .with("contributor", table.signals().size() == 1 ? null : event.contributor());
    }

    /** From the first row to the last; null without dates or times, for one row and for a silence. */
    private @Nullable String duration(Event event) {
        TimeAxis axis = table.series().axis();
        double length = axis.between(key(event.group(), event.first()), key(event.group(), event.last()));
        return axis.isCalendar() && length > 0 && event.silence() == null ? axis.describe(length) : null;
    }

    private static long key(Group group, int row) {
        return group.times(row, row + 1)[0];
    }

    private String label(Group group) {
        int events = eventCounts[group.index()];
        double highest = ranked.highestScore(group);
        return group.key().name().orElse(GroupKey.MISSING) + " (" + (events == 0 ? "" : counted(events, "event") + ", ")
                + (Double.isInfinite(highest) ? "not scored" : "highest score " + rounded(highest)) + ")";
    }

    private String summary() {
        List<Group> groups = table.series().groups();
        int kept = ranked.events().size();
        String events = (kept < ranked.found() ? "Top " + count(kept) + " of " : "") + counted(ranked.found(), "event");
        if (isGrouped()) {
            long affected = IntStream.of(eventCounts).filter(found -> found > 0).count();
            events += " in " + (affected == 0 || kept < ranked.found() ? "" : count(affected) + " of ")
                    + counted(groups.size(), "group");
        }
        return events + " · " + counted(groups.stream().mapToLong(Group::rows).sum(), "row") + " · "
                + counted(table.signals().size(), "signal");
    }

    private List<String> omissions(int listedEvents, boolean reduced) {
        List<String> notes = new ArrayList<>();
        if (budgets.length < drawable.size()) {
            notes.add("The page holds the " + count(budgets.length) + " worst of " + counted(drawable.size(), "group")
                    + ". To see another, filter the scored table to it.");
        }
        if (listedEvents < ranked.events().size()) {
            notes.add("The page lists and shades " + count(listedEvents) + " of "
                    + counted(ranked.events().size(), "event") + ". The events table has them all.");
        }
        if (table.signals().size() > GroupChart.MOST_SIGNALS) {
            notes.add("Each group shows " + GroupChart.MOST_SIGNALS + " of "
                    + counted(table.signals().size(), "signal")
                    + ", first those to blame for its highest events.");
        }
        if (reduced) {
            notes.add(
                    "There are more rows than one page holds. Away from the highest events, runs of rows are drawn as"
                            + " their lowest and highest value, so no spike is lost. To see every row, filter the scored table.");
        }
        return notes;
    }

    private boolean isGrouped() {
        return table.series().roles().group().isPresent();
    }
}
