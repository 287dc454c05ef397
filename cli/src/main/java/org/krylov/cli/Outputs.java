package org.krylov.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import org.krylov.cli.csv.CsvOutput;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.run.WholeFile;
import org.krylov.table.Table;

/** A command's files. They are checked before the work starts, and take their places only once all are complete. */
final class Outputs implements AutoCloseable {
    /** The name that stands for standard input or output. */
    static final Path STANDARD = Path.of("-");

    private static final Pattern OTHER_FORMAT = Pattern.compile("(?i)\\.(xlsx?|ods|parquet|json|pdf|png|gz|zip)$");

    private final Terminal terminal;
    private final Host host;
    private final Map<String, Path> claimed = new LinkedHashMap<>();
    private final List<WholeFile> drafts = new CopyOnWriteArrayList<>();
    private Optional<String> standardOutputUser = Optional.empty();

    private interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    Outputs(Terminal terminal, Host host) {
        this.terminal = terminal;
        this.host = host;
    }

    /** Names a file that is read, and so must not be written. */
    void protect(String role, Path input) {
        if (!input.equals(STANDARD)) {
            claimed.put(role, input);
        }
    }

    /** Refuses at once an output that would fail at the end, or would replace an input or another output. */
    void claim(String option, Optional<Path> output) {
        output.ifPresent(path -> {
            if (!isStandard(path)) {
                claimFile(option, path);
            } else if (standardOutputUser.isPresent()) {
                throw new InputException(standardOutputUser.get() + " and " + option
                        + " would both go to standard output. Name a file for one of them.");
            } else {
                standardOutputUser = Optional.of(option);
            }
        });
    }

    void table(Optional<Path> output, Table table, Monitor monitor) {
        output.ifPresent(path -> write(path, out -> CsvOutput.write(table, out, monitor)));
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
        drafts.forEach(WholeFile::commit);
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
        return path.equals(STANDARD) || path.toString().equals("/dev/stdout");
    }

    private void claimFile(String option, Path path) {
        if (!option.equals("--model") && OTHER_FORMAT.matcher(path.toString()).find()) {
            throw new InputException(option + " names '" + path
                    + "', but that format is not written. Tables are plain CSV, and the report is HTML.");
        }
        if (Files.isDirectory(path)) {
            throw new InputException(option + " needs a file name, but '" + path + "' is a folder.");
        }
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            return;
        }
        if (Files.exists(path) && !Files.isWritable(path)) {
            throw new InputException(option + " names '" + path + "', which is read-only. Choose another file.");
        }
        try (WholeFile trial = new WholeFile(path)) {
            for (Map.Entry<String, Path> other : claimed.entrySet()) {
                if (isSameFile(path, other.getValue(), trial)) {
                    throw new InputException(option + " names the same file as " + other.getKey() + ", '" + path
                            + "', and would overwrite it. Choose another file.");
                }
            }
        }
        claimed.put(option, path);
    }

    private static boolean isSameFile(Path output, Path other, WholeFile trial) {
        try {
            if (Files.exists(output) && Files.exists(other)) {
                return Files.isSameFile(output, other);
            }
            return output.getFileName().equals(other.getFileName())
                    && Files.exists(folder(other))
                    && Files.isSameFile(folder(output), folder(other));
        } catch (IOException failure) {
            throw trial.refusal(failure);
        }
    }

    private static Path folder(Path file) {
        return file.toAbsolutePath().resolveSibling(".");
    }

    private void write(Path path, Content content) {
        if (isStandard(path)) {
            print(content);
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

    private void print(Content content) {
        if (terminal.isInteractive()) {
            host.silence();
        }
        try {
            content.writeTo(terminal.out());
        } catch (IOException failure) {
            // A reader such as 'head' closes the pipe once it has all it wants.
            if (!"Broken pipe".equals(failure.getMessage())) {
                throw new InputException(
                        "Standard output could not be written (" + WholeFile.reason(failure) + ").", failure);
            }
        }
    }
}
