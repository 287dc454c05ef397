package org.krylov.detector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.math.Quantiles;
import org.krylov.math.Spread;
import org.krylov.math.WildValues;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.Limits;

/**
 * The normal rows that a model learns from and keeps: a bounded choice of them, without wild values, in single precision.
 * The stretches of all series are laid end to end.
 */
public final class NormalRows {
    /** The most rows that are kept. Of many signals fewer are, but never fewer than an eighth of this. */
    public static final int MOST_ROWS = 1 << 16;

    private static final int MOST_VALUES = 1 << 21;
    private static final int BLOCKS = 16;

    /** A level of more than so many deviations would cost a float its digits, and is taken off. */
    private static final double HIGH_LEVEL = 100;

    /** The encoding has no NaN. */
    private static final float MISSING = Float.MAX_VALUE;

    /** A value is offset + unit · stored. Mostly the offset is 0 and the unit a power of 2, so that counts stay exact. */
    private record Column(double offset, double unit, float[] stored) {
        static Column of(double[] values) {
            double median = Quantiles.median(values);
            Spread spread = Spread.of(List.of(values));
            double offset = Math.abs(median) / HIGH_LEVEL > spread.deviation() ? median : 0;
            double unit = spread.deviation() == 0 ? 1 : Math.scalb(1.0, Math.getExponent(spread.deviation()));
            float[] stored = new float[values.length];
            for (int row = 0; row < values.length; row++) {
                float value = (float) (Spread.halfGap(values[row], offset) / unit * 2);
                stored[row] = Float.isFinite(value) ? value : MISSING;
            }
            return new Column(offset, unit, stored);
        }

        double[] values() {
            double[] values = new double[stored.length];
            for (int row = 0; row < values.length; row++) {
                double value = (offset / 2 + unit / 2 * stored[row]) * 2;
                values[row] = stored[row] == MISSING || Double.isInfinite(value) ? Double.NaN : value;
            }
            return values;
        }
    }

    private record Block(Series series, int from, int to, boolean startsStretch) {}

    private final int[] stretchStarts;
    private final List<Column> columns;

    private NormalRows(int[] stretchStarts, List<Column> columns) {
        this.stretchStarts = stretchStarts;
        this.columns = columns;
    }

    public static NormalRows of(List<Series> normal, Monitor monitor) {
        return of(normal, most(normal), monitor);
    }

    private static int most(List<Series> normal) {
        return Math.max(
                MOST_ROWS / 8, Math.min(MOST_ROWS, MOST_VALUES / normal.get(0).channels()));
    }

    /** The same choice of rows as they are, with their context and times: one series for each stretch. */
    public static List<Series> chosen(List<Series> normal) {
        List<Block> stretches = new ArrayList<>();
        for (Block block : choose(normal, most(normal))) {
            int from = block.startsStretch ? block.from : stretches.remove(stretches.size() - 1).from;
            stretches.add(new Block(block.series, from, block.to, true));
        }
        return stretches.stream()
                .map(block -> block.series.slice(block.from, block.to))
                .toList();
    }

    /** The same with at most about so many rows. */
    public static NormalRows of(List<Series> normal, int most, Monitor monitor) {
        int channels = normal.get(0).channels();
        List<Block> blocks = choose(normal, most);
        IntStream.Builder starts = IntStream.builder().add(0);
        int rows = 0;
        for (Block block : blocks) {
            if (block.startsStretch && rows > 0) {
                starts.add(rows);
            }
            rows += block.to - block.from;
        }
        double[] values = new double[rows];
        List<Column> columns = new ArrayList<>();
        for (int channel = 0; channel < channels; channel++) {
            monitor.checkCancelled();
            int at = 0;
            for (Block block : blocks) {
                System.arraycopy(block.series.channel(channel), block.from, values, at, block.to - block.from);
                at += block.to - block.from;
            }
            columns.add(Column.of(WildValues.blanked(values)));
        }
        return new NormalRows(starts.build().toArray(), List.copyOf(columns));
    }

    /** Half are the newest rows, unbroken so as to hold long cycles, and half are spread evenly over the others. */
    private static List<Block> choose(List<Series> normal, int most) {
        Series last = normal.get(normal.size() - 1);
        long rows = normal.stream().mapToLong(Series::rows).sum();
        int newest = Math.min(last.rows(), most / 2);
        int length = most / BLOCKS;
        double share = rows <= most ? 1 : (double) (most - newest - 2 * length) / (rows - newest);
        List<Block> blocks = new ArrayList<>();
        double owed = 0;
        for (int index = 0; index < normal.size(); index++) {
            Series series = normal.get(index);
            for (int stretch = 0; stretch < series.stretches(); stretch++) {
                boolean broken = true;
                for (int from = series.start(stretch); from < series.end(stretch); from += length) {
                    int to = Math.min(series.end(stretch), from + length);
                    owed += share * (to - from);
                    boolean kept = owed > 0 || (index == normal.size() - 1 && to > series.rows() - newest);
                    if (kept) {
                        blocks.add(new Block(series, from, to, broken));
                        owed -= to - from;
                    }
                    broken = !kept;
                }
            }
        }
        return blocks;
    }

    public int channels() {
        return columns.size();
    }

    /** One channel's rows, in its own unit. */
    public Series channel(int channel) {
        return new Series(new double[][] {columns.get(channel).values()}, stretchStarts);
    }

    public Series series() {
        return new Series(columns.stream().map(Column::values).toArray(double[][]::new), stretchStarts);
    }

    public void write(Encoder out) {
        out.integer(columns.get(0).stored.length).integer(stretchStarts.length - 1);
        Arrays.stream(stretchStarts).skip(1).forEach(out::integer);
        out.integer(columns.size());
        columns.forEach(column -> out.number(column.offset).number(column.unit).floats(column.stored));
    }

    public static NormalRows read(Decoder in) {
        int rows = in.length(Float.BYTES);
        int[] starts = new int[in.length(Integer.BYTES) + 1];
        for (int stretch = 1; stretch < starts.length; stretch++) {
            starts[stretch] = in.integer(starts[stretch - 1] + 1, rows - 1);
        }
        List<Column> columns = new ArrayList<>();
        for (int left = in.integer(1, Limits.SIGNALS); left > 0; left--) {
            columns.add(new Column(in.number(), in.positive(), in.floats(rows)));
        }
        return new NormalRows(starts, List.copyOf(columns));
    }
}
