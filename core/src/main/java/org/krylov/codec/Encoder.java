package org.krylov.codec;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Writes a model's values as big-endian bytes; arrays and text follow their length. {@link Decoder} reads them. */
public final class Encoder {
    /** The version of the model format that is written. Every earlier one is still read. */
    public static final int FORMAT = 3;

    private ByteBuffer bytes = ByteBuffer.allocate(1024);

    public Encoder integer(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    public Encoder count(long value) {
        room(Long.BYTES).putLong(value);
        return this;
    }

    public Encoder flag(boolean value) {
        return integer(value ? 1 : 0);
    }

    public Encoder number(double value) {
        room(Double.BYTES).putDouble(value);
        return this;
    }

    public Encoder numbers(double[] values) {
        integer(values.length);
        for (double value : values) {
            number(value);
        }
        return this;
    }

    /** Numbers of which some may be missing. Their count is not written. */
    public Encoder readings(double[] values) {
        for (double value : values) {
            number(value);
        }
        return this;
    }

    /** Longs that change by the same step for long, as times do. Each takes a byte then. Their count is not written. */
    public Encoder steadyLongs(long[] values) {
        long before = 0;
        long step = 0;
        for (long value : values) {
            long change = value - before - step;
            long rest = (change << 1) ^ (change >> (Long.SIZE - 1));
            for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
                room(1).put((byte) (rest | 0x80));
            }
            room(1).put((byte) rest);
            step = value - before;
            before = value;
        }
        return this;
    }

    public Encoder floats(float[] values) {
        integer(values.length);
        for (float value : values) {
            room(Float.BYTES).putFloat(value);
        }
        return this;
    }

    public Encoder text(String value) {
        byte[] utf8 = value.getBytes(StandardCharsets.UTF_8);
        integer(utf8.length);
        room(utf8.length).put(utf8);
        return this;
    }

    public Encoder texts(List<String> values) {
        integer(values.size());
        values.forEach(this::text);
        return this;
    }

    public byte[] toBytes() {
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    private ByteBuffer room(int needed) {
        if (bytes.remaining() < needed) {
            bytes = ByteBuffer.allocate(Math.max(2 * bytes.capacity(), bytes.position() + needed))
                    .put(bytes.flip());
        }
        return bytes;
    }
}
