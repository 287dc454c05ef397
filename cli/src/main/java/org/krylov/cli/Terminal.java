package org.krylov.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.krylov.run.InputException;
import org.krylov.run.Warnings;
import org.krylov.run.WholeFile;

/** The two standard streams: results go to one; progress, warnings and errors to the other. */
final class Terminal {
    private final OutputStream out;
    private final OutputStream errBytes;
    private final PrintStream err;
    private final Charset charset;
    private final boolean interactive;
    private final Devices devices;
    private int statusLength;

    /** The names by which the system tells which files lie behind standard input, output and error. */
    record Devices(Optional<Path> in, Optional<Path> out, Optional<Path> err) {
        static final Devices UNKNOWN = new Devices(Optional.empty(), Optional.empty(), Optional.empty());

        private static Optional<Path> named(String name) {
            return Optional.of(Path.of("/dev", name)).filter(Files::exists);
        }
    }

    /** @param interactive whether a person is watching, so that a line can be overwritten */
    Terminal(OutputStream out, OutputStream err, Charset charset, boolean interactive) {
        this(out, err, charset, interactive, Devices.UNKNOWN);
    }

    Terminal(OutputStream out, OutputStream err, Charset charset, boolean interactive, Devices devices) {
        this.out = out;
        this.errBytes = err;
        this.err = new PrintStream(err, true, charset);
        this.charset = charset;
        this.interactive = interactive;
        this.devices = devices;
    }

    static Terminal standard() {
        Optional<Console> screen = Optional.ofNullable(System.console()).filter(Terminal::isTerminal);
        return new Terminal(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                screen.map(Console::charset)
                        .filter(found -> !found.equals(US_ASCII))
                        .orElse(UTF_8),
                screen.isPresent(),
                new Devices(Devices.named("stdin"), Devices.named("stdout"), Devices.named("stderr")));
    }

    /** From Java 22 on, there may be a console without a terminal, and a new method tells. */
    static boolean isTerminal(Object console) {
        Class<?> type = console instanceof Console ? Console.class : console.getClass();
        try {
            return Boolean.TRUE.equals(type.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException earlierJava) {
            return true;
        }
    }

    /** A reader such as 'head' closes the pipe once it has all it wants, which is no failure. */
    static void refuseUnlessPipeClosed(String stream, IOException failure) {
        if (!closedPipeMessage().equals(failure.getMessage())) {
            throw new InputException(stream + " could not be written (" + WholeFile.reason(failure) + ").", failure);
        }
    }

    Devices devices() {
        return devices;
    }

    boolean isInteractive() {
        return interactive;
    }

    /** Standard output, for a table. */
    synchronized OutputStream out() {
        clearStatus();
        return out;
    }

    /** Standard error, for a table. */
    synchronized OutputStream err() {
        clearStatus();
        return errBytes;
    }

    /** @throws InputException if standard output cannot be written */
    synchronized void print(String lines) {
        try {
            out().write((lines + System.lineSeparator()).getBytes(charset));
        } catch (IOException failure) {
            refuseUnlessPipeClosed("Standard output", failure);
        }
    }

    synchronized void note(String lines) {
        clearStatus();
        err.println(lines);
    }

    void warn(String message) {
        note((Warnings.isNote(message) ? "" : "Warning: ") + printable(message));
    }

    void error(String message) {
        note("Error: " + printable(message));
    }

    /** A line that the next one replaces, where that is possible. */
    synchronized void status(String line) {
        clearStatus();
        if (interactive) {
            err.print(line);
            err.flush();
            statusLength = line.length();
        } else {
            err.println(line);
        }
    }

    /** A file's text must not break a line or steer the terminal. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    /** Java passes on only the system's words, in the user's language. A pipe of our own shows what they are. */
    private static String closedPipeMessage() {
        try {
            Pipe pipe = Pipe.open();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                pipe.source().close();
                sink.write(ByteBuffer.allocate(1));
            }
            return "";
        } catch (IOException closed) {
            return String.valueOf(closed.getMessage());
        }
    }

    private void clearStatus() {
        if (statusLength > 0) {
            err.print("\r" + " ".repeat(statusLength) + "\r");
            err.flush();
            statusLength = 0;
        }
    }
}
