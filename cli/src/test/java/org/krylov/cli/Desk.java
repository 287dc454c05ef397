package org.krylov.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Runs commands in this JVM. A word with a file's ending names a file in the folder. */
record Desk(Path folder) {
    record Result(int status, String out, String err) {
        Result succeeds() {
            assertThat(status).as(err).isZero();
            return this;
        }

        void isRefused(String... parts) {
            assertThat(status).as(out + err).isEqualTo(2);
            assertThat(out).isEmpty();
            assertThat(err).startsWith("Error: ").hasLineCount(1).contains(parts);
        }
    }

    Result run(String line) {
        return run(line, Terminal.Devices.UNKNOWN, new ByteArrayOutputStream());
    }

    /** As if the shell had redirected the standard streams. */
    Result run(String line, Terminal.Devices devices, OutputStream out) {
        String[] arguments = Arrays.stream(line.split(" "))
                .map(word -> word.matches(".*\\.(csv|xlsx|html|model)")
                        ? folder.resolve(word).toString()
                        : word)
                .toArray(String[]::new);
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(out, err, UTF_8, false, devices);
        Host host = new Host(terminal, () -> 0);
        int status = Krylov.run(arguments, terminal, host);
        host.finish();
        return new Result(
                status, out instanceof ByteArrayOutputStream kept ? kept.toString(UTF_8) : "", err.toString(UTF_8));
    }

    /** A counter t from 1000, a noisy wave x with a spike in the given row, and its label. */
    static String wave(int rows, int spike) {
        Random random = new Random(rows);
        StringBuilder text = new StringBuilder("t,x,Label\n");
        for (int row = 0; row < rows; row++) {
            double value = Math.sin(row * Math.PI / 10) + 0.02 * random.nextGaussian() + (row == spike ? 3 : 0);
            text.append(1000 + row).append(',').append(value).append(row == spike ? ",anomaly\n" : ",normal\n");
        }
        return text.toString();
    }

    void write(String name, String text) {
        try {
            Files.writeString(folder.resolve(name), text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    String read(String name) {
        try {
            return Files.readString(folder.resolve(name));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The cells of a file without quotes. */
    List<String> column(String file, String name) {
        List<List<String>> rows =
                read(file).lines().map(line -> List.of(line.split(",", -1))).toList();
        assertThat(rows.get(0)).contains(name);
        return rows.stream()
                .skip(1)
                .map(row -> row.get(rows.get(0).indexOf(name)))
                .toList();
    }

    List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }
}
