package org.krylov.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.krylov.detector.published.PublishedEstimator;
import org.krylov.detector.published.PublishedModel;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.EstimatorSettings.Kernel;
import org.krylov.settings.EstimatorSettings.Method;
import org.krylov.settings.EstimatorSettings.Published;
import org.krylov.settings.Limits;
import org.krylov.settings.Scaling;
import org.krylov.settings.ScoreSettings;
import org.krylov.settings.Shift;
import org.krylov.state.Embedding;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "convergence",
        showDefaultValues = true,
        description = "The paper's first experiment: how the abnormality of one step changes as S grows.")
@SuppressWarnings("NullAway.Init")
final class ConvergenceBenchmark implements Callable<Integer> {
    private static final int ROW = 1_601;
    private static final int LARGEST_DIMENSION = 12;
    private static final List<Integer> SAMPLES = List.of(50, 75, 100);
    private static final Shift SHIFT = new Shift(1, 1);

    /** Rows beyond those that the operator takes. They only calibrate the score, which is not used here. */
    private static final int SPARE_ROWS = 50;

    @Spec
    CommandSpec spec;

    @Mixin
    Threads threads;

    @Option(names = "--series", paramLabel = "N", description = "The series drawn of each system.")
    int count = 100;

    @Option(names = "--kernel-scale", paramLabel = "C", description = "The paper gives none.")
    double kernelScale = 1;

    @Option(names = "--plot", paramLabel = "FILE.png", description = "Where the plot goes.")
    Path plot = Path.of("convergence.png");

    /** One series: the abnormality for S = 1, 2, …, and the dimension that the largest S reached. */
    private record Trial(double[] abnormality, int reached) {}

    private record Curve(PaperSystem system, Method method, int samples, List<Trial> trials) {
        String name() {
            return (method == Method.ARNOLDI ? "Arnoldi" : "Shift-invert") + ", N = " + samples;
        }

        /** Over the series, of |a(S) − a(S − 1)|. */
        double change(int dimension, ToDoubleFunction<double[]> summary) {
            return summary.applyAsDouble(trials.stream()
                    .map(Trial::abnormality)
                    .mapToDouble(a -> Math.abs(a[dimension - 1] - a[dimension - 2]))
                    .toArray());
        }
    }

    @Override
    public Integer call() throws IOException {
        Limits.require("The number of series", count, 1, 1e6);
        List<Curve> curves = new ArrayList<>();
        for (PaperSystem system : PaperSystem.values()) {
            for (int samples : SAMPLES) {
                for (Method method : Method.values()) {
                    List<Trial> trials = threads.map(count, seed -> trial(system, method, samples, seed));
                    curves.add(new Curve(system, method, samples, trials));
                }
            }
        }
        table(curves)
                .print(
                        "|a(S) − a(S − 1)| over " + count + " series",
                        spec.commandLine().getOut());
        Figure figure = new Figure();
        addPanels(figure, curves, "mean", ConvergenceBenchmark::mean);
        addPanels(figure, curves, "median", ConvergenceBenchmark::median);
        figure.write(plot);
        return 0;
    }

    private Trial trial(PaperSystem system, Method method, int samples, int seed) {
        Series series = Series.of(system.draw(ROW + 1, new SplittableRandom(seed)));
        Series step = series.slice(ROW - system.window(), ROW + 1);
        double[] abnormality = new double[LARGEST_DIMENSION];
        int reached = 0;
        for (int dimension = 1; dimension <= LARGEST_DIMENSION; dimension++) {
            Published settings = new Published(
                    method,
                    Kernel.GAUSSIAN,
                    OptionalDouble.of(kernelScale),
                    OptionalInt.of(dimension),
                    OptionalInt.of(samples),
                    SHIFT);
            PublishedModel model = new PublishedEstimator(
                            settings, Scaling.NONE, Optional.of(new Embedding(system.window(), 1, false)))
                    .fit(List.of(series.slice(0, samples * (dimension + 1) + SPARE_ROWS)), Monitor.SILENT);
            abnormality[dimension - 1] = model.score(step, ScoreSettings.DEFAULT, Monitor.SILENT)
                    .details()
                    .get(0)[system.window()];
            reached = model.dimension();
        }
        return new Trial(abnormality, reached);
    }

    private static Markdown table(List<Curve> curves) {
        Markdown table = new Markdown(List.of(
                "System",
                "Method",
                "Mean, S = 2",
                "Mean, S = 12",
                "Median, S = 2",
                "Median, S = 12",
                "Dimension reached"));
        for (Curve curve : curves) {
            table.add(
                    curve.system().toString(),
                    List.of(
                            curve.name(),
                            Markdown.format("%.2g", curve.change(2, ConvergenceBenchmark::mean)),
                            Markdown.format("%.2g", curve.change(LARGEST_DIMENSION, ConvergenceBenchmark::mean)),
                            Markdown.format("%.2g", curve.change(2, ConvergenceBenchmark::median)),
                            Markdown.format("%.2g", curve.change(LARGEST_DIMENSION, ConvergenceBenchmark::median)),
                            Markdown.format(
                                    "%.1f",
                                    mean(curve.trials().stream()
                                            .mapToDouble(Trial::reached)
                                            .toArray()))));
        }
        return table;
    }

    private static void addPanels(Figure figure, List<Curve> curves, String name, ToDoubleFunction<double[]> summary) {
        double[] dimensions =
                IntStream.rangeClosed(2, LARGEST_DIMENSION).asDoubleStream().toArray();
        for (PaperSystem system : PaperSystem.values()) {
            List<Figure.Line> lines = curves.stream()
                    .filter(curve -> curve.system() == system)
                    .map(curve -> new Figure.Line(
                            curve.name(),
                            SAMPLES.indexOf(curve.samples()),
                            curve.method() == Method.ARNOLDI,
                            dimensions,
                            Arrays.stream(dimensions)
                                    .map(s -> curve.change((int) s, summary))
                                    .toArray()))
                    .toList();
            figure.add(system + " system, " + name, "S", "|a(S) − a(S − 1)|", true, lines);
        }
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
