package org.krylov.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.krylov.cli.csv.CsvOutput;
import org.krylov.cli.csv.TextFormat;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.run.WholeFile;
import org.krylov.table.Table;

/** A command's files. They are checked before the work starts, and take their places only once all are complete. */
final class Outputs implements AutoCloseable {
    /** The name that stands for standard input or output. */
    static final Path STANDARD = Path.of("-");

    private static final Set<String> STANDARD_OUTPUT = Set.of("-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1");
    private static final Set<String> STANDARD_ERROR = Set.of("/dev/stderr", "/dev/fd/2", "/proc/self/fd/2");

    private final Terminal terminal;
    private final Host host;
    private final OutputPlaces places;
    private final List<WholeFile> drafts = new CopyOnWriteArrayList<>();
    private Optional<String> standardOutputUser = Optional.empty();
    private Optional<TextFormat> kept = Optional.empty();
    private volatile boolean wroteTable;

    private interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    Outputs(Terminal terminal, Host host) {
        this.terminal = terminal;
        this.host = host;
        places = new OutputPlaces(terminal.devices());
    }

    /** Names a file that is read, and so must not be written. */
    void protect(String role, Path input) {
        (input.equals(STANDARD) ? terminal.devices().in() : Optional.of(input))
                .ifPresent(path -> places.protect(role, path));
    }

    /** Refuses at once an output that would fail at the end, or would replace an input or another output. */
    void claim(String option, Optional<Path> output) {
        output.ifPresent(path -> {
            if (isStandardError(path)) {
                host.silence();
            } else if (!isStandard(path)) {
                places.claim(option, path);
            } else if (standardOutputUser.isPresent()) {
                throw new InputException(standardOutputUser.get() + " and " + option
                        + " would both go to standard output. Name a file for one of them.");
            } else {
                standardOutputUser = Optional.of(option);
            }
        });
    }

    /** Has all tables spelt as the input is. */
    void keep(TextFormat format) {
        kept = Optional.of(format);
    }

    boolean keepsFormat() {
        return kept.isPresent();
    }

    boolean wroteTable() {
        return wroteTable;
    }

    void table(Optional<Path> output, Table table, Monitor monitor) {
        output.ifPresent(path -> {
            wroteTable = true;
            write(path, out -> CsvOutput.write(table, kept.orElse(TextFormat.PLAIN), out, monitor));
        });
    }

    void page(Path output, String html) {
        write(output, out -> out.write(html.getBytes(UTF_8)));
    }

    /** A file that takes its place with all the others. */
    WholeFile draft(Path path) {
        host.startWriting();
        WholeFile draft = new WholeFile(path);
        drafts.add(draft);
        return draft;
    }

    void commit() {
        host.checkCancelled();
        WholeFile.commitAll(drafts);
    }

    /** Lines for a person. They give way to a table on standard output. */
    void say(String lines) {
        if (standardOutputUser.isPresent()) {
            terminal.note(lines);
        } else {
            terminal.print(lines);
        }
    }

    @Override
    public void close() {
        drafts.forEach(WholeFile::close);
    }

    static boolean isStandard(Path path) {
        return STANDARD_OUTPUT.contains(path.toString());
    }

    private static boolean isStandardError(Path path) {
        return STANDARD_ERROR.contains(path.toString());
    }

    private void write(Path path, Content content) {
        if (isStandard(path) || isStandardError(path)) {
            print(isStandard(path), content);
            return;
        }
        WholeFile draft = draft(path);
        try {
            content.writeTo(draft.stream());
            draft.stream().flush();
        } catch (IOException failure) {
            throw draft.refusal(failure);
        }
    }

    /** One table after the other, since both streams may lead to one place. */
    private synchronized void print(boolean toOutput, Content content) {
        if (terminal.isInteractive()) {
            host.silence();
        }
        try {
            content.writeTo(toOutput ? terminal.out() : terminal.err());
        } catch (IOException failure) {
            Terminal.refuseUnlessPipeClosed(toOutput ? "Standard output" : "Standard error", failure);
        }
    }
}
