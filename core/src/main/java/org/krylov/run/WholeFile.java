package org.krylov.run;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;

/** A file that is written whole or not at all: beside its place at first, and moved there by {@link #commit}. */
public final class WholeFile implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int MOST_LINKS = 40;

    /** The folders whose entries stand for the streams that a process has open. */
    private static final Pattern OPEN_STREAMS = Pattern.compile("/dev/fd|/proc/.+/fd");

    private final Path named;
    private final Path target;
    private final Path draft;
    private final OutputStream unbuffered;
    private final OutputStream stream;

    /**
     * A link is followed, also to a file that is not there yet. A device, a pipe or an open stream such as /dev/stderr
     * cannot be replaced, and is appended to.
     *
     * @throws InputException if the file cannot be made
     */
    public WholeFile(Path file) {
        named = file;
        try {
            target = placeOf(file);
            boolean direct = isOpenStream(target) || (exists(target) && !Files.isRegularFile(target));
            draft = direct ? target : sibling("part");
            unbuffered = direct ? Files.newOutputStream(draft, StandardOpenOption.APPEND) : createDraft();
        } catch (IOException failure) {
            throw refusal(failure);
        }
        stream = new BufferedOutputStream(unbuffered, BUFFER_BYTES);
    }

    /**
     * Moves all files to their places. If one fails, those before it are put back as they were.
     *
     * @throws InputException naming the file that failed
     */
    public static void commitAll(List<WholeFile> files) {
        files.forEach(WholeFile::complete);
        replace(files.stream().filter(file -> !file.draft.equals(file.target)).toList());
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

    /** Where the file will be: its absolute path, behind all links. */
    public Path place() {
        return target;
    }

    public void commit() {
        commitAll(List.of(this));
    }

    public InputException refusal(IOException failure) {
        return new InputException(
                "The file " + named + " could not be written (" + reason(failure)
                        + "). Check that its folder exists and may be written to, and that the disk is not full.",
                failure);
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

    private static Path placeOf(Path file) throws IOException {
        Path place = file.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS; links++) {
            Path folder = place.getParent();
            if (folder == null) {
                return place;
            }
            place = folder.toRealPath().resolve(place.getFileName());
            if (isOpenStream(place) || !Files.isSymbolicLink(place)) {
                return place;
            }
            place = place.resolveSibling(Files.readSymbolicLink(place));
        }
        throw new FileSystemException(file.toString(), null, "its links go round in a circle");
    }

    private static boolean isOpenStream(Path place) {
        return OPEN_STREAMS.matcher(String.valueOf(place.getParent())).matches();
    }

    /** Unlike Files.exists, it passes on what is wrong with the name, such as its length. */
    private static boolean exists(Path file) throws IOException {
        try {
            Files.readAttributes(file, BasicFileAttributes.class);
            return true;
        } catch (NoSuchFileException absent) {
            return false;
        }
    }

    private static void replace(List<WholeFile> files) {
        if (files.isEmpty()) {
            return;
        }
        WholeFile first = files.get(0);
        try {
            if (files.size() == 1) {
                Files.move(first.draft, first.target, StandardCopyOption.ATOMIC_MOVE);
            } else {
                first.replaceTogetherWith(files.subList(1, files.size()));
            }
        } catch (IOException failure) {
            throw first.refusal(failure);
        }
    }

    private void replaceTogetherWith(List<WholeFile> others) throws IOException {
        Path earlier = sibling("earlier");
        boolean existed = Files.isRegularFile(target);
        if (existed) {
            keepAs(earlier);
        }
        boolean moved = false;
        try {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            moved = true;
            replace(others);
        } catch (IOException | RuntimeException failure) {
            if (existed) {
                Files.move(earlier, target, StandardCopyOption.ATOMIC_MOVE);
            } else if (moved) {
                Files.delete(target);
            }
            // A move between two links to one file leaves both.
            Files.deleteIfExists(earlier);
            throw failure;
        }
        Files.deleteIfExists(earlier);
    }

    /** With a second link, the file is never absent from its place. Not every file system has those. */
    private void keepAs(Path earlier) throws IOException {
        try {
            Files.createLink(earlier, target);
        } catch (IOException | UnsupportedOperationException noLinks) {
            Files.move(target, earlier, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private Path sibling(String ending) {
        return target.resolveSibling(".krylov-" + UUID.randomUUID() + "." + ending);
    }

    /** In place of an earlier file, the draft is its owner's alone until it gets that file's permissions. */
    private OutputStream createDraft() throws IOException {
        if (replacesPosixFile()) {
            Files.createFile(draft, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            return Files.newOutputStream(draft, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
        }
        return Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
    }

    private boolean replacesPosixFile() {
        return Files.getFileAttributeView(target, PosixFileAttributeView.class) != null && Files.isRegularFile(target);
    }

    private void complete() {
        try {
            stream.close();
            if (!draft.equals(target) && replacesPosixFile()) {
                Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(target);
                if (!permissions.equals(Files.getPosixFilePermissions(draft))) {
                    Files.setPosixFilePermissions(draft, permissions);
                }
            }
        } catch (IOException failure) {
            throw refusal(failure);
        }
    }
}
