package org.krylov.detector.context;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.krylov.series.Series;

/** The normal rows that effects are learnt from, with their features: all, or some thousands and the marked ones. */
final class Sample {
    private static final int MOST_ROWS = 6_000;

    /** A mark on less than this share of the rows is an exception to the ordinary week. */
    private static final double RARE_SHARE = 0.1;

    /** The level is taken as steady within a block, of which there are about so many. */
    private static final int BLOCKS = 12;

    private static final int FEWEST_BLOCK_ROWS = 28;

    record Row(int part, int row, int block) {}

    final List<Series> parts;
    final List<Features> features;
    final List<Row> rows = new ArrayList<>();

    /** The marks that are exceptions. Public holidays, the first, always are. */
    final List<Integer> rareMarks;

    Sample(List<Series> parts, Design design) {
        this.parts = parts;
        features = parts.stream().map(part -> design.features(part, false)).toList();
        long all = parts.stream().mapToLong(Series::rows).sum();
        rareMarks = IntStream.range(0, features.get(0).marks.size())
                .filter(mark -> mark == 0 || marked(mark) < RARE_SHARE * all)
                .boxed()
                .toList();
        double exceptions = rareMarks.stream().mapToLong(this::marked).sum();
        long blockRows = Math.max(FEWEST_BLOCK_ROWS, all / BLOCKS);
        SplittableRandom random = new SplittableRandom(0);
        int blocks = 0;
        for (int part = 0; part < parts.size(); part++) {
            int length = parts.get(part).rows();
            for (int row = 0; row < length; row++) {
                if (random.nextDouble() * (features.get(part).firstOf(rareMarks, row) < 0 ? all : exceptions)
                        < MOST_ROWS) {
                    rows.add(new Row(part, row, blocks + (int) (row / blockRows)));
                }
            }
            blocks += (int) (length / blockRows) + 1;
        }
    }

    private long marked(int mark) {
        return features.stream()
                .mapToLong(part -> IntStream.range(0, part.slots.length)
                        .filter(row -> part.marks.get(mark).values()[row] != 0)
                        .count())
                .sum();
    }

    /** The place of the row's mark among the rare ones, or -1. */
    int exception(Row row) {
        return features(row).firstOf(rareMarks, row.row());
    }

    Features features(Row row) {
        return features.get(row.part());
    }

    int slot(Row row) {
        return features(row).slots[row.row()];
    }

    double value(Row row, int signal) {
        return parts.get(row.part()).channel(signal)[row.row()];
    }
}
