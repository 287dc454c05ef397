package org.krylov.evaluation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import org.krylov.event.ScoredTable;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.run.Warnings.Topic;
import org.krylov.series.Series;
import org.krylov.series.group.Group;

/** The rows of one group that have a label, in time order. */
final class LabelledRows {
    private static final Topic UNLABELLED = new Topic(
            60,
            "1 row has no label and is left out (row {first}).",
            "{n} rows have no label and are left out (first: row {first}).");
    private static final Topic UNSCORED = new Topic(
            61,
            "1 row has no score (row {first}); it is not ranked, and counts as not flagged.",
            "{n} rows have no score (first: row {first}); they are not ranked, and count as not flagged.");

    private final ScoredTable table;
    private final int signalChannel;
    private final double[] signal;
    private final BitSet breaks = new BitSet();
    private final BitSet unlabelled = new BitSet();
    private final BitSet unscored = new BitSet();
    private double[] scores;
    private boolean[] labels;
    private boolean[] flags;
    private int count;

    /** @param signalChannel the signal whose period is the buffer; negative if there is none */
    LabelledRows(ScoredTable table, Group group, int signalChannel, Warnings warnings, Monitor monitor) {
        this.table = table;
        this.signalChannel = signalChannel;
        signal = new double[signalChannel < 0 ? 0 : Math.min(group.rows(), VusPr.PERIOD_ROWS)];
        scores = new double[group.rows()];
        labels = new boolean[group.rows()];
        flags = new boolean[group.rows()];
        table.forEachRow(group, group.pace(group.rows()), monitor, this::add);
        if (count < group.rows()) {
            scores = Arrays.copyOf(scores, count);
            labels = Arrays.copyOf(labels, count);
            flags = Arrays.copyOf(flags, count);
        }
        report(UNLABELLED, unlabelled, group, warnings);
        report(UNSCORED, unscored, group, warnings);
    }

    private void add(int row, boolean afterOutage, Series block, int index) {
        if (row < signal.length) {
            signal[row] = block.channel(signalChannel)[index];
        }
        if (afterOutage) {
            breaks.set(count);
        }
        double label = block.channel(table.labelChannel())[index];
        if (Double.isNaN(label)) {
            unlabelled.set(row);
            return;
        }
        scores[count] = block.channel(table.scoreChannel())[index];
        labels[count] = label > 0;
        flags[count] = table.isFlagged(block, index);
        if (Double.isNaN(scores[count++])) {
            unscored.set(row);
        }
    }

    private static void report(Topic topic, BitSet rows, Group group, Warnings warnings) {
        if (!rows.isEmpty()) {
            long first = group.tableRows(rows.nextSetBit(0), rows.nextSetBit(0) + 1)[0];
            warnings.add(topic, rows.cardinality(), first, () -> Long.toString(first + 1));
        }
    }

    Judgement judge(OptionalInt chosenBuffer, Monitor monitor) {
        int buffer = chosenBuffer.orElseGet(() -> VusPr.buffer(signal));
        double vusPr = vusPr(buffer, monitor);
        Ranking ranking = new Ranking(labels, scores);
        return new Judgement(
                ranking,
                Alarms.of(labels, flags, breaks),
                eventPeaks(),
                ranking.hasBothClasses() ? vusPr : Double.NaN,
                buffer);
    }

    private double vusPr(int buffer, Monitor monitor) {
        if (unscored.isEmpty()) {
            return VusPr.of(labels, scores, buffer, monitor);
        }
        double[] present = new double[count - unscored.cardinality()];
        boolean[] theirLabels = new boolean[present.length];
        for (int row = 0, at = 0; row < count; row++) {
            if (!Double.isNaN(scores[row])) {
                present[at] = scores[row];
                theirLabels[at++] = labels[row];
            }
        }
        return VusPr.of(theirLabels, present, buffer, monitor);
    }

    private double[] eventPeaks() {
        Runs events = new Runs(labels, breaks);
        double[] peaks = new double[events.count()];
        Arrays.setAll(peaks, event -> Arrays.stream(scores, events.first(event), events.last(event) + 1)
                .filter(score -> !Double.isNaN(score))
                .max()
                .orElse(Double.NEGATIVE_INFINITY));
        Arrays.sort(peaks);
        return peaks;
    }
}
