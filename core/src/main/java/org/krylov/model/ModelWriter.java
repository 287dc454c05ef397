package org.krylov.model;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.krylov.codec.Encoder;
import org.krylov.detector.FittedModel;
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

    public void add(GroupKey group, Pace pace, FittedModel operators) {
        add(group, pace);
        record(operators);
    }

    /**
     * A group of an updated model. Returns the id that it is stored under, which is the old model's if that knows it.
     *
     * @param operators empty to keep the group's own of the old model, if it has any, byte for byte
     */
    public Optional<String> update(Model old, GroupKey group, Pace pace, Optional<FittedModel> operators) {
        Optional<Contents.Item> known = old.contents().group(group.id());
        Optional<String> id = known.isPresent() ? known.get().entry().name() : group.id();
        record(Kind.GROUP, new GroupEntry(id, false, pace).toBytes());
        operators.ifPresentOrElse(
                this::record, () -> known.ifPresent(item -> copy(old, Kind.OPERATORS, item.operators())));
        return id;
    }

    /** Copies the old model's groups but those with these ids, and returns their names. */
    public List<String> copyGroups(Model old, Set<Optional<String>> written) {
        List<String> names = new ArrayList<>();
        for (Contents.Item item : old.contents().groups()) {
            if (!written.contains(item.entry().name())) {
                record(Kind.GROUP, item.entry().toBytes());
                copy(old, Kind.OPERATORS, item.operators());
                copy(old, Kind.MEMORY, item.memory());
                item.entry().name().ifPresent(names::add);
            }
        }
        return names;
    }

    /** What is remembered of the group that was added last. */
    public void remember(GroupMemory memory) {
        if (memory.rows().rows() > 0) {
            record(Kind.MEMORY, memory.toBytes());
        }
    }

    /** The operators of a shared model, and the pace of the groups that it has not seen. */
    public void addShared(Pace pace, FittedModel operators) {
        record(Kind.GROUP, new GroupEntry(Optional.empty(), true, pace).toBytes());
        record(operators);
    }

    /** Copies what the old model's groups share, if anything. */
    public void copyShared(Model old) {
        old.contents().shared().ifPresent(item -> {
            record(Kind.GROUP, item.entry().toBytes());
            copy(old, Kind.OPERATORS, item.operators());
        });
    }

    public void finish() {
        record(Kind.END, new byte[0]);
        try {
            file.stream().flush();
        } catch (IOException failure) {
            throw file.refusal(failure);
        }
    }

    private void copy(Model old, Kind kind, Contents.@Nullable Extent content) {
        if (content != null) {
            record(kind, old.bytes(content));
        }
    }

    private void record(FittedModel operators) {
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
