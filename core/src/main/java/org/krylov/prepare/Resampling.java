package org.krylov.prepare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.run.SettingName;
import org.krylov.run.Warnings;
import org.krylov.series.group.Group;
import org.krylov.series.group.SeriesTable;
import org.krylov.settings.Combine;
import org.krylov.settings.Limits;
import org.krylov.settings.Step;
import org.krylov.table.Column;

/** One run that cuts a table's series into intervals, and combines the readings of each. */
public final class Resampling {
    /** More rows than this, and than so many for each row of the input, come of a slip in the step or in a time. */
    private static final int PLAUSIBLE_ROWS = 1_000_000;

    private static final int PLAUSIBLE_GROWTH = 100;

    private final PreparePlan plan;
    private final SeriesTable table;
    private final Monitor monitor;
    private final Readings readings;
    private final Survey survey;
    private final Combine combine;
    private final ValueColumns values;
    private final Step step;
    private final List<Section> sections;
    private final Cautions cautions;

    /** Looks at the times, and settles the step and the rows. */
    public Resampling(PreparePlan plan, SeriesTable table, Warnings warnings, Monitor monitor) {
        this.plan = plan;
        this.table = table;
        this.monitor = monitor;
        readings = new Readings(table, plan.settings(), monitor);
        survey = new Survey(readings);
        combine = plan.combine(table.roles().signals());
        values = new ValueColumns(
                table.keys(),
                table.roles().signals(),
                plan.settings().namesFrom().isPresent(),
                combine,
                table.groups());
        List<Section.Draft> drafts = drafts();
        step = plan.settings().every().orElseGet(() -> survey.chooseStep(combine));
        sections = drafts.stream().map(this::section).toList();
        requirePlausibleSize();
        cautions = new Cautions(readings, step, warnings);
        cautions.ofClocks(survey, drafts);
    }

    /** The result, which no longer needs the input. */
    public PreparedTable run() {
        long cells = sections.stream().mapToLong(Section::rows).sum() * values.width();
        Totals totals = new Totals(cells, combine, monitor);
        try {
            long first = 0;
            long filled = 0;
            for (Section section : sections) {
                monitor.progress((double) first / cells, "Combining the readings");
                filled += fill(section, totals, first);
                first += (long) section.rows() * values.width();
            }
            if (combine.addsUp()) {
                cautions.ofEnds(survey, sections, combine);
            } else {
                cautions.ofEmptyCells(cells - filled, cells, combine);
            }
            Column time = new Column(
                    readings.timeName(), Intervals.stamps(step, readings.axis()).type());
            return new PreparedTable(values.columns(time), sections, values.width(), totals);
        } catch (RuntimeException | Error failure) {
            totals.close();
            throw failure;
        }
    }

    /** What the result holds, in one sentence, with all that was decided for the user. */
    public String summary() {
        if (sections.isEmpty()) {
            return "The table has no rows.";
        }
        boolean chosen = plan.settings().every().isEmpty();
        String time = Warnings.quote(readings.timeName());
        return "Each row holds " + values.describe() + " in " + step.words() + " of " + time
                + (readings.isUnixTime() ? " (read as Unix time, in UTC)" : "") + values.describeKeys() + "."
                + (chosen
                        ? " That step suits the spacing of the rows; you can set another (" + SettingName.STEP + ")."
                        : "");
    }

    private List<Section.Draft> drafts() {
        Map<List<@Nullable Object>, Section.Draft> drafts = new LinkedHashMap<>();
        for (Group series : table.groups()) {
            if (series.rows() > 0) {
                Section.Draft draft = drafts.computeIfAbsent(values.key(series), Section.Draft::new);
                draft.series().add(series);
                survey.see(series, draft.times());
                readings.showZones(series, draft.clock());
            }
        }
        if (drafts.isEmpty() && !table.groups().isEmpty()) {
            throw new InputException("No row has a time. Fill in the times, or choose another time column.");
        }
        drafts.values().forEach(draft -> draft.clock().settle());
        return new ArrayList<>(drafts.values());
    }

    /**
     * Totals run to the table's end, as a shop without sales has sold 0. They also start with the table, unless the
     * group's first row comes so late, by its own pace, that it did not exist before.
     */
    private Section section(Section.Draft draft) {
        long first = draft.times().getMin();
        if (!combine.addsUp()) {
            return new Section(draft, step, readings, first, draft.times().getMax());
        }
        double wait = readings.axis().between(survey.first(), first);
        boolean isNew = wait > 0 && draft.series().stream().anyMatch(one -> wait > readings.gap(one, Readings.ROWS));
        return new Section(draft, step, readings, isNew ? first : survey.first(), survey.last());
    }

    private void requirePlausibleSize() {
        double rows = sections.stream().mapToDouble(Section::size).sum();
        double most = Math.min(
                Math.max(PLAUSIBLE_ROWS, (double) PLAUSIBLE_GROWTH * survey.rows()),
                (double) Limits.PREPARED_CELLS / Math.max(1, values.width()));
        if (rows > most) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "A step of %s would turn %,d rows into %,.0f, and the most for this table is %,.0f. Choose a longer"
                            + " step, or check the times: they run from %s to %s.",
                    step.words(),
                    survey.rows(),
                    rows,
                    most,
                    readings.show(survey.first()),
                    readings.show(survey.last())));
        }
    }

    /** Returns how many cells have got a value. */
    private long fill(Section section, Totals totals, long firstCell) {
        Holding holding = combine == Combine.LAST ? holding(section) : null;
        long filled = 0;
        int number = 0;
        for (Group series : section.series()) {
            for (int signal = 0; signal < values.perSeries(); signal++, number++) {
                long first = firstCell + (long) values.column(series, signal) * section.rows();
                try (Totals.Run cells = totals.run(first, section.rows())) {
                    if (holding != null) {
                        holding.fill(number, series, signal, cells);
                    } else {
                        readings.forEach(
                                series,
                                combine == Combine.COUNT ? Readings.ROWS : signal,
                                (key, value) -> cells.add(section.row(key), value));
                    }
                    filled += cells.filled();
                }
            }
        }
        return filled;
    }

    private Holding holding(Section section) {
        double length = Intervals.length(step);
        OptionalDouble longest =
                table.roles().gapSteps().stream().map(steps -> steps * length).findFirst();
        return new Holding(section, readings, values.perSeries(), longest, length);
    }
}
