package org.krylov.table;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.krylov.run.InputException;

/**
 * Bytes that are written and read at any position, by any thread: in memory while they are few, then in a temporary
 * file. Bytes that were never written are 0.
 *
 * <p>It uses no FileChannel, which closes for good when a host cancels by interrupting a thread.
 */
public final class Spool implements AutoCloseable {
    private static final int MEMORY_BYTES = 16 << 20;

    private final Path folder;
    private byte[] memory = new byte[0];
    private @Nullable RandomAccessFile file;
    private @Nullable Path undeleted;
    private long size;

    public Spool(Path temporaryFolder) {
        this.folder = temporaryFolder;
    }

    /** Makes it at least so long. */
    public synchronized void reserve(long bytes) {
        if (bytes <= size) {
            return;
        }
        try {
            if (file == null && bytes > MEMORY_BYTES) {
                moveToFile();
            }
            if (file != null) {
                file.setLength(bytes);
            } else if (bytes > memory.length) {
                memory = Arrays.copyOf(memory, (int) Math.min(MEMORY_BYTES, Math.max(bytes, 2L * memory.length)));
            }
        } catch (IOException failure) {
            throw refusal(failure);
        }
        size = bytes;
    }

    public synchronized long size() {
        return size;
    }

    public synchronized void write(long position, byte[] bytes, int length) {
        reserve(position + length);
        if (file == null) {
            System.arraycopy(bytes, 0, memory, (int) position, length);
            return;
        }
        try {
            file.seek(position);
            file.write(bytes, 0, length);
        } catch (IOException failure) {
            throw refusal(failure);
        }
    }

    public synchronized void read(long position, byte[] bytes, int length) {
        if (file == null) {
            System.arraycopy(memory, (int) position, bytes, 0, length);
            return;
        }
        try {
            file.seek(position);
            file.readFully(bytes, 0, length);
        } catch (IOException failure) {
            throw refusal(failure);
        }
    }

    @Override
    public synchronized void close() {
        memory = new byte[0];
        try {
            if (file != null) {
                file.close();
            }
            if (undeleted != null) {
                Files.deleteIfExists(undeleted);
            }
        } catch (IOException failure) {
            throw refusal(failure);
        }
    }

    private void moveToFile() throws IOException {
        Path path = Files.createTempFile(folder, "krylov", ".tmp");
        undeleted = path;
        file = new RandomAccessFile(path.toFile(), "rw");
        // Where an open file can be deleted, as everywhere but on Windows, not even a crash leaves it behind.
        if (path.toFile().delete()) {
            undeleted = null;
        }
        file.write(memory, 0, (int) size);
        memory = new byte[0];
    }

    private InputException refusal(IOException failure) {
        return new InputException(
                "A temporary file in " + folder + " could not be used (" + failure.getMessage()
                        + "). Check that the folder exists and that its disk is not full.",
                failure);
    }
}
