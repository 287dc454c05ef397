package org.krylov.page;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.Deflater;

/**
 * Gathers rows into buckets, each with the lowest and the highest value of every curve, and packs them for trace.js.
 * Only a bucket of several rows, a run, stores its end and its highest values.
 */
final class TraceEncoder {
    /** A float holds seven digits: enough while no whole number is rounded and four digits of variation are left. */
    private static final double LARGEST_FLOAT = 1e7;

    private static final double SMALLEST_FLOAT = 1e-30;
    private static final double LEAST_VARIATION = 1e-3;

    private final IntStream.Builder sizes = IntStream.builder();
    private final DoubleStream.Builder starts = DoubleStream.builder();
    private final DoubleStream.Builder lengths = DoubleStream.builder();
    private final Curve[] curves;
    private int rows;
    private boolean afterOutage;
    private double start;
    private double end;

    private static final class Curve {
        private final DoubleStream.Builder lows = DoubleStream.builder();
        private final DoubleStream.Builder highs = DoubleStream.builder();
        private final DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        private double low = Double.NaN;
        private double high = Double.NaN;

        void add(double value) {
            low = value < low || Double.isNaN(low) ? value : low;
            high = value > high || Double.isNaN(high) ? value : high;
        }

        void endBucket(boolean isRun) {
            lows.add(low);
            if (isRun) {
                highs.add(high);
            }
            if (!Double.isNaN(low)) {
                range.accept(low);
                range.accept(high);
            }
            low = Double.NaN;
            high = Double.NaN;
        }

        boolean needsDoubles() {
            double size = range.getCount() == 0 ? 0 : Math.max(-range.getMin(), range.getMax());
            double variation = range.getMax() - range.getMin();
            return size > LARGEST_FLOAT
                    || (size > 0 && size < SMALLEST_FLOAT)
                    || (variation > 0 && variation < LEAST_VARIATION * size);
        }
    }

    TraceEncoder(int curveCount) {
        curves = new Curve[curveCount];
        Arrays.setAll(curves, curve -> new Curve());
    }

    /** The rows in the bucket under way. */
    int rows() {
        return rows;
    }

    /** Ends the bucket under way, if it has rows. No line is drawn across an outage. */
    void startBucket(boolean followsOutage) {
        if (rows > 0) {
            sizes.add(afterOutage ? -rows : rows);
            if (rows > 1) {
                lengths.add(end - start);
            }
            for (Curve curve : curves) {
                curve.endBucket(rows > 1);
            }
        }
        rows = 0;
        afterOutage = followsOutage;
    }

    /** @param values one per curve; NaN for missing */
    void add(double position, double[] values) {
        if (rows++ == 0) {
            // The distance from the sum that the reader will have, so that rounding does not add up.
            double distance = position - start;
            starts.add(distance);
            start += distance;
        }
        end = position;
        for (int curve = 0; curve < curves.length; curve++) {
            curves[curve].add(values[curve]);
        }
    }

    /** The trace as text; nothing can be added after it. */
    String pack(Clock clock, Json about) {
        startBucket(false);
        int[] buckets = sizes.build().toArray();
        double[] runs = lengths.build().toArray();
        List<Boolean> wide = new ArrayList<>();
        Arrays.stream(curves).forEach(curve -> wide.add(curve.needsDoubles()));
        Json header = new Json()
                .with("clock", clock.json())
                .with("buckets", buckets.length)
                .with("runs", runs.length)
                .with("wide", wide)
                .with("about", about);
        try (Packer out = new Packer()) {
            out.write((header.text() + '\0').getBytes(StandardCharsets.US_ASCII));
            out.planes(buckets.length, Integer.BYTES, index -> buckets[index]);
            out.numbers(starts.build().toArray(), true);
            out.numbers(runs, true);
            for (Curve curve : curves) {
                out.numbers(curve.lows.build().toArray(), curve.needsDoubles());
                out.numbers(curve.highs.build().toArray(), curve.needsDoubles());
            }
            return out.base64();
        }
    }

    private static final class Packer implements AutoCloseable {
        private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
        private final byte[] buffer = new byte[1 << 14];

        void numbers(double[] values, boolean asDoubles) {
            if (asDoubles) {
                planes(values.length, Double.BYTES, index -> Double.doubleToLongBits(values[index]));
            } else {
                planes(values.length, Float.BYTES, index -> Float.floatToIntBits((float) values[index]));
            }
        }

        /** The first byte of every value, then the second, and so on: like bytes together compress far better. */
        void planes(int count, int width, IntToLongFunction bits) {
            byte[] plane = new byte[count];
            for (int shift = 0; shift < width * Byte.SIZE; shift += Byte.SIZE) {
                for (int index = 0; index < count; index++) {
                    plane[index] = (byte) (bits.applyAsLong(index) >> shift);
                }
                write(plane);
            }
        }

        void write(byte[] bytes) {
            deflater.setInput(bytes);
            while (!deflater.needsInput()) {
                packed.write(buffer, 0, deflater.deflate(buffer));
            }
        }

        String base64() {
            deflater.finish();
            while (!deflater.finished()) {
                packed.write(buffer, 0, deflater.deflate(buffer));
            }
            return Base64.getEncoder().encodeToString(packed.toByteArray());
        }

        @Override
        public void close() {
            deflater.end();
        }
    }
}
