package org.krylov.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.krylov.run.InputException;

/** A temporary folder in which the command line runs as a user runs it: by its launcher, in a new JVM. */
final class Workshop implements AutoCloseable {
    private static final String INPUT = "input.csv";
    private static final String OUTPUT = "scored.csv";
    private static final Path TASKSET = Path.of("/usr/bin/taskset");

    private final Path folder = Files.createTempDirectory("krylov-benchmark");
    private List<String> prefix = List.of();

    /** A run of the command line that did not score its table. */
    static final class Failure extends RuntimeException {
        Failure(String message) {
            super(message);
        }
    }

    Workshop() throws IOException {}

    Path file(String name) {
        return folder.resolve(name);
    }

    Path input() {
        return file(INPUT);
    }

    Path output() {
        return file(OUTPUT);
    }

    /** Writes the table that the following commands read. */
    void provide(Fleet fleet) throws IOException {
        fleet.write(file(INPUT));
    }

    /** Keeps the following commands, with Java's compiler and collector, to one core. False where Linux's tool for it is absent. */
    boolean pinToOneCore() {
        prefix = Files.isExecutable(TASKSET) ? List.of(TASKSET.toString(), "-c", "0") : List.of();
        return !prefix.isEmpty();
    }

    /** Runs a command that writes a table. */
    void score(String javaOptions, String command, List<String> options) {
        run(
                javaOptions,
                command,
                Stream.concat(options.stream(), Stream.of("--out", OUTPUT)).toList());
    }

    void run(String javaOptions, String command, List<String> options) {
        String launcher = System.getProperty("krylov.launcher");
        if (launcher == null) {
            throw new InputException("The command line was not found. Start this with benchmarks/run.");
        }
        List<String> words = new ArrayList<>(prefix);
        words.addAll(List.of(launcher, command, INPUT, "--quiet"));
        words.addAll(options);
        Path messages = file("messages.txt");
        ProcessBuilder builder = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(messages.toFile());
        builder.environment().put("JAVA_OPTS", javaOptions);
        try {
            if (builder.start().onExit().join().exitValue() != 0) {
                throw new Failure(Files.readString(messages).strip());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The rows of the last scored table that have a flag, and so a score. */
    long scoredRows() throws IOException {
        try (Stream<String> lines = Files.lines(file(OUTPUT))) {
            return lines.filter(line -> line.endsWith(",false") || line.endsWith(",true"))
                    .count();
        }
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}
