package org.krylov.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.krylov.FaultyCycle;
import org.krylov.Sheet;
import org.krylov.run.Monitor;
import org.krylov.settings.Alignment;
import org.krylov.settings.DetectSettings;
import org.krylov.settings.EventSettings;
import org.krylov.settings.FitSettings;
import org.krylov.settings.NormalData;
import org.krylov.settings.ScoreSettings;
import org.krylov.settings.ScoredSettings;
import org.krylov.settings.TableSettings;
import org.krylov.table.SideBySide;
import org.krylov.task.Runs.Scored;

/** Expected values, kinds and sentences from the default detector's own flags. */
class DescribedEventsTest {
    private static final ScoreSettings EXPECTED = new ScoreSettings(Alignment.CENTRED, 0.001, false, true);
    private static final ScoreSettings LIVE = new ScoreSettings(Alignment.LIVE, 0.001, false, true);

    private static Scored detect(Sheet input, int normalRows, ScoreSettings score) {
        DetectSettings settings = new DetectSettings(
                TableSettings.AUTOMATIC, new NormalData.FirstRows(normalRows), FitSettings.DEFAULT, score);
        return Scored.of(input, Detect.run(input, settings, Monitor.SILENT));
    }

    private static Sheet events(Scored scored) {
        EventSettings described =
                new EventSettings(OptionalInt.empty(), 1, OptionalInt.empty(), OptionalDouble.empty(), true, true);
        try (Events.Result result = Events.run(
                new SideBySide(scored.input(), scored.appended()),
                ScoredSettings.AUTOMATIC,
                described,
                Monitor.SILENT)) {
            return Sheet.of(result.events());
        }
    }

    @ParameterizedTest
    @FieldSource("org.krylov.FaultyCycle#KINDS")
    void tellsTheKindAndExpectsTheCourseWithoutTheFault(String kind) {
        FaultyCycle cycle = FaultyCycle.of(kind, kind.length());
        Scored scored = detect(Sheet.of("Flow", cycle.values()), FaultyCycle.NORMAL_ROWS, EXPECTED);
        assertThat(events(scored).column("Kind")).startsWith(kind);

        double[] expected = scored.appended().numbers("Flow expected");
        double[] lower = scored.appended().numbers("Flow lower");
        double[] upper = scored.appended().numbers("Flow upper");
        double squares = IntStream.range(cycle.from(), cycle.to())
                .mapToDouble(row -> Math.pow(expected[row] - cycle.course()[row], 2))
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(squares)).isLessThan(1.5 * cycle.noise());
        int[] normal = IntStream.range(FaultyCycle.NORMAL_ROWS, FaultyCycle.ROWS)
                .filter(row -> !cycle.isFaulty(row))
                .toArray();
        assertThat(Arrays.stream(normal)
                        .filter(row -> cycle.values()[row] >= lower[row] && cycle.values()[row] <= upper[row])
                        .count())
                .isGreaterThanOrEqualTo((long) Math.ceil(0.99 * normal.length));
        assertThat(Arrays.stream(normal)
                        .mapToDouble(row -> (upper[row] - lower[row]) / 2)
                        .average()
                        .orElseThrow())
                .isLessThan(4.5 * cycle.noise());
    }

    @Test
    void thePumpsSentencesAgreeWithWhatWasPlanted(@TempDir Path folder) throws IOException {
        List<String> unlabelled = Files.readAllLines(Path.of("../workflows/data/pump.csv")).stream()
                .map(line -> line.substring(0, line.lastIndexOf(',')))
                .toList();
        Sheet pump = Sheet.read(Files.write(folder.resolve("pump.csv"), unlabelled));
        for (ScoreSettings score : List.of(ScoreSettings.DEFAULT, EXPECTED)) {
            assertThat(events(detect(pump, 2_016, score)).column("Description").subList(0, 3))
                    .map(sentence -> ((String) sentence).split(": ", -1)[0])
                    .containsExactlyInAnyOrder(
                            "Flow was too low for 4 hours from Thu 20 Mar 17:00",
                            "Vibration was too high for 3 hours from Tue 18 Mar 09:00",
                            "Pressure took an unusual course for 2 hours from Sat 22 Mar 13:00");
        }
    }

    @Test
    void aSavedModelExpectsInABatchWhatItExpectsInTheWholeTable(@TempDir Path folder) {
        FaultyCycle cycle = FaultyCycle.of("high", 2);
        Sheet table = Sheet.of("Flow", cycle.values()).timed();
        int start = FaultyCycle.NORMAL_ROWS;
        Runs.Learnt model = Runs.BLOCK.learn(table.slice(0, start), folder);
        double[] whole = model.score(table, LIVE).appended().numbers("Flow upper");
        assertThat(model.score(table.slice(start, start + 20), LIVE).appended().numbers("Flow upper"))
                .containsExactly(Arrays.copyOfRange(whole, start, start + 20), within(0.05 * cycle.noise()));
    }

    @Test
    void expectedColumnsAreNoSignalsWhenAFileIsScoredAgain() {
        Sheet input = Sheet.of("Flow", Sheet.wave(600, 1));
        Sheet appended = detect(input, 400, EXPECTED).appended();
        Sheet file = input;
        for (String name : appended.names().stream()
                .filter(name -> !name.equals("Is anomaly"))
                .toList()) {
            file = file.with(name, appended.numbers(name));
        }
        assertThat(detect(file, 400, EXPECTED).appended().names())
                .endsWith("Is anomaly", "Flow expected (#1)", "Flow lower (#1)", "Flow upper (#1)");
    }
}
