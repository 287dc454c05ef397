package org.krylov.release;

import static org.krylov.settings.EstimatorSettings.Kernel.GAUSSIAN;
import static org.krylov.settings.EstimatorSettings.Kernel.LAPLACIAN;
import static org.krylov.settings.EstimatorSettings.Method.ARNOLDI;
import static org.krylov.settings.EstimatorSettings.Method.SHIFT_INVERT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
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
