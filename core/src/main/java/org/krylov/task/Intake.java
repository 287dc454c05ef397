package org.krylov.task;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.krylov.model.GroupMemory.Learning;
import org.krylov.series.Series;
import org.krylov.series.group.Continuation;
import org.krylov.series.group.Group;
import org.krylov.time.Pace;

/**
 * The normal rows that one group's batch adds to a model, and how far learning has got with them.
 *
 * @param from the row that bit 0 of {@code normal} stands for
 * @param to the rows from here on wait for a later update
 * @param marked whether the user has said which rows are normal
 */
record Intake(Continuation rows, Pace pace, int from, int to, BitSet normal, boolean marked, Learning before) {
    /**
     * The rows that are marked in this channel, and come after the last that was marked before.
     *
     * @param gathered how many of the remembered rows are marked ones that were too few to learn from
     */
    static Intake ofMarked(Continuation rows, Pace pace, int channel, int gathered, Learning before) {
        Group group = rows.group();
        int own = rows.firstAfter(before.lastMarked());
        int from = Math.max(-group.earlierRows(), own - gathered);
        BitSet normal = new BitSet();
        normal.set(0, own - from);
        for (int first = own, end; first < group.rows(); first = end) {
            end = (int) Math.min(group.rows(), first + (1L << 16));
            double[] marks = group.values(channel, first, end);
            for (int i = 0; i < marks.length; i++) {
                normal.set(first - from + i, marks[i] == 1);
            }
        }
        return new Intake(rows, pace, from, group.rows(), normal, true, before);
    }

    static Intake ofAll(Continuation rows, Pace pace, int from, int to, Learning before) {
        BitSet normal = new BitSet();
        normal.set(0, to - from);
        return new Intake(rows, pace, from, to, normal, false, before);
    }

    /** How many rows are taken for normal. */
    int count() {
        return normal.cardinality();
    }

    /**
     * Adds the normal rows, with those between them left blank.
     *
     * @param own whether the kept rows are this group's alone, so that the new ones can go on from them
     * @param signals how many of the group's channels are signals
     */
    void addTo(KeptRows kept, boolean own, int signals) {
        if (normal.isEmpty()) {
            return;
        }
        int start = normal.length();
        for (int count = 0; count < kept.most() && normal.previousSetBit(start - 1) >= 0; count++) {
            start = normal.previousSetBit(start - 1);
        }
        long hole = own ? rows.position(from + start) - before.lastLearnt() - 1 : -1;
        if (own && hole < 0 && lastPosition() >= before.lastLearnt()) {
            // The user has marked rows of which the model had taken in some by itself.
            kept.dropNewest(-hole);
            hole = 0;
        }
        while (start >= 0) {
            int end = normal.nextClearBit(start);
            int next = normal.nextSetBit(end);
            while (next >= 0 && next - end <= kept.longestHole() && end - start < kept.most()) {
                end = normal.nextClearBit(next);
                next = normal.nextSetBit(end);
            }
            kept.add(piece(start, end, signals), hole);
            hole = next - (long) end;
            start = next;
        }
    }

    /** Where the rows are still too few to learn from, the last normal ones wait for more. */
    Learning gathered() {
        int waiting = to - from - 1 - normal.previousClearBit(to - from - 1);
        return rows.seenRows() == to ? before : new Learning(-1, rows.position(to - 1), waiting, false);
    }

    /** @param newcomer as in {@link Learning} */
    Learning after(boolean newcomer) {
        boolean stands = rows.seenRows() == rows.group().rows();
        int waiting = stands ? before.waitingRows() : rows.group().rows() - to;
        if (normal.isEmpty()) {
            return new Learning(before.lastLearnt(), before.lastMarked(), waiting, newcomer);
        }
        long last = lastPosition();
        return new Learning(last, marked ? last : before.lastMarked(), waiting, newcomer);
    }

    private long lastPosition() {
        return rows.position(from + normal.length() - 1);
    }

    private Series piece(int start, int end, int signals) {
        Series all = rows.group().series(from + start, from + end, pace);
        return all.withChannels(IntStream.range(0, signals)
                .mapToObj(signal -> {
                    double[] values = new double[end - start];
                    Arrays.setAll(values, row -> normal.get(start + row) ? all.channel(signal)[row] : Double.NaN);
                    return values;
                })
                .toArray(double[][]::new));
    }
}
