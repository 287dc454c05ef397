package org.krylov.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.krylov.evaluation.VusPr;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.series.Series;

/**
 * One file of a detection benchmark, in TSB-AD's layout or in SKAB's.
 *
 * @param buffer the widest buffer of VUS-PR
 */
record LabelledSeries(
        String name,
        String source,
        List<String> signals,
        Series series,
        boolean[] labels,
        int trainingRows,
        int buffer) {
    private static final Pattern TSB_AD = Pattern.compile("\\d+_([^_]+)_.*_tr_(\\d{1,9})_.*");
    private static final int SKAB_TRAINING_ROWS = 400;

    static LabelledSeries read(Path path) throws IOException {
        NumberFile file = NumberFile.read(path);
        String name = path.getFileName().toString().replaceFirst("\\.csv$", "");
        Matcher parts = TSB_AD.matcher(name);
        if (parts.matches()) {
            return of(file, name, parts.group(1), Integer.parseInt(parts.group(2)), "Label", Set.of("Label"));
        }
        if (file.columns().containsKey("changepoint")) {
            return of(file, name, "SKAB", SKAB_TRAINING_ROWS, "anomaly", Set.of("anomaly", "changepoint"));
        }
        throw new InputException(path + " does not say how many rows to train on. Name it as TSB-AD does, such as"
                + " 001_Source_id_1_Domain_tr_1000_1st_2000.csv for 1,000 rows.");
    }

    private static LabelledSeries of(
            NumberFile file, String name, String source, int trainingRows, String label, Set<String> notSignals) {
        double[] marks = file.column(label);
        boolean[] labels = new boolean[marks.length];
        for (int row = 0; row < labels.length; row++) {
            labels[row] = marks[row] > 0;
        }
        List<String> names = file.columns().keySet().stream()
                .filter(column -> !notSignals.contains(column))
                .toList();
        if (names.isEmpty()) {
            throw new InputException(file.path() + " needs a numeric signal.");
        }
        double[][] signals = names.stream().map(file::column).toArray(double[][]::new);
        if (trainingRows < 1 || trainingRows > labels.length) {
            throw new InputException(
                    file.path() + " has " + labels.length + " rows, so it cannot train on " + trainingRows + ".");
        }
        return new LabelledSeries(
                name, source, names, Series.of(signals), labels, trainingRows, VusPr.buffer(signals[0]));
    }

    /** The whole series is judged, as on the leaderboard. A row without a score ranks last. NaN without an abnormal row. */
    double vusPr(double[] scores) {
        if (IntStream.range(0, labels.length).noneMatch(row -> labels[row])) {
            return Double.NaN;
        }
        double[] ranked = Arrays.stream(scores)
                .map(score -> Double.isNaN(score) ? Double.NEGATIVE_INFINITY : score)
                .toArray();
        return VusPr.of(labels, ranked, buffer, Monitor.SILENT);
    }
}
