package org.krylov.evidence.relation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.krylov.run.Monitor;
import org.krylov.series.Series;

/** Splits very many signals into sets within which partners are sought, for that search grows with a set's square. */
final class Neighbourhoods {
    private static final int LARGEST = 64;

    /** Enough to tell which signals move together. */
    private static final int ROWS = 500;

    private Neighbourhoods() {}

    /** Lines the signals up, each next to those that it is most correlated with, and cuts at the weakest links. */
    static List<int[]> of(Series scaled, int[] signals, Monitor monitor) {
        int count = signals.length;
        if (count <= LARGEST) {
            return List.of(signals);
        }
        int rows = Math.min(ROWS, scaled.rows());
        List<double[]> samples = new ArrayList<>();
        for (int signal : signals) {
            double[] sample = new double[rows];
            Arrays.setAll(sample, i -> scaled.channel(signal)[(int) ((long) i * scaled.rows() / rows)]);
            samples.add(sample);
        }
        double[][] products = PartnerSearch.products(samples, rows, monitor);
        // Prim's order of the maximum spanning tree, in which every cluster is a run.
        int[] order = new int[count];
        double[] links = new double[count];
        double[] strongest = new double[count];
        for (int place = 0; place < count; place++) {
            int next = 0;
            for (int i = 0; i < count; i++) {
                next = strongest[i] > strongest[next] ? i : next;
            }
            order[place] = signals[next];
            links[place] = strongest[next];
            strongest[next] = -1;
            for (int i = 0; i < count; i++) {
                double link = Math.abs(products[next][i]) / Math.sqrt(products[next][next] * products[i][i]);
                strongest[i] = strongest[i] >= 0 && link > strongest[i] ? link : strongest[i];
            }
        }
        return cut(order, links);
    }

    private static List<int[]> cut(int[] order, double[] links) {
        List<int[]> sets = new ArrayList<>();
        int from = 0;
        while (order.length - from > LARGEST) {
            int to = from + LARGEST / 2;
            for (int place = to; place <= from + LARGEST; place++) {
                to = links[place] < links[to] ? place : to;
            }
            sets.add(Arrays.copyOfRange(order, from, to));
            from = to;
        }
        sets.add(Arrays.copyOfRange(order, from, order.length));
        return sets;
    }
}
