package org.krylov.cli.csv;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.zip.CRC32C;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.krylov.run.InputException;
import org.krylov.run.WholeFile;

/**
 * An input's bytes, to be read several times. What is appended after it was opened is not seen, and any other change is
 * refused. A pipe or a gzip file is first copied to a temporary file.
 */
final class FileBytes implements AutoCloseable {
    private static final int BUFFER = 1 << 16;

    private final String name;
    private final FileChannel channel;
    private final long size;
    private OptionalLong checksum = OptionalLong.empty();

    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private FileBytes(String name, FileChannel channel) throws IOException {
        this.name = name;
        this.channel = channel;
        size = channel.size();
    }

    /** @param path a file, or "-" for standard input */
    static FileBytes open(Path path) {
        boolean piped = path.toString().equals("-");
        String name = piped ? "standard input" : "'" + path + "'";
        if (!piped && Files.isDirectory(path)) {
            throw new InputException(name + " is a folder. Name a file in it.");
        }
        try (InputStream in = new BufferedInputStream(piped ? System.in : plainStream(path), BUFFER)) {
            in.mark(2);
            boolean packed = (in.read() | in.read() << Byte.SIZE) == GZIPInputStream.GZIP_MAGIC;
            in.reset();
            if (!piped && !packed && Files.isRegularFile(path)) {
                return new FileBytes(name, FileChannel.open(path));
            }
            return new FileBytes(name, temporary((packed ? unpacked(in) : in)::transferTo));
        } catch (IOException failure) {
            throw refusal(name, failure);
        }
    }

    /** Other bytes under the same name. These are closed. */
    FileBytes replacedBy(Content content) throws IOException {
        close();
        return new FileBytes(name, temporary(content));
    }

    /** The input as a message names it. */
    String name() {
        return name;
    }

    InputException refusal(UncheckedIOException failure) {
        return refusal(name, Objects.requireNonNull(failure.getCause()));
    }

    Pass read() {
        return new Pass();
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException failure) {
            throw refusal(name, failure);
        }
    }

    private static InputException refusal(String name, IOException failure) {
        String reason = failure instanceof EOFException ? "it is cut short" : WholeFile.reason(failure);
        return new InputException("The table in " + name + " could not be read (" + reason + ").", failure);
    }

    /** The stream of Files.newInputStream asks for its position, which a pipe does not have. */
    private static InputStream plainStream(Path path) throws IOException {
        path.getFileSystem().provider().checkAccess(path, AccessMode.READ);
        return new FileInputStream(path.toFile());
    }

    /** Java's own reader stops after a member if the next has not arrived yet, or is damaged. */
    private static InputStream unpacked(InputStream in) throws IOException {
        return GzipCompressorInputStream.builder()
                .setInputStream(in)
                .setDecompressConcatenated(true)
                .get();
    }

    private static FileChannel temporary(Content content) throws IOException {
        FileChannel copy = FileChannel.open(
                Files.createTempFile("krylov", ".csv"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        try {
            content.writeTo(Channels.newOutputStream(copy));
            return copy;
        } catch (IOException | RuntimeException failure) {
            copy.close();
            throw failure;
        }
    }

    private synchronized void requireUnchanged(boolean whole, long sum) {
        if (!whole || checksum.orElse(sum) != sum) {
            throw new InputException(name + " changed while it was read. Run again once it is complete.");
        }
        checksum = OptionalLong.of(sum);
    }

    /** One reading from the start. */
    final class Pass extends InputStream {
        private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER).limit(0);
        private final CRC32C sum = new CRC32C();
        private long position;

        /** The share of the bytes that has been read. */
        double done() {
            return (double) position / Math.max(1, size);
        }

        @Override
        public int read() throws IOException {
            return fill() ? Byte.toUnsignedInt(buffer.get()) : -1;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            if (length > 0 && !fill()) {
                return -1;
            }
            int count = Math.min(length, buffer.remaining());
            buffer.get(bytes, offset, count);
            return count;
        }

        private boolean fill() throws IOException {
            if (buffer.hasRemaining()) {
                return true;
            }
            buffer.clear().limit((int) Math.min(BUFFER, size - position));
            int count = channel.read(buffer, position);
            buffer.flip();
            if (count <= 0) {
                requireUnchanged(position == size, sum.getValue());
                return false;
            }
            sum.update(buffer.array(), 0, count);
            position += count;
            return true;
        }
    }
}
