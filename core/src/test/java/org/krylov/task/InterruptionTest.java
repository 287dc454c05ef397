package org.krylov.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.krylov.Sheet;
import org.krylov.TemporaryFiles;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.settings.EmbedSettings;
import org.krylov.settings.ForecastSettings;
import org.krylov.settings.LearnSettings;
import org.krylov.settings.TableSettings;
import org.krylov.table.ColumnType;

/** Cancelling and failing disks lose nothing and leave nothing behind. */
class InterruptionTest {
    private static final Sheet FLEET = Sheet.of("x", Sheet.wave(300, 1))
            .timed()
            .named("A")
            .then(Sheet.of("x", Sheet.wave(300, 2)).timed().named("B"))
            .pick(Sheet.shuffled(600, 3));

    @TempDir
    Path folder;

    private static final class Watcher implements Monitor {
        private final List<Double> shares = new ArrayList<>();
        private final int patience;
        private int checks;

        Watcher(int patience) {
            this.patience = patience;
        }

        @Override
        public void checkCancelled() {
            if (++checks > patience) {
                throw new CancellationException();
            }
        }

        @Override
        public void progress(double done, String activity) {
            shares.add(done);
        }
    }

    /** Cancels at the first, the last and some checks between, and demands that the run stops at that very one. */
    private static void cancelThroughout(Consumer<Monitor> run, Runnable beforeCancelling) {
        Watcher whole = new Watcher(Integer.MAX_VALUE);
        run.accept(whole);
        assertThat(whole.shares).hasSizeGreaterThan(3).allMatch(share -> share >= 0 && share <= 1);
        beforeCancelling.run();
        for (int step = 0; step <= 6; step++) {
            Watcher watcher = new Watcher(step * (whole.checks - 1) / 6);
            assertThatThrownBy(() -> run.accept(watcher)).isInstanceOf(CancellationException.class);
            assertThat(watcher.checks).isEqualTo(watcher.patience + 1);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aCancelledFitLeavesTheEarlierModel(Runs runs) throws IOException {
        Path file = Files.writeString(folder.resolve("pump.model"), "earlier");
        Path[] target = {folder.resolve("whole.model")};
        LearnSettings settings = new LearnSettings(Runs.roles(FLEET), runs.fit, false);
        cancelThroughout(
                monitor -> Learn.run(FLEET, settings, target[0], false, monitor).close(), () -> target[0] = file);
        assertThat(file).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("pump.model", "whole.model");
    }

    @ParameterizedTest
    @EnumSource
    void detectionStopsWhenItIsCancelled(Runs runs) {
        cancelThroughout(
                monitor -> Detect.run(FLEET, runs.settings(Runs.roles(FLEET), 0), monitor)
                        .close(),
                () -> {});
    }

    @Test
    void forecastingStopsWhenItIsCancelled() {
        cancelThroughout(
                monitor -> Forecast.run(FLEET, Runs.roles(FLEET), ForecastSettings.DEFAULT, monitor)
                        .close(),
                () -> {});
    }

    @Test
    void aFullDiskIsNamed() {
        Path full = Path.of("/dev/full");
        assumeTrue(Files.exists(full), "This system has no device that is always full");
        LearnSettings settings = new LearnSettings(Runs.roles(FLEET), Runs.BLOCK.fit, false);
        assertThatThrownBy(() -> Learn.run(FLEET, settings, full, false, Monitor.SILENT))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("/dev/full could not be written", "disk is not full");
    }

    @Test
    void aLargeResultGoesToTheTemporaryFolderAndLeavesNothingThere() {
        assertThatThrownBy(() -> embedLarge(folder.resolve("absent")))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("A temporary file in " + folder.resolve("absent"));

        Appended large = embedLarge(folder);
        assertThat(TemporaryFiles.in(folder)).isNotEmpty();
        large.close();
        assertThat(TemporaryFiles.in(folder)).isEmpty();
    }

    private static Appended embedLarge(Path temporary) {
        return Embed.run(
                Sheet.of("x", Sheet.wave(10_000, 1)),
                TableSettings.AUTOMATIC,
                new EmbedSettings(300, 1),
                new SpillingMonitor(temporary, "None"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Reading", "Forecasting"})
    void aCancelledForecastOfALargeTableLeavesNoFile(String activity) {
        Sheet wave = Sheet.of("x", Sheet.wave(22_000, 1));
        Sheet wide = wave;
        for (int signal = 0; signal < 100; signal++) {
            wide = wide.with("x" + signal, ColumnType.NUMBER, wave.column("x")::get);
        }
        Sheet table = wide;
        SpillingMonitor monitor = new SpillingMonitor(folder, activity);

        assertThatThrownBy(() -> Forecast.run(table, TableSettings.AUTOMATIC, ForecastSettings.DEFAULT, monitor))
                .isInstanceOf(CancellationException.class);

        assertThat(TemporaryFiles.in(folder)).isEmpty();
    }

    /** Cancels in the given activity, once there is a temporary file. */
    private record SpillingMonitor(Path temporaryFolder, String lastActivity, AtomicBoolean cancelled)
            implements Monitor {
        SpillingMonitor(Path temporaryFolder, String lastActivity) {
            this(temporaryFolder, lastActivity, new AtomicBoolean());
        }

        @Override
        public void progress(double done, String activity) {
            if (activity.startsWith(lastActivity)
                    && !TemporaryFiles.in(temporaryFolder).isEmpty()) {
                cancelled.set(true);
            }
        }

        @Override
        public void checkCancelled() {
            if (cancelled.get()) {
                throw new CancellationException();
            }
        }
    }
}
