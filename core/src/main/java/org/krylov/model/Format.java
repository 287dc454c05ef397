package org.krylov.model;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.krylov.codec.Encoder;
import org.krylov.run.InputException;
import org.krylov.settings.Limits;

/** The frame of a model file, as docs/model-format.md lays it out: a preamble, then checksummed records. */
final class Format {
    static final int VERSION = Encoder.FORMAT;
    static final int MAGIC_BYTES = 8;
    static final int PREAMBLE_BYTES = 16;
    static final int HEAD_BYTES = 12;

    private static final byte[] MAGIC = {(byte) 0x89, 'K', 'R', 'Y', 'L', 'O', 'V', '\n'};

    /** A record's kind is stored as its position here. */
    enum Kind {
        HEADER(16 << 20),
        GROUP(1 << 16),
        OPERATORS(Limits.GROUP_MODEL_BYTES),
        END(0),
        MEMORY(Limits.GROUP_MODEL_BYTES);

        private final int mostBytes;

        Kind(int mostBytes) {
            this.mostBytes = mostBytes;
        }

        int mostBytes() {
            return mostBytes;
        }
    }

    private Format() {}

    /** How many of the first bytes differ from those of a model file. */
    static int differences(byte[] start) {
        int differences = 0;
        for (int i = 0; i < Math.min(start.length, MAGIC_BYTES); i++) {
            differences += start[i] == MAGIC[i] ? 0 : 1;
        }
        return differences;
    }

    static byte[] preamble(int version) {
        ByteBuffer bytes = ByteBuffer.allocate(PREAMBLE_BYTES).put(MAGIC).putInt(version);
        return bytes.putInt(checksum(Arrays.copyOf(bytes.array(), bytes.position())))
                .array();
    }

    /** The checksum takes in the record's number, so that none can be lost, repeated or moved unnoticed. */
    static byte[] head(int number, int kind, int length) {
        ByteBuffer numbered =
                ByteBuffer.allocate(HEAD_BYTES).putInt(number).putInt(kind).putInt(length);
        return ByteBuffer.allocate(HEAD_BYTES)
                .putInt(kind)
                .putInt(length)
                .putInt(checksum(numbered.array()))
                .array();
    }

    static int checksum(byte[] bytes) {
        CRC32 sum = new CRC32();
        sum.update(bytes);
        return (int) sum.getValue();
    }

    static InputException damaged() {
        return new InputException(
                "The model file is damaged: its checksums do not match. Fit the model again, or restore a copy.");
    }

    static InputException cutShort() {
        return new InputException("The model file is cut short. Copy it again, or fit the model again.");
    }

    static InputException foreign() {
        return new InputException("The file is not a Krylov model, or its start is damaged. Choose a file that "
                + "'krylov fit' wrote, or that KNIME's Model Writer made of the Learner's model.");
    }
}
