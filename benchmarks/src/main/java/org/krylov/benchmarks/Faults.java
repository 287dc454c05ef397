package org.krylov.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.krylov.run.InputException;

/** The signals at fault in one series, where {@code FOLDER-faults.csv} beside its folder names them. */
record Faults(List<Fault> listed) {
    private static final Pattern ID = Pattern.compile("_id_(\\d+)_");

    record Fault(int first, int last, List<String> signals) {}

    static Faults of(Path series) throws IOException {
        Path folder = series.toAbsolutePath().normalize().resolveSibling(".").normalize();
        Path file = folder.resolveSibling(folder.getFileName() + "-faults.csv");
        Matcher id = ID.matcher(series.getFileName().toString());
        if (!Files.exists(file) || !id.find()) {
            return new Faults(List.of());
        }
        try (CSVParser rows = CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(file))) {
            return new Faults(rows.stream()
                    .filter(row -> row.get("Series").equals(id.group(1)))
                    .map(row -> new Fault(
                            Integer.parseInt(row.get("First row")),
                            Integer.parseInt(row.get("Last row")),
                            List.of(row.get("Signals at fault").split(" "))))
                    .toList());
        } catch (IllegalArgumentException malformed) {
            throw new InputException(file + " is no list of faults: " + malformed.getMessage(), malformed);
        }
    }

    /** For each alarm that meets a listed fault, whether the main contributor at its peak is at fault. */
    List<Boolean> blamedRightly(List<Flags.Run> alarms, Scores scores, List<String> signals) {
        if (scores.contributor().length == 0) {
            return List.of();
        }
        return alarms.stream()
                .filter(alarm -> !signalsAtFault(alarm).isEmpty())
                .map(alarm -> {
                    int blamed = scores.contributor()[peak(alarm, scores.oneStep())];
                    return blamed >= 0 && signalsAtFault(alarm).contains(signals.get(blamed));
                })
                .toList();
    }

    private List<String> signalsAtFault(Flags.Run alarm) {
        return listed.stream()
                .filter(fault -> fault.first() <= alarm.last() && alarm.first() <= fault.last())
                .flatMap(fault -> fault.signals().stream())
                .toList();
    }

    private static int peak(Flags.Run alarm, double[] scores) {
        return IntStream.rangeClosed(alarm.first(), alarm.last())
                .filter(row -> !Double.isNaN(scores[row]))
                .boxed()
                .max(Comparator.comparingDouble(row -> scores[row]))
                .orElseThrow();
    }
}
