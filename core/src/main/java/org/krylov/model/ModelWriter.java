package org.krylov.model;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.krylov.codec.Encoder;
import org.krylov.detector.SeriesModel;
import org.krylov.model.Format.Kind;
import org.krylov.run.WholeFile;
import org.krylov.series.GroupKey;
import org.krylov.settings.Limits;
import org.krylov.time.Pace;

/** Writes a model file group by group. Whoever opened the file commits it. */
public final class ModelWriter {
    private final WholeFile file;
    private int records;

    public ModelWriter(WholeFile file) {
        this.file = file;
    }

    public void start(ModelHeader header) {
        write(Format.preamble(Format.VERSION));
        record(Kind.HEADER, header.toBytes());
    }

    /** A group that has no operators of its own: it could not be fitted, or the model is shared. */
    public void add(GroupKey group, Pace pace) {
        record(Kind.GROUP, new GroupEntry(group.id(), false, pace).toBytes());
    }

    public void add(GroupKey group, Pace pace, SeriesModel operators) {
        add(group, pace);
        record(operators);
    }

    /** What is remembered of the group that was added last. */
    public void remember(GroupMemory memory) {
        if (memory.rows().rows() > 0) {
            record(Kind.MEMORY, memory.toBytes());
        }
    }

    /** The operators of a shared model, and the pace of the groups that it has not seen. */
    public void addShared(Pace pace, SeriesModel operators) {
        record(Kind.GROUP, new GroupEntry(Optional.empty(), true, pace).toBytes());
        record(operators);
    }

    public void finish() {
        record(Kind.END, new byte[0]);
        try {
            file.stream().flush();
        } catch (IOException failure) {
            throw file.refusal(failure);
        }
    }

    private void record(SeriesModel operators) {
        Encoder out = new Encoder();
        operators.write(out);
        record(Kind.OPERATORS, out.toBytes());
    }

    private void record(Kind kind, byte[] content) {
        Limits.require(
                kind == Kind.HEADER ? "The bytes of the column names" : "The bytes of one group's model",
                content.length,
                0,
                kind.mostBytes());
        write(Format.head(records++, kind.ordinal(), content.length));
        write(content);
        write(ByteBuffer.allocate(Integer.BYTES)
                .putInt(Format.checksum(content))
                .array());
    }

    private void write(byte[] bytes) {
        try {
            file.stream().write(bytes);
        } catch (IOException failure) {
            throw file.refusal(failure);
        }
    }
}
