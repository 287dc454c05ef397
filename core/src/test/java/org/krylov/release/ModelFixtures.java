package org.krylov.release;

import static org.krylov.settings.EstimatorSettings.Kernel.GAUSSIAN;
import static org.krylov.settings.EstimatorSettings.Kernel.LAPLACIAN;
import static org.krylov.settings.EstimatorSettings.Method.ARNOLDI;
import static org.krylov.settings.EstimatorSettings.Method.SHIFT_INVERT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntPredicate;
import org.krylov.Sheet;
import org.krylov.release.Machines.Clock;
import org.krylov.run.Monitor;
import org.krylov.settings.EmbedSettings;
import org.krylov.settings.EstimatorSettings;
import org.krylov.settings.EstimatorSettings.Kernel;
import org.krylov.settings.EstimatorSettings.Method;
import org.krylov.settings.FitSettings;
import org.krylov.settings.LearnSettings;
import org.krylov.settings.Scaling;
import org.krylov.settings.Shift;
import org.krylov.settings.TableSettings;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.settings.TimeChoice;
import org.krylov.table.ColumnType;
import org.krylov.table.SideBySide;
import org.krylov.table.Table;
import org.krylov.task.Appended;
import org.krylov.task.Embed;
import org.krylov.task.Learn;

/** Writes the fixtures of the current model format to a new folder. Between them they reach every stored part. */
public final class ModelFixtures {
    private static final List<String> ONE = List.of("Flow");
    /** Against the order of their names, in which a model keeps them. */
    private static final List<String> TWO = List.of("Pressure", "Flow");

    private static final EstimatorSettings AUTOMATIC = new EstimatorSettings.Block(0);
    private static final TableSettings SINGLE = reading(Optional.empty(), OptionalDouble.empty(), DateOrder.AUTOMATIC);
    private static final TableSettings GROUPED =
            reading(Optional.of("Machine"), OptionalDouble.empty(), DateOrder.AUTOMATIC);

    private final Path folder;

    private record Tables(Table normal, Table later) {}

    private ModelFixtures(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] arguments) throws IOException {
        // Fails if the folder is there, for a released format's fixtures are never made again.
        ModelFixtures fixtures = new ModelFixtures(Files.createDirectory(Path.of(arguments[0])));
        fixtures.automatic();
        fixtures.published();
        fixtures.business();
    }

    private void automatic() throws IOException {
        write(
                "cycle-drift-constant",
                machine(Clock.DATES, List.of("Wear", "Temperature", "Valve"), 1_200, 900),
                new LearnSettings(SINGLE, FitSettings.DEFAULT, false));
        write(
                "groups",
                fleet(Clock.NUMBERS, ONE, 100),
                new LearnSettings(
                        reading(Optional.of("Machine"), OptionalDouble.of(2), DateOrder.AUTOMATIC),
                        FitSettings.DEFAULT,
                        false));
        write(
                "shared-unscaled",
                fleet(Clock.DAY_FIRST_TEXT, ONE, 100),
                new LearnSettings(
                        reading(Optional.of("Machine"), OptionalDouble.empty(), DateOrder.DAY_FIRST),
                        new FitSettings(
                                new EstimatorSettings.Block(-5_000_000_007L), Scaling.NONE, OptionalInt.empty()),
                        true));
        write("fixed-window", machine(Clock.DATES, TWO, 400, 300), single(AUTOMATIC, Scaling.STANDARD, 9));
        write(
                "lagged-columns",
                lagged(machine(Clock.DATES, TWO, 400, 200)),
                new LearnSettings(TableSettings.AUTOMATIC, FitSettings.DEFAULT, false));
    }

    private void published() throws IOException {
        Shift real = new Shift(1.25, 0);
        write(
                "arnoldi-gaussian-unscaled",
                machine(Clock.NUMBERS, ONE, 400, 200),
                single(published(ARNOLDI, GAUSSIAN, real), Scaling.NONE, 3));
        write(
                "arnoldi-laplacian-shared",
                fleet(Clock.DATES, ONE, 300),
                new LearnSettings(GROUPED, fit(published(ARNOLDI, LAPLACIAN, real), Scaling.STANDARD, 2), true));
        write(
                "complex-shift-gaussian",
                machine(Clock.DATES, TWO, 400, 200),
                single(published(SHIFT_INVERT, GAUSSIAN, new Shift(-0.5, 1.5)), Scaling.STANDARD, 4));
        write(
                "real-shift-laplacian-lagged",
                lagged(machine(Clock.DATES, TWO, 400, 200)),
                new LearnSettings(
                        TableSettings.AUTOMATIC,
                        new FitSettings(EstimatorSettings.Published.DEFAULT, Scaling.STANDARD, OptionalInt.empty()),
                        false));
        write(
                "arnoldi-breakdown",
                machine(Clock.DATES, List.of("Valve", "Stroke"), 60, 150),
                single(published(ARNOLDI, GAUSSIAN, real), Scaling.STANDARD, 1));
    }

    /** Two keys, context and holidays, and the kinds of signal that get a treatment of their own. */
    private void business() throws IOException {
        TableSettings plain = TableSettings.AUTOMATIC.withKeys(List.of("Store", "Product"));
        Sheet days = shop();
        for (boolean context : new boolean[] {true, false}) {
            write(
                    context ? "context-holidays-keys" : "demand-glitches-slow-switched",
                    new Tables(days.slice(0, 730), days.slice(730, days.size())),
                    context
                            ? new LearnSettings(
                                    plain.withSignals(List.of("Orders", "Visits"))
                                            .withContext(List.of("Price", "Weather")),
                                    FitSettings.DEFAULT.withHolidays(Optional.of("US")),
                                    false)
                            : new LearnSettings(
                                    plain.withSignals(List.of("Orders", "Visits", "Spares", "Probe", "Stock", "Oven")),
                                    FitSettings.DEFAULT,
                                    false));
        }
    }

    private static Sheet shop() {
        int rows = 1_000;
        Random random = new Random(10);
        double[] price = random.doubles(rows, 8, 12).toArray();
        double[] week = {1, 1.1, 1, 1, 1.2, 0.6, 0.3};
        double[] visits = new double[rows];
        Arrays.setAll(
                visits,
                row -> (500 + row) * week[row % 7] * (row % 5 == 0 ? 0.8 : 1) * (1 + 0.05 * random.nextGaussian()));
        IntPredicate fault = row -> row >= 900 && row < 910;
        return Sheet.ofRows(rows)
                .with("Day", ColumnType.DATE_TIME, LocalDateTime.of(2022, 1, 3, 0, 0)::plusDays)
                .with("Store", ColumnType.TEXT, row -> "North")
                .with("Product", ColumnType.TEXT, row -> "Milk")
                .with("Weather", ColumnType.TEXT, row -> row % 5 == 0 ? "rain" : "dry")
                .with("Price", price)
                .with("Visits", visits)
                .with(
                        "Orders",
                        ColumnType.NUMBER,
                        row -> visits[row] * (fault.test(row) ? 0.5 : 1) * (0.6 - 0.01 * price[row]))
                .with(
                        "Spares",
                        ColumnType.NUMBER,
                        row -> row == 850 ? 40.0 : random.nextInt(10) == 0 ? 1.0 + random.nextInt(3) : 0)
                .with(
                        "Probe",
                        ColumnType.NUMBER,
                        row -> random.nextGaussian() + (random.nextInt(25) == 0 ? row % 2 * 60 - 30 : 0))
                .with("Stock", ColumnType.NUMBER, row -> row % 10 == 0 ? (Double) (50 + random.nextGaussian()) : null)
                .with(
                        "Oven",
                        ColumnType.NUMBER,
                        row -> (row / 23 % 2 == 0 ? 0 : row > 950 ? 36 : 30) + 0.3 * random.nextGaussian());
    }

    private void write(String name, Tables tables, LearnSettings settings) throws IOException {
        StoredModel stored = new StoredModel(Files.createDirectory(folder.resolve(name)));
        Learn.run(tables.normal(), settings, stored.model(), false, Monitor.SILENT)
                .close();
        TableFile.write(tables.later(), stored.input());
        stored.writeResults();
    }

    private static Tables machine(Clock clock, List<String> signals, int normalRows, int laterRows) {
        Machines normal = new Machines(clock, signals);
        normal.addNormal("Pump", normalRows, 1);
        Machines later = new Machines(clock, signals);
        later.addFaulty("Pump", laterRows, 2);
        return new Tables(normal.table(), later.table());
    }

    /** Two machines that are learnt, one with too few rows for that, and one that comes only later. */
    private static Tables fleet(Clock clock, List<String> signals, int normalRows) {
        Machines normal = new Machines(clock, signals);
        normal.addNormal("Pump é", normalRows, 3);
        normal.addNormal("Short", 1, 4);
        normal.addNormal("Fan", normalRows + 20, 5);
        Machines later = new Machines(clock, signals);
        later.addFaulty("Fan", 150, 6);
        later.addFaulty("New", 60, 7);
        later.addFaulty("Pump é", 150, 8);
        later.addNormal("Short", 20, 9);
        return new Tables(normal.table(), later.table());
    }

    private static Tables lagged(Tables tables) {
        return new Tables(lagged(tables.normal()), lagged(tables.later()));
    }

    private static Table lagged(Table table) {
        Appended lags = Embed.run(table, SINGLE, new EmbedSettings(3, 2), Monitor.SILENT);
        return new SideBySide(table, lags.table());
    }

    private static TableSettings reading(Optional<String> group, OptionalDouble gap, DateOrder dates) {
        return new TableSettings(List.of(), new TimeChoice.Named("Time"), group, gap, dates);
    }

    private static LearnSettings single(EstimatorSettings estimator, Scaling scaling, int window) {
        return new LearnSettings(SINGLE, fit(estimator, scaling, window), false);
    }

    private static FitSettings fit(EstimatorSettings estimator, Scaling scaling, int window) {
        return new FitSettings(estimator, scaling, OptionalInt.of(window));
    }

    private static EstimatorSettings published(Method method, Kernel kernel, Shift shift) {
        return new EstimatorSettings.Published(
                method, kernel, OptionalDouble.of(0.1), OptionalInt.of(5), OptionalInt.of(4), shift);
    }
}
