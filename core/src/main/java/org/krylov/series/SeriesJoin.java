package org.krylov.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Lays series of the same columns end to end. */
public final class SeriesJoin {
    private SeriesJoin() {}

    /** The second goes on in the first one's last stretch, after so many blank rows. Context that the first lacks is missing. */
    public static Series of(Series first, int blanks, Series second) {
        int shift = first.rows() + blanks;
        double[][] channels = new double[first.channels()][];
        Arrays.setAll(channels, channel -> values(first.channel(channel), blanks, second.channel(channel)));
        int[] starts = IntStream.concat(
                        IntStream.range(0, first.stretches()).map(first::start),
                        IntStream.range(1, second.stretches()).map(stretch -> shift + second.start(stretch)))
                .toArray();
        List<ContextColumn> context = new ArrayList<>();
        for (ContextColumn later : second.context()) {
            ContextColumn earlier = first.context().stream()
                    .filter(column -> column.name().equals(later.name()))
                    .findFirst()
                    .orElseGet(() -> later.withValues(values(new double[0], first.rows(), new double[0])));
            Map<Double, String> words = new HashMap<>(earlier.words());
            words.putAll(later.words());
            context.add(new ContextColumn(
                    later.name(),
                    values(earlier.values(), blanks, later.values()),
                    earlier.isText() || later.isText(),
                    words));
        }
        return new Series(channels, starts, context, second.times().map(times -> times(first.times(), shift, times)));
    }

    private static double[] values(double[] first, int blanks, double[] second) {
        double[] values = Arrays.copyOf(first, first.length + blanks + second.length);
        Arrays.fill(values, first.length, first.length + blanks, Double.NaN);
        System.arraycopy(second, 0, values, first.length + blanks, second.length);
        return values;
    }

    /** Rows that have no time of their own get one at the usual step before the second series. */
    private static RowTimes times(Optional<RowTimes> first, int shift, RowTimes second) {
        long[] known = first.map(RowTimes::local).orElse(new long[0]);
        long[] local = Arrays.copyOf(known, shift + second.local().length);
        for (int row = known.length; row < shift; row++) {
            local[row] = second.local()[0] - Math.round((shift - row) * second.step());
        }
        System.arraycopy(second.local(), 0, local, shift, second.local().length);
        return new RowTimes(local, second.step(), second.dated());
    }
}
