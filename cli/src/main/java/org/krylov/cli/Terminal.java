package org.krylov.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;

/** The two standard streams: results go to one; progress, warnings and errors to the other. */
final class Terminal {
    private final OutputStream out;
    private final PrintStream text;
    private final PrintStream err;
    private final boolean interactive;
    private int statusLength;

    /** @param interactive whether a person is watching, so that a line can be overwritten */
    Terminal(OutputStream out, OutputStream err, Charset charset, boolean interactive) {
        this.out = out;
        this.text = new PrintStream(out, true, charset);
        this.err = new PrintStream(err, true, charset);
        this.interactive = interactive;
    }

    static Terminal standard() {
        Console console = System.console();
        return new Terminal(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                console == null || console.charset().equals(US_ASCII) ? UTF_8 : console.charset(),
                console != null);
    }

    boolean isInteractive() {
        return interactive;
    }

    /** Standard output, for a table. Unlike {@link #print}, it reports a failure. */
    synchronized OutputStream out() {
        clearStatus();
        return out;
    }

    synchronized void print(String lines) {
        clearStatus();
        text.println(lines);
    }

    synchronized void note(String lines) {
        clearStatus();
        err.println(lines);
    }

    void warn(String message) {
        note("Warning: " + printable(message));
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

    private void clearStatus() {
        if (statusLength > 0) {
            err.print("\r" + " ".repeat(statusLength) + "\r");
            err.flush();
            statusLength = 0;
        }
    }
}
