package org.krylov.model;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.krylov.codec.Decoder;
import org.krylov.model.Format.Kind;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.series.GroupKey;
import org.krylov.settings.Limits;

/** What a model file holds and where, from one pass that checks every byte and keeps none of the operators. */
final class Contents {
    private static final int BLOCK_BYTES = 1 << 16;

    private final DataInputStream in;
    private final Monitor monitor;
    private final byte[] block = new byte[BLOCK_BYTES];
    private final int format;
    private final ModelHeader header;
    private final Map<Optional<String>, Item> groups = new LinkedHashMap<>();
    /** The groups whose numbers are not spelt plainly; empty where two have the same. */
    private final Map<String, Optional<Item>> respelt = new HashMap<>();

    private Optional<Item> shared = Optional.empty();
    private long position = Format.PREAMBLE_BYTES;
    private int records;
    private Kind kind = Kind.HEADER;
    private int length;

    /** Where a record's content lies. */
    record Extent(long position, int length, int checksum) {}

    record Item(
            GroupEntry entry,
            @Nullable Extent operators,
            @Nullable Extent memory) {}

    /** @throws java.io.EOFException if the file is cut short */
    Contents(InputStream stream, Monitor monitor) throws IOException {
        this.in = new DataInputStream(stream);
        this.monitor = monitor;
        format = readPreamble();
        readHead();
        byte[] head = content(Kind.HEADER);
        Decoder.require(ModelHeader.formatOf(head) == format);
        header = ModelHeader.fromBytes(head);
        readHead();
        while (kind != Kind.END) {
            readGroup();
        }
        content(Kind.END);
        if (in.read() >= 0) {
            throw Format.damaged();
        }
        Decoder.require(header.settled() && header.shared() == shared.isPresent());
    }

    int format() {
        return format;
    }

    ModelHeader header() {
        return header;
    }

    /** The group of this id, or else the one whose id differs only in how its numbers are spelt. */
    Optional<Item> group(Optional<String> id) {
        return Optional.ofNullable(groups.get(id)).or(() -> id.map(GroupKey::withPlainNumbers)
                .flatMap(plain -> respelt.getOrDefault(plain, Optional.ofNullable(groups.get(Optional.of(plain))))));
    }

    /** In the file's order. */
    Collection<Item> groups() {
        return groups.values();
    }

    Optional<Item> shared() {
        return shared;
    }

    private int readPreamble() throws IOException {
        byte[] preamble = in.readNBytes(Format.PREAMBLE_BYTES);
        if (Format.differences(preamble) > (preamble.length < Format.MAGIC_BYTES ? 0 : 2)) {
            throw Format.foreign();
        }
        if (preamble.length < Format.PREAMBLE_BYTES) {
            throw Format.cutShort();
        }
        int version = ByteBuffer.wrap(preamble).getInt(Format.MAGIC_BYTES);
        boolean intact = Arrays.equals(preamble, Format.preamble(version));
        if (version > Format.VERSION && Format.differences(preamble) == 0) {
            throw new InputException("The model file " + (intact ? "" : "is damaged, or ")
                    + "is from a later version: it has format version " + version + ", and this release reads up to "
                    + Format.VERSION + ". Update Krylov Anomaly Detection, or fit the model again.");
        }
        if (!intact || version < 1) {
            throw Format.damaged();
        }
        return version;
    }

    private void readGroup() throws IOException {
        GroupEntry entry = GroupEntry.fromBytes(content(Kind.GROUP));
        readHead();
        Extent operators = passIf(Kind.OPERATORS);
        Item item = new Item(entry, operators, format > 1 ? passIf(Kind.MEMORY) : null);
        if (entry.unseen()) {
            Decoder.require(shared.isEmpty() && operators != null);
            shared = Optional.of(item);
        } else {
            groups.putIfAbsent(entry.name(), item);
            entry.name()
                    .map(GroupKey::withPlainNumbers)
                    .filter(plain -> !entry.name().equals(Optional.of(plain)))
                    .ifPresent(plain -> respelt.merge(plain, Optional.of(item), (one, other) -> Optional.empty()));
            Decoder.require(groups.size() <= Limits.GROUPS);
        }
    }

    private void readHead() throws IOException {
        monitor.checkCancelled();
        byte[] head = new byte[Format.HEAD_BYTES];
        in.readFully(head);
        int code = ByteBuffer.wrap(head).getInt();
        length = ByteBuffer.wrap(head).getInt(Integer.BYTES);
        if (!Arrays.equals(head, Format.head(records++, code, length))) {
            throw Format.damaged();
        }
        Decoder.require(code >= 0 && code < Kind.values().length);
        kind = Kind.values()[code];
        Decoder.require(length >= 0 && length <= kind.mostBytes());
        position += Format.HEAD_BYTES;
    }

    private byte[] content(Kind expected) throws IOException {
        Decoder.require(kind == expected);
        byte[] content = in.readNBytes(length);
        close(Format.checksum(content));
        return content;
    }

    private @Nullable Extent passIf(Kind wanted) throws IOException {
        if (kind != wanted) {
            return null;
        }
        Extent extent = pass();
        readHead();
        return extent;
    }

    private Extent pass() throws IOException {
        CRC32 sum = new CRC32();
        for (int left = length; left > 0; left -= BLOCK_BYTES) {
            monitor.checkCancelled();
            in.readFully(block, 0, Math.min(left, BLOCK_BYTES));
            sum.update(block, 0, Math.min(left, BLOCK_BYTES));
        }
        Extent extent = new Extent(position, length, (int) sum.getValue());
        close(extent.checksum());
        return extent;
    }

    private void close(int checksum) throws IOException {
        if (in.readInt() != checksum) {
            throw Format.damaged();
        }
        position += length + Integer.BYTES;
    }
}
