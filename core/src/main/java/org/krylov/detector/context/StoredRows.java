package org.krylov.detector.context;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.series.ContextColumn;
import org.krylov.series.RowTimes;
import org.krylov.series.Series;

/** The bytes of one stretch of rows with their context and times. Texts are kept as their codes. */
final class StoredRows {
    private StoredRows() {}

    static void write(Series series, Encoder out) {
        out.integer(series.rows());
        IntStream.range(0, series.channels()).forEach(channel -> out.readings(series.channel(channel)));
        series.context().forEach(column -> out.flag(column.isText()).readings(column.values()));
        out.flag(series.times().isPresent());
        series.times().ifPresent(times -> {
            out.steadyLongs(times.local());
            out.number(times.step()).flag(times.dated());
        });
    }

    static Series read(Decoder in, int channels, List<String> context) {
        int rows = in.length(Double.BYTES);
        return new Series(
                IntStream.range(0, channels)
                        .mapToObj(channel -> in.readings(rows))
                        .toArray(double[][]::new),
                new int[] {0},
                context.stream()
                        .map(name -> column(name, in.flag(), in.readings(rows)))
                        .toList(),
                in.flag() ? Optional.of(new RowTimes(in.steadyLongs(rows), in.number(), in.flag())) : Optional.empty());
    }

    private static ContextColumn column(String name, boolean isText, double[] values) {
        return new ContextColumn(name, values, isText, Map.of());
    }
}
