package org.krylov.run;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;
import java.util.UUID;

/** A file that is written whole or not at all: beside its place at first, and moved there by {@link #commit}. */
public final class WholeFile implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Path named;
    private final Path target;
    private final Path draft;
    private final OutputStream unbuffered;
    private final OutputStream stream;

    public WholeFile(Path file) {
        named = file;
        try {
            // A device or a pipe must not be replaced, and a link is followed.
            boolean direct = Files.exists(file) && !Files.isRegularFile(file);
            target = Files.isRegularFile(file) ? file.toRealPath() : file;
            draft = direct ? target : target.resolveSibling(".krylov-" + UUID.randomUUID() + ".part");
            unbuffered =
                    Files.newOutputStream(draft, direct ? StandardOpenOption.WRITE : StandardOpenOption.CREATE_NEW);
        } catch (IOException failure) {
            throw refusal(failure);
        }
        stream = new BufferedOutputStream(unbuffered, BUFFER_BYTES);
    }

    /** What went wrong with a file, without its name. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? failure.getClass().getSimpleName() : reason;
    }

    /** Buffered. Pass its failures to {@link #refusal}. */
    public OutputStream stream() {
        return stream;
    }

    public void commit() {
        try {
            stream.close();
            if (!draft.equals(target)) {
                keepPermissions();
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException failure) {
            throw refusal(failure);
        }
    }

    public InputException refusal(IOException failure) {
        return new InputException(
                "The file " + named + " could not be written (" + reason(failure)
                        + "). Check that its folder exists and may be written to, and that the disk is not full.",
                failure);
    }

    /** A file that was private stays so. */
    private void keepPermissions() throws IOException {
        PosixFileAttributeView earlier = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (earlier != null && Files.exists(target)) {
            Set<PosixFilePermission> permissions = earlier.readAttributes().permissions();
            if (!permissions.equals(Files.getPosixFilePermissions(draft))) {
                Files.setPosixFilePermissions(draft, permissions);
            }
        }
    }

    /** Removes what was written, unless it was committed. */
    @Override
    public void close() {
        try {
            try {
                unbuffered.close();
            } finally {
                if (!draft.equals(target)) {
                    Files.deleteIfExists(draft);
                }
            }
        } catch (IOException failure) {
            throw refusal(failure);
        }
    }
}
