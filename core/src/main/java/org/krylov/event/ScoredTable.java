package org.krylov.event;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.series.Series;
import org.krylov.series.group.Group;
import org.krylov.series.group.SeriesTable;
import org.krylov.series.plan.RolePlan;
import org.krylov.settings.EventSettings;
import org.krylov.table.Rows;
import org.krylov.table.Table;
import org.krylov.time.Pace;
import org.krylov.time.TimeAxis;

/** A scored table as one series per group, in time order. It is gone through in blocks, so any length fits the heap. */
public final class ScoredTable implements AutoCloseable {
    private static final int BLOCK_CELLS = 1 << 18;

    private final ScoredPlan plan;
    private final Verdicts verdicts;
    private final SeriesTable series;
    private final List<String> signals;
    private final List<String> scoredSignals;
    private final int scoreChannel;
    private final long tableRows;
    private final List<String> banded;

    /** Takes a group's rows one by one. */
    public interface RowVisitor {
        /** @param index where the row's values are in the block */
        void visit(int row, boolean afterOutage, Series block, int index);
    }

    /** @param beside what is read beside scores and verdicts; with it come the signals */
    private ScoredTable(
            Table table,
            ScoredPlan planned,
            @Nullable ToDoubleFunction<Rows> beside,
            boolean withBands,
            Warnings warnings,
            Monitor monitor) {
        tableRows = table.rowCount();
        plan = planned.settled(table, warnings, monitor);
        verdicts = new Verdicts(plan);
        List<ToDoubleFunction<Rows>> extras = new ArrayList<>(List.of(verdicts::score, verdicts::verdict));
        if (beside != null) {
            extras.add(beside);
        }
        banded = plan.roles().signals().stream()
                .filter(signal -> withBands && !plan.band(signal).isEmpty())
                .toList();
        banded.forEach(signal -> plan.band(signal).forEach(position -> extras.add(rows -> rows.number(position))));
        RolePlan roles = beside != null ? plan.roles() : plan.rolesWithoutSignals();
        series = SeriesTable.read(table, roles, extras, plan.isReadAsInScoring() ? new Warnings() : warnings, monitor);
        signals = plan.roles().signals().stream()
                .filter(name -> !name.equals(plan.scoreName()))
                .filter(name -> series.roles().time().filter(name::equals).isEmpty())
                .toList();
        scoredSignals = plan.scoredSignals(signals);
        scoreChannel = series.roles().signals().size();
    }

    /** Reads what events need. */
    public static ScoredTable forEvents(
            Table table, ScoredPlan plan, EventSettings settings, Warnings warnings, Monitor monitor) {
        return settings.described() || settings.silences()
                ? forCharts(table, plan, warnings, monitor)
                : new ScoredTable(table, plan, null, false, warnings, monitor);
    }

    /** Also reads the signals, their bands and the threshold. */
    public static ScoredTable forCharts(Table table, ScoredPlan plan, Warnings warnings, Monitor monitor) {
        return new ScoredTable(table, plan, new Verdicts(plan)::threshold, true, warnings, monitor);
    }

    /** Also reads the signals and a label. */
    public static ScoredTable forLabels(
            Table table, ScoredPlan plan, ToDoubleFunction<Rows> label, Warnings warnings, Monitor monitor) {
        return new ScoredTable(table, plan, label, false, warnings, monitor);
    }

    public ScoredPlan plan() {
        return plan;
    }

    public SeriesTable series() {
        return series;
    }

    public List<String> signals() {
        return signals;
    }

    public int signalChannel(String signal) {
        return series.roles().signals().indexOf(signal);
    }

    /** The channel of the signal's expected value, which its lower and upper limit follow; -1 if there is none. */
    public int bandChannel(String signal) {
        int place = banded.indexOf(signal);
        return place < 0 ? -1 : scoreChannel + 3 + 3 * place;
    }

    public int scoreChannel() {
        return scoreChannel;
    }

    public int thresholdChannel() {
        return scoreChannel + 2;
    }

    public int labelChannel() {
        return scoreChannel + 2;
    }

    public boolean isFlagged(Series block, int index) {
        return Verdicts.isFlagged(block.channel(verdictChannel())[index]);
    }

    /** A row's time or, without a time column, its number in the table, counted from 1. */
    public Object time(Group group, int row) {
        return series.axis() == TimeAxis.ROWS ? Long.valueOf(group.tableRows(row, row + 1)[0] + 1L) : group.time(row);
    }

    /** The time at which an event ends. A group that has stopped reporting is silent up to the table's last time. */
    public Object end(Event event) {
        return Optional.ofNullable(event.silence())
                .map(Event.Silence::end)
                .orElseGet(() -> time(event.group(), event.last()));
    }

    public void forEachRow(Group group, Pace pace, Monitor monitor, RowVisitor visitor) {
        int length = blockRows();
        for (int from = 0, to; from < group.rows(); from = to) {
            monitor.checkCancelled();
            to = (int) Math.min(group.rows(), (long) from + length);
            // The row before the block shows whether an outage precedes it.
            int offset = Math.max(from - 1, 0);
            Series block = group.series(offset, to, pace);
            for (int stretch = 0; stretch < block.stretches(); stretch++) {
                int start = block.start(stretch);
                int end = block.end(stretch);
                for (int index = Math.max(start, from - offset); index < end; index++) {
                    visitor.visit(offset + index, stretch > 0 && index == start, block, index);
                }
            }
        }
    }

    @Override
    public void close() {
        series.close();
    }

    /** Those without a time included. */
    long tableRows() {
        return tableRows;
    }

    /** How many rows are read at once. */
    int blockRows() {
        return Math.max(BLOCK_CELLS / (scoreChannel + 3 + 3 * banded.size()), 64);
    }

    int verdictChannel() {
        return scoreChannel + 1;
    }

    /** Scoring names no contributor where there is only one signal. */
    @Nullable
    String contributor(double verdict) {
        String named = verdicts.contributor(verdict);
        return named == null && scoredSignals.size() == 1 ? scoredSignals.get(0) : named;
    }
}
