package org.krylov.benchmarks;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import org.krylov.run.InputException;
import org.krylov.settings.Limits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "forecast-speed",
        showDefaultValues = true,
        description = "Hourly series forecast a second on one thread, beside other builds.")
@SuppressWarnings("NullAway.Init")
final class ForecastSpeedBenchmark implements Callable<Integer> {
    private static final int HORIZON = 48;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "JAR", description = "The krylov.jar of a build to compare with, such as a release.")
    List<Path> jars = new ArrayList<>();

    @Option(names = "--series", paramLabel = "N", description = "How many series.")
    int count = 300;

    @Option(names = "--rows", paramLabel = "N", description = "The rows in each.")
    int rows = 900;

    @Override
    public Integer call() throws IOException, ReflectiveOperationException {
        Limits.require("The number of series", count, 1, Limits.GROUPS);
        Limits.require("The number of rows", rows, 2 * HORIZON, 1e6);
        List<Method> builds = new ArrayList<>(List.of(timer(OneForecast.class)));
        for (Path jar : jars) {
            if (!Files.isRegularFile(jar)) {
                throw new InputException("There is no file " + jar + ".");
            }
            URL[] path = {
                jar.toUri().toURL(),
                OneForecast.class.getProtectionDomain().getCodeSource().getLocation()
            };
            builds.add(timer(new URLClassLoader(path, ClassLoader.getPlatformClassLoader())
                    .loadClass(OneForecast.class.getName())));
        }
        double[] seconds = new double[builds.size()];
        for (int series = 0; series < count; series++) {
            double[] history = hourly(new Random(series * 7_919L));
            // The builds take turns, so that a slow spell of the machine meets all of them.
            for (int build = 0; build < seconds.length; build++) {
                seconds[build] += (double) builds.get(build).invoke(null, history, HORIZON);
            }
        }
        Markdown table = new Markdown(List.of("Build", "Series a second", "Time over this build's"));
        for (int build = 0; build < seconds.length; build++) {
            table.add(
                    build == 0 ? "This one" : jars.get(build - 1).toString(),
                    List.of(
                            Markdown.format("%.1f", count / seconds[build]),
                            Markdown.format("%.1f", seconds[build] / seconds[0])));
        }
        table.print(
                Markdown.format(
                        "%,d series of %,d rows, %d steps ahead, in the thread's CPU time", count, rows, HORIZON),
                spec.commandLine().getOut());
        return 0;
    }

    private static Method timer(Class<?> forecast) throws NoSuchMethodException {
        return forecast.getMethod("secondsForHours", double[].class, int.class);
    }

    /** A day with two peaks, in half of the series a quieter weekend, a wandering level, and noise that lingers. */
    private double[] hourly(Random random) {
        double[] weights = random.doubles(6).toArray();
        double weekend = random.nextBoolean() ? 1 : 0.4 + 0.5 * weights[0];
        double[] state = {100, 0};
        double[] values = new double[rows];
        Arrays.setAll(values, row -> {
            state[0] += 0.3 * weights[1] * random.nextGaussian();
            state[1] = 0.9 * weights[2] * state[1] + (0.5 + 4 * weights[3]) * random.nextGaussian();
            double angle = 2 * Math.PI * row / 24;
            double day = (10 + 20 * weights[4]) * Math.sin(angle) + 10 * weights[5] * Math.cos(2 * angle);
            return state[0] + state[1] + day * (row / 24 % 7 < 5 ? 1 : weekend);
        });
        return values;
    }
}
