package org.krylov.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.krylov.detector.SeriesModel;
import org.krylov.detector.published.PublishedEstimator;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.EstimatorSettings.Kernel;
import org.krylov.settings.EstimatorSettings.Method;
import org.krylov.settings.EstimatorSettings.Published;
import org.krylov.settings.Scaling;
import org.krylov.settings.Shift;
import org.krylov.state.Embedding;

/** One of the paper's ECG records, and the paper's setting for them. */
record Heartbeats(String name, String file, List<Range> abnormal) {
    /** The ranges are chickenbestlover's, but for the last: that is model-labelled, around an annotated beat. */
    static final List<Heartbeats> RECORDS = List.of(
            new Heartbeats("chf01", "chfdb_chf01_275.csv", List.of(new Range(2331, 2599))),
            new Heartbeats("chf13", "chfdb_chf13_45590.csv", List.of(new Range(2801, 2959))),
            new Heartbeats("108", "mitdbx_mitdbx_108.csv", List.of(new Range(4021, 4399), new Range(10792, 11170))));

    static final List<Integer> WINDOWS = List.of(15, 30);
    static final String LEAD = "lead1";

    /** Enough for the paper's setting with the longer window. */
    static final int TRAINING_ROWS = 470;

    record Range(int first, int last) {}

    static Published settings(double kernelScale) {
        return new Published(
                Method.SHIFT_INVERT,
                Kernel.LAPLACIAN,
                OptionalDouble.of(kernelScale),
                OptionalInt.of(10),
                OptionalInt.of(40),
                new Shift(1.25, 0));
    }

    static SeriesModel fit(double[] values, double kernelScale, int window) {
        return new PublishedEstimator(settings(kernelScale), Scaling.NONE, Optional.of(new Embedding(window, 1, false)))
                .fit(List.of(Series.of(values).slice(0, TRAINING_ROWS)), Monitor.SILENT);
    }

    double[] read(Path folder, String lead) throws IOException {
        double[] values = NumberFile.read(folder.resolve(file)).column(lead);
        if (abnormal.stream().anyMatch(range -> range.last() >= values.length)) {
            throw new InputException(file + " ends before its abnormal beats. Give the whole record.");
        }
        return values;
    }

    boolean isAbnormal(int row) {
        return abnormal.stream().anyMatch(range -> row >= range.first() && row <= range.last());
    }

    String title(int window) {
        return name + ", p = " + window;
    }
}
