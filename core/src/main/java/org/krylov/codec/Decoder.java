package org.krylov.codec;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.krylov.run.InputException;

/** Reads what {@link Encoder} wrote and trusts none of it: nothing is allocated beyond the bytes that are there. */
public final class Decoder {
    private final ByteBuffer bytes;
    private final int format;

    /** Reads bytes of the format that is written today. */
    public Decoder(byte[] bytes) {
        this(bytes, Encoder.FORMAT);
    }

    public Decoder(byte[] bytes, int format) {
        this.bytes = ByteBuffer.wrap(bytes);
        this.format = format;
    }

    /** The version of the model format that the bytes were written in. */
    public int format() {
        return format;
    }

    /** Refuses the model as damaged unless what was read makes sense. */
    public static void require(boolean sensible) {
        if (!sensible) {
            throw new InputException(
                    "The model is damaged: its content does not fit together. Fit it again, or restore a copy.");
        }
    }

    public int integer(int lowest, int highest) {
        int value = available(Integer.BYTES).getInt();
        require(value >= lowest && value <= highest);
        return value;
    }

    public long count() {
        long value = available(Long.BYTES).getLong();
        require(value >= 0);
        return value;
    }

    public boolean flag() {
        return integer(0, 1) == 1;
    }

    /** A finite number. */
    public double number() {
        double value = available(Double.BYTES).getDouble();
        require(Double.isFinite(value));
        return value;
    }

    /** A finite number above 0. */
    public double positive() {
        double value = number();
        require(value > 0);
        return value;
    }

    public double[] numbers() {
        double[] values = new double[length(Double.BYTES)];
        for (int i = 0; i < values.length; i++) {
            values[i] = number();
        }
        return values;
    }

    public double[] numbers(int expected) {
        double[] values = numbers();
        require(values.length == expected);
        return values;
    }

    /** So many numbers, each finite or NaN. */
    public double[] readings(int count) {
        require(count <= bytes.remaining() / Double.BYTES);
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = bytes.getDouble();
            require(!Double.isInfinite(values[i]));
        }
        return values;
    }

    public long[] steadyLongs(int count) {
        require(count <= bytes.remaining());
        long[] values = new long[count];
        long step = 0;
        for (int i = 0; i < count; i++) {
            long folded = 0;
            byte next = -1;
            for (int shift = 0; next < 0; shift += 7) {
                require(shift < Long.SIZE);
                next = available(1).get();
                folded |= (next & 0x7fL) << shift;
            }
            step += (folded >>> 1) ^ -(folded & 1);
            values[i] = (i == 0 ? 0 : values[i - 1]) + step;
        }
        return values;
    }

    public float[] floats(int expected) {
        require(length(Float.BYTES) == expected);
        float[] values = new float[expected];
        for (int i = 0; i < expected; i++) {
            values[i] = bytes.getFloat();
            require(Float.isFinite(values[i]));
        }
        return values;
    }

    public String text() {
        byte[] utf8 = new byte[length(1)];
        bytes.get(utf8);
        return new String(utf8, StandardCharsets.UTF_8);
    }

    /** A list of at most so many texts, all different. */
    public List<String> names(int most) {
        List<String> names = new ArrayList<>();
        for (int left = integer(0, most); left > 0; left--) {
            names.add(text());
        }
        require(Set.copyOf(names).size() == names.size());
        return names;
    }

    /** One of the choices, by its position. */
    public <T> T choice(T[] choices) {
        return choices[integer(0, choices.length - 1)];
    }

    /** The length of a list whose items take at least {@code itemBytes} each. */
    public int length(int itemBytes) {
        int length = integer(0, Integer.MAX_VALUE);
        require(length <= bytes.remaining() / itemBytes);
        return length;
    }

    public void requireEnd() {
        require(!bytes.hasRemaining());
    }

    private ByteBuffer available(int needed) {
        require(bytes.remaining() >= needed);
        return bytes;
    }
}
