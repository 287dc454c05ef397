package org.krylov.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.krylov.Sheet;
import org.krylov.run.Monitor;
import org.krylov.settings.DetectSettings;
import org.krylov.settings.EventSettings;
import org.krylov.settings.FitSettings;
import org.krylov.settings.NormalData;
import org.krylov.settings.ScoreSettings;
import org.krylov.settings.ScoredSettings;
import org.krylov.table.Column;
import org.krylov.table.Rows;
import org.krylov.table.SideBySide;
import org.krylov.table.Table;

/** The events that follow scoring take its series, and read no cell of the input again. */
class ReadOnceTest {
    private static final int ROWS = 600;

    private static final EventSettings DESCRIBED =
            new EventSettings(OptionalInt.empty(), 1, OptionalInt.empty(), OptionalDouble.empty(), true, true);

    private record Unreadable(List<Column> columns, long rowCount) implements Table {
        @Override
        public Rows rows() {
            throw new AssertionError("The input was read again");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theEventsAreThoseOfATableThatIsReadAnew(boolean shuffled) {
        Sheet input = machine("B", 450)
                .then(machine("A", 520))
                .pick(
                        shuffled
                                ? Sheet.shuffled(2 * ROWS, 3)
                                : IntStream.range(0, 2 * ROWS).toArray());
        DetectSettings settings = new DetectSettings(
                Runs.roles(input), new NormalData.FirstRows(400), FitSettings.DEFAULT, ScoreSettings.DEFAULT);
        try (Appended scores = Detect.run(input, settings, Monitor.SILENT)) {
            Sheet anew = events(new SideBySide(input, scores.table()));
            Table once = scores.after(new Unreadable(input.columns(), input.rowCount()));
            assertThat(anew.column("machine")).contains("A", "B");
            assertThat(events(once)).isEqualTo(anew);
            assertThat(events(once)).as("a second time").isEqualTo(anew);
        }
    }

    private static Sheet machine(String name, int fault) {
        double[] flow = Sheet.wave(ROWS, fault);
        flow[fault] += 20;
        return Sheet.of("Pressure", Sheet.wave(ROWS, 1))
                .with("Flow", flow)
                .timed()
                .named(name);
    }

    private static Sheet events(Table scored) {
        try (Events.Result result = Events.run(scored, ScoredSettings.AUTOMATIC, DESCRIBED, Monitor.SILENT)) {
            return Sheet.of(result.events());
        }
    }
}
