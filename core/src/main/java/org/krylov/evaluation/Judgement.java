package org.krylov.evaluation;

import java.util.Arrays;
import java.util.List;

/**
 * All that is measured of one group, or of all together.
 *
 * @param eventPeaks the highest score in each event, rising; minus infinity for an event without a score
 * @param vusPr NaN with labels of one class only
 * @param buffer the widest buffer of VUS-PR; NaN for groups that differ in it
 */
record Judgement(Ranking ranking, Alarms alarms, double[] eventPeaks, double vusPr, double buffer) {
    /** Rows and events are pooled. VUS-PR belongs to one series, so it is the mean of those that have one. */
    static Judgement overall(List<Judgement> groups) {
        double[] peaks =
                Ranking.joined(groups.stream().map(Judgement::eventPeaks).toList());
        Arrays.sort(peaks);
        List<Judgement> ranked =
                groups.stream().filter(group -> !Double.isNaN(group.vusPr)).toList();
        double[] buffers =
                ranked.stream().mapToDouble(Judgement::buffer).distinct().toArray();
        return new Judgement(
                Ranking.pooled(groups.stream().map(Judgement::ranking).toList()),
                groups.stream().map(Judgement::alarms).reduce(Alarms.NONE, Alarms::plus),
                peaks,
                ranked.stream().mapToDouble(Judgement::vusPr).average().orElse(Double.NaN),
                buffers.length == 1 ? buffers[0] : Double.NaN);
    }

    /** The share of the events with a row that scores at least this. */
    double eventRecall(double threshold) {
        int low = 0;
        int high = eventPeaks.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (eventPeaks[middle] < threshold) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return (double) (eventPeaks.length - low) / eventPeaks.length;
    }
}
