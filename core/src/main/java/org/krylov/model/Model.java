package org.krylov.model;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.krylov.codec.Decoder;
import org.krylov.detector.SeriesModel;
import org.krylov.detector.context.ContextModel;
import org.krylov.detector.format1.Format1Model;
import org.krylov.detector.published.PublishedModel;
import org.krylov.detector.standard.StandardModel;
import org.krylov.detector.window.WindowModel;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.run.SettingName;
import org.krylov.run.WholeFile;
import org.krylov.series.GroupKey;
import org.krylov.series.Roles;
import org.krylov.time.Pace;

/** An open model file. A group's operators are read when they are needed, on any thread. */
public final class Model implements AutoCloseable {
    /** Operators are in memory as bytes and as numbers while they are read. */
    private static final int HEAP_PARTS = 4;

    private final Path path;
    private final Store store;
    private final Contents contents;
    private final NameOrder order;
    private @Nullable SeriesModel shared;

    /** What scoring a group takes: its operators, and the pace of the rows that they were learnt from. */
    public record Learnt(SeriesModel operators, Pace pace) {}

    private Model(Path path, Store store, Contents contents) {
        this.path = path;
        this.store = store;
        this.contents = contents;
        order = new NameOrder(contents.header());
    }

    /** Opens and checks a model file, or the file that KNIME's Model Writer makes of one. */
    public static Model open(Path file, Monitor monitor) {
        if (!Files.isRegularFile(file)) {
            throw new InputException("There is no model file at " + file + ". Check the path, or fit the model first.");
        }
        try {
            Store store = new Store(file);
            try {
                return new Model(file, store, store.check(monitor));
            } catch (IOException | RuntimeException | Error failure) {
                store.close();
                throw failure;
            }
        } catch (IOException failure) {
            throw refusal(file, failure);
        }
    }

    public ModelHeader header() {
        return contents.header();
    }

    /** Whether the group was among the normal data, even if it could not be fitted. */
    public boolean hasSeen(GroupKey group) {
        return contents.group(group.id()).isPresent();
    }

    /** Empty for a group that the model cannot score. */
    public Optional<Learnt> of(GroupKey group) {
        Optional<Contents.Item> own = contents.group(group.id());
        Optional<Contents.Item> item = contents.shared().or(() -> own);
        return item.map(Contents.Item::operators)
                .map(extent -> new Learnt(
                        header().shared() ? shared(extent) : read(extent),
                        own.or(() -> item).orElseThrow().entry().pace()));
    }

    /** What all groups share, with the pace of those that the model has not seen. */
    public Optional<Learnt> shared() {
        return contents.shared()
                .map(item -> new Learnt(
                        shared(Objects.requireNonNull(item.operators())),
                        item.entry().pace()));
    }

    /** The version of the file's format. */
    public int format() {
        return contents.format();
    }

    /** Where the group's series stood when the model last saw it. */
    public GroupMemory memory(GroupKey group) {
        Roles roles = header().roles();
        int columns = roles.signals().size() + roles.context().size();
        return contents.group(group.id())
                .map(Contents.Item::memory)
                .map(extent -> GroupMemory.fromBytes(bytes(extent), columns))
                .orElse(GroupMemory.NONE);
    }

    @Override
    public void close() {
        try {
            store.close();
        } catch (IOException failure) {
            throw refusal(path, failure);
        }
    }

    private synchronized SeriesModel shared(Contents.Extent extent) {
        if (shared == null) {
            shared = read(extent);
        }
        return shared;
    }

    Contents contents() {
        return contents;
    }

    byte[] bytes(Contents.Extent extent) {
        long heap = Runtime.getRuntime().maxMemory();
        if (extent.length() > heap / HEAP_PARTS) {
            throw new InputException(
                    "One group's model takes " + (extent.length() >> 20) + " MB, too much for the " + (heap >> 20)
                            + " MB of memory that Java has. Raise that limit (" + SettingName.MEMORY_LIMIT + ").");
        }
        byte[] bytes = new byte[extent.length()];
        try {
            store.read(extent.position(), bytes);
        } catch (IOException failure) {
            throw refusal(path, failure);
        }
        if (Format.checksum(bytes) != extent.checksum()) {
            throw Format.damaged();
        }
        return bytes;
    }

    private SeriesModel decode(Decoder in) {
        Roles roles = header().roles();
        return header().hasContext()
                ? ContextModel.read(
                        in,
                        roles.signals().size(),
                        roles.context().stream().sorted().toList(),
                        this::decodePlain)
                : decodePlain(in);
    }

    private SeriesModel decodePlain(Decoder in) {
        if (header().isPublished()) {
            return PublishedModel.read(in);
        }
        if (in.format() == 1) {
            return Format1Model.read(in);
        }
        return header().embedding().isPresent() ? WindowModel.read(in) : StandardModel.read(in);
    }

    private SeriesModel read(Contents.Extent extent) {
        Decoder in = new Decoder(bytes(extent), contents.format());
        SeriesModel operators = decode(in);
        in.requireEnd();
        return order.around(operators);
    }

    private static InputException refusal(Path file, IOException failure) {
        return failure instanceof EOFException
                ? Format.cutShort()
                : new InputException(
                        "The model file " + file + " could not be read (" + WholeFile.reason(failure) + ").", failure);
    }
}
