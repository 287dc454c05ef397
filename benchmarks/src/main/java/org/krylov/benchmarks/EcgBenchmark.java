package org.krylov.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.krylov.detector.SeriesScores;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.EvaluateSettings;
import org.krylov.settings.Limits;
import org.krylov.settings.ScoreSettings;
import org.krylov.settings.TableSettings;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.ListTable;
import org.krylov.table.Rows;
import org.krylov.table.Table;
import org.krylov.task.Evaluate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "ecg",
        showDefaultValues = true,
        description = "The paper's second experiment: abnormal heartbeats, against AR(p) and an LSTM.")
@SuppressWarnings("NullAway.Init")
final class EcgBenchmark implements Callable<Integer> {
    /** The paper's claim is about low false positive rates. */
    private static final double LOW_RATE = 0.01;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FOLDER", description = "The three records as CSV.")
    Path folder;

    @Option(names = "--column", paramLabel = "NAME", description = "The lead. The paper names none.")
    String lead = Heartbeats.LEAD;

    @Option(names = "--kernel-scale", paramLabel = "C", description = "The paper gives none.")
    double kernelScale = 1;

    @Option(names = "--plot", paramLabel = "FILE.png", description = "Where the plot goes.")
    Path plot = Path.of("ecg.png");

    @Option(
            names = "--train-rows",
            paramLabel = "N",
            description = "All detectors learn from so many, and the rest is judged.")
    int trainingRows = Heartbeats.TRAINING_ROWS;

    @Option(names = "--detectors", split = ",", paramLabel = "NAME", description = "Those to compare.")
    List<Rival> rivals = List.of(Rival.values());

    enum Rival {
        PUBLISHED,
        DEFAULT,
        AR,
        LSTM;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private record Outcome(double aucRoc, Figure.Line line) {
        double foundEarly() {
            return IntStream.range(0, line.x().length)
                    .filter(point -> line.x()[point] <= LOW_RATE)
                    .mapToDouble(point -> line.y()[point])
                    .max()
                    .orElse(0);
        }
    }

    @Override
    public Integer call() throws IOException {
        List<String> header = new ArrayList<>(List.of("Detector"));
        List<List<Outcome>> columns = new ArrayList<>();
        Figure figure = new Figure();
        for (int window : Heartbeats.WINDOWS) {
            for (Heartbeats record : Heartbeats.RECORDS) {
                List<Outcome> outcomes = compare(record, window);
                String title = record.title(window);
                header.add(title);
                columns.add(outcomes);
                figure.add(
                        title,
                        "False positive rate",
                        "Abnormal rows found",
                        false,
                        outcomes.stream().map(Outcome::line).toList());
            }
        }
        PrintWriter out = spec.commandLine().getOut();
        table(header, columns, Outcome::aucRoc).print("AUC-ROC from row " + trainingRows + " on", out);
        table(header, columns, Outcome::foundEarly)
                .print("Abnormal rows found at a false positive rate of " + LOW_RATE, out);
        figure.write(plot);
        return 0;
    }

    private static Markdown table(List<String> header, List<List<Outcome>> columns, ToDoubleFunction<Outcome> figure) {
        Markdown table = new Markdown(header);
        for (int i = 0; i < columns.get(0).size(); i++) {
            int detector = i;
            table.add(
                    columns.get(0).get(detector).line().name(),
                    columns.stream()
                            .map(column -> Markdown.format("%.3f", figure.applyAsDouble(column.get(detector))))
                            .toList());
        }
        return table;
    }

    private List<Outcome> compare(Heartbeats record, int window) throws IOException {
        double[] values = record.read(folder, lead);
        Limits.require(
                "The number of training rows",
                trainingRows,
                Heartbeats.TRAINING_ROWS,
                record.abnormal().get(0).first());
        return rivals.stream()
                .distinct()
                .flatMap(rival -> outcomes(rival, values, window, record))
                .toList();
    }

    private Stream<Outcome> outcomes(Rival rival, double[] values, int window, Heartbeats record) {
        return switch (rival) {
            case PUBLISHED -> {
                SeriesScores scores = Heartbeats.fit(values, kernelScale, window)
                        .score(Series.of(values), ScoreSettings.DEFAULT, Monitor.SILENT);
                yield Stream.of(
                        judge(
                                "Published, abnormality",
                                rival,
                                true,
                                scores.details().get(0),
                                record),
                        judge("Published, centred", rival, false, scores.score(), record));
            }
            case DEFAULT -> {
                Scores scores = Detector.DEFAULT.score(Series.of(values), trainingRows);
                yield Stream.of(
                        judge("Default, live", rival, true, scores.live(), record),
                        judge("Default, centred", rival, false, scores.centred(), record));
            }
            case AR ->
                Stream.of(judge("AR(p)", rival, true, Predictors.autoregression(values, trainingRows, window), record));
            case LSTM -> Stream.of(judge("LSTM", rival, true, Predictors.lstm(values, trainingRows, window), record));
        };
    }

    private Outcome judge(String name, Rival rival, boolean live, double[] scores, Heartbeats record) {
        ListTable table = new ListTable(
                List.of(new Column("Anomaly score", ColumnType.NUMBER), new Column("Label", ColumnType.BOOLEAN)));
        for (int row = trainingRows; row < scores.length; row++) {
            table.add(scores[row], record.isAbnormal(row));
        }
        Evaluate.Result result =
                Evaluate.run(table, TableSettings.AUTOMATIC, EvaluateSettings.AUTOMATIC, Monitor.SILENT);
        double[] falsePositives = column(result.curves(), "False positive rate");
        return new Outcome(
                column(result.metrics(), "Value")[0],
                new Figure.Line(name, rival.ordinal(), live, falsePositives, column(result.curves(), "Recall")));
    }

    private static double[] column(Table table, String name) {
        int position = table.columns().stream().map(Column::name).toList().indexOf(name);
        DoubleStream.Builder values = DoubleStream.builder();
        try (Rows rows = table.rows()) {
            while (rows.next()) {
                values.add(rows.number(position));
            }
        }
        return values.build().toArray();
    }
}
