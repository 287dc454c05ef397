package org.krylov.event;

import java.util.OptionalInt;
import java.util.function.Consumer;
import org.krylov.series.Series;
import org.krylov.series.group.Group;

/**
 * Joins one group's flagged rows into events. No event spans an outage. The automatic gap does not count the rows whose
 * score stays raised, up to as many as the event has flagged. So a fault whose score hovers about the threshold is one
 * event, and two spikes are two.
 */
final class Joiner implements ScoredTable.RowVisitor {
    static final int AUTOMATIC_GAP = 10;

    private final ScoredTable table;
    private final Group group;
    private final OptionalInt joiningGap;
    private final Consumer<Event> found;
    private int first = -1;
    private int last;
    private int peak;
    private int gap;
    private int flagged;
    private int spared;
    private int scored;
    private double peakScore;
    private double peakVerdict;
    private double highest = Double.NEGATIVE_INFINITY;

    Joiner(ScoredTable table, Group group, OptionalInt joiningGap, Consumer<Event> found) {
        this.table = table;
        this.group = group;
        this.joiningGap = joiningGap;
        this.found = found;
    }

    @Override
    public void visit(int row, boolean afterOutage, Series block, int index) {
        double score = block.channel(table.scoreChannel())[index];
        double verdict = block.channel(table.verdictChannel())[index];
        if (score > highest) {
            highest = score;
        }
        scored += Double.isNaN(score) ? 0 : 1;
        if (afterOutage) {
            endEvent();
        }
        if (Verdicts.isFlagged(verdict)) {
            if (first < 0 || score > peakScore) {
                peak = row;
                peakScore = score;
                peakVerdict = verdict;
            }
            flagged = first < 0 ? 1 : flagged + 1;
            first = first < 0 ? row : first;
            last = row;
            gap = 0;
            spared = 0;
        } else if (joiningGap.isEmpty() && Verdicts.isRaised(verdict) && spared < flagged) {
            spared++;
        } else if (first >= 0) {
            gap++;
            if (gap > joiningGap.orElse(AUTOMATIC_GAP)) {
                endEvent();
            }
        }
    }

    /** Hands on the event under way, if there is one. */
    void endEvent() {
        if (first >= 0) {
            found.accept(new Event(group, first, last, peak, peakScore, table.contributor(peakVerdict), null, null));
            first = -1;
        }
    }

    /** How many rows so far had a score. */
    int scored() {
        return scored;
    }

    /** The highest score of any row so far; minus infinity if none had a score. */
    double highest() {
        return highest;
    }
}
