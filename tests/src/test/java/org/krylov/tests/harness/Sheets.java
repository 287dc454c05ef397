package org.krylov.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.krylov.tests.remote.Sheet;
import org.krylov.tests.remote.Sheet.Kind;

/** The small tables that the tests and the fixture share. */
public final class Sheets {
    public static final String SCORE = "Anomaly score";
    public static final String FLAG = "Is anomaly";
    public static final List<String> SCORE_COLUMNS = List.of(SCORE, "Anomaly threshold", FLAG);

    public static final int ROWS = 600;
    public static final int PERIOD = 24;
    public static final int NORMAL_ROWS = 400;
    public static final int FAULT_START = 500;
    public static final int FAULT_END = 511;
    public static final LocalDateTime START = LocalDateTime.of(2025, 3, 20, 0, 0);

    private Sheets() {}

    /** A noisy cycle around 0 that shakes in the fault's rows. */
    public static double[] wave(long seed) {
        Random noise = new Random(seed);
        return IntStream.range(0, ROWS)
                .mapToDouble(row -> Math.sin(2 * Math.PI * row / PERIOD)
                        + 0.05 * noise.nextGaussian()
                        + (isFault(row) ? 3 - 6 * (row % 2) : 0))
                .toArray();
    }

    public static boolean isFault(int row) {
        return row >= FAULT_START && row <= FAULT_END;
    }

    /** Hourly {@code Time} and one signal. */
    public static Sheet plain(String signal, long seed) {
        double[] wave = wave(seed);
        return Sheet.ofRows(ROWS)
                .with("Time", Kind.DATE_TIME, START::plusHours)
                .with(signal, Kind.DOUBLE, row -> wave[row]);
    }

    public static Sheet plain() {
        return plain("Flow", 1);
    }

    public static Sheet labelled() {
        return plain().with("Label", Kind.TEXT, row -> isFault(row) ? "anomaly" : "normal");
    }

    /** The highest score lies in the fault, or on the step out of it, and is flagged. */
    public static void assertFaultFound(Sheet scored) {
        int peak = scored.peak(SCORE, 0);
        assertThat(peak).isBetween(FAULT_START, FAULT_END + 1);
        assertThat(scored.cells(FLAG).get(peak)).isEqualTo(true);
    }

    public static double metric(Sheet metrics, String name) {
        return metrics.numbers("Value")[metrics.cells("Metric").indexOf(name)];
    }

    /** A numeric column of a CSV file without commas in its cells, with NaN for an empty cell. */
    public static double[] csvColumn(Path file, String name) throws IOException {
        List<String> lines = Files.readAllLines(file);
        int column = List.of(lines.get(0).replace("\"", "").split(",")).indexOf(name);
        return lines.stream()
                .skip(1)
                .map(line -> line.split(",", -1)[column])
                .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                .toArray();
    }
}
