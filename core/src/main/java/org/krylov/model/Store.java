package org.krylov.model;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;
import org.krylov.run.Monitor;
import org.krylov.table.Spool;

/** A model's bytes: the file itself, or a temporary copy of the entry in the zip that KNIME's Model Writer makes. */
final class Store implements AutoCloseable {
    private static final int BLOCK_BYTES = 1 << 16;
    private static final int ZIP_START = 0x504b0304;
    private static final int ZIP_END = 0x504b0506;
    private static final int ZIP_END_BYTES = 22;

    private final RandomAccessFile file;
    private @Nullable Spool unzipped;

    Store(Path path) throws IOException {
        file = new RandomAccessFile(path.toFile(), "r");
    }

    /** Checks all bytes. It comes before any {@link #read}. */
    Contents check(Monitor monitor) throws IOException {
        boolean zipped = file.length() >= Integer.BYTES && file.readInt() == ZIP_START;
        if (zipped) {
            file.seek(Math.max(0, file.length() - ZIP_END_BYTES));
            if (file.readInt() != ZIP_END) {
                throw new EOFException();
            }
        }
        file.seek(0);
        // The stream shares the file's descriptor, and is closed with it.
        InputStream in = new BufferedInputStream(new FileInputStream(file.getFD()), BLOCK_BYTES);
        return zipped ? unzip(in, monitor) : new Contents(in, monitor);
    }

    synchronized void read(long position, byte[] bytes) throws IOException {
        if (unzipped != null) {
            unzipped.read(position, bytes, bytes.length);
        } else {
            file.seek(position);
            file.readFully(bytes);
        }
    }

    @Override
    public synchronized void close() throws IOException {
        try (file) {
            if (unzipped != null) {
                unzipped.close();
            }
        }
    }

    /** The zip's directory is not read: its sizes would have to be trusted. */
    private Contents unzip(InputStream in, Monitor monitor) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(in)) {
            while (zip.getNextEntry() != null) {
                InputStream entry = new BufferedInputStream(zip, BLOCK_BYTES);
                entry.mark(Format.MAGIC_BYTES);
                byte[] start = entry.readNBytes(Format.MAGIC_BYTES);
                if (start.length == Format.MAGIC_BYTES && Format.differences(start) == 0) {
                    entry.reset();
                    unzipped = new Spool(monitor.temporaryFolder());
                    return new Contents(new BufferedInputStream(new Copying(entry, unzipped), BLOCK_BYTES), monitor);
                }
                while (entry.skip(BLOCK_BYTES) > 0) {
                    monitor.checkCancelled();
                }
            }
        } catch (ZipException | EOFException | IllegalArgumentException broken) {
            throw Format.damaged();
        }
        throw Format.foreign();
    }

    /** Keeps what passes through, so that the copy stops at the first record that is damaged. */
    private static final class Copying extends InputStream {
        private final InputStream source;
        private final Spool copy;

        Copying(InputStream source, Spool copy) {
            this.source = source;
            this.copy = copy;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 1 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            byte[] part = source.readNBytes(length);
            copy.write(copy.size(), part, part.length);
            System.arraycopy(part, 0, bytes, offset, part.length);
            return part.length == 0 && length > 0 ? -1 : part.length;
        }
    }
}
