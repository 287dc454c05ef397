package org.krylov.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.krylov.Sheet;
import org.krylov.run.Monitor;
import org.krylov.settings.EvaluateSettings;
import org.krylov.settings.FitSettings;
import org.krylov.settings.ForecastSettings;
import org.krylov.settings.LearnSettings;
import org.krylov.settings.TableSettings;
import org.krylov.table.ColumnType;
import org.krylov.table.SideBySide;

/** Groups that are told by several columns, and groups whose values change their type. */
class KeysTest {
    private static final int ROWS = 300;
    private static final TableSettings KEYED = TableSettings.AUTOMATIC.withKeys(List.of("Store", "Product"));

    @TempDir
    Path folder;

    private static Sheet sales(String store, Long product, long seed) {
        return Sheet.of("Units", Sheet.wave(ROWS, seed))
                .timed()
                .with("Store", ColumnType.TEXT, row -> store)
                .with("Product", ColumnType.INTEGER, row -> product);
    }

    /** Only product 10 in the south has a spike. */
    private static Sheet chain() {
        double[] spiked = Sheet.wave(ROWS, 4);
        spiked[250] += 30;
        return sales("South", 10L, 4)
                .with("Units", spiked)
                .then(sales("North", 10L, 1))
                .then(sales("South", 9L, 2))
                .then(sales("North", null, 3));
    }

    private Runs.Learnt learn(Sheet normal, TableSettings table) {
        return Runs.learn(normal, new LearnSettings(table, FitSettings.DEFAULT, false), folder, Monitor.SILENT);
    }

    @Test
    void eachCombinationIsScoredAloneAndNamedInTheEvents() {
        Runs.Scored all = Runs.BLOCK.detect(chain(), KEYED, 200);
        assertThat(Arrays.copyOfRange(all.scores(), ROWS, 2 * ROWS))
                .containsExactly(
                        Runs.BLOCK.detect(sales("North", 10L, 1), KEYED, 200).scores());
        Sheet events = all.events();
        assertThat(events.names()).startsWith("Store", "Product", "Rank");
        assertThat(events.column("Store").get(0)).isEqualTo("South");
        assertThat(events.column("Product").get(0)).isEqualTo(10L);
    }

    @Test
    void theModelKnowsEachCombination() {
        Runs.Learnt learnt = learn(chain(), KEYED);
        assertThat(learnt.summary().column("Store")).containsExactly("North", "North", "South", "South");
        assertThat(learnt.summary().column("Product")).containsExactly(10L, null, 9L, 10L);
        assertThat(learnt.score(sales("North", null, 5)).unscored()).hasSizeLessThan(ROWS / 2);
        assertThat(learnt.score(sales("North", 9L, 5)).warning()).contains("Group 'North / 9' is unknown");
    }

    @Test
    void theEvaluatorAndTheForecasterGiveEveryKey() {
        Sheet table = chain().with("Label", ColumnType.BOOLEAN, row -> row % ROWS == 250);
        Runs.Scored scored = Runs.BLOCK.detect(table, KEYED.withSignals(List.of("Units")), 200);
        Sheet metrics = Sheet.of(Evaluate.run(
                        new SideBySide(table, scored.appended()),
                        TableSettings.AUTOMATIC,
                        EvaluateSettings.AUTOMATIC,
                        Monitor.SILENT)
                .metrics());
        assertThat(metrics.names()).endsWith("Scope", "Store", "Product");
        assertThat(metrics.column("Product")).contains(9L, 10L);
        try (Forecast.Result result =
                Forecast.run(chain().where(row -> row % ROWS < 60), KEYED, ForecastSettings.DEFAULT, Monitor.SILENT)) {
            assertThat(Sheet.of(result.forecast()).names()).startsWith("Store", "Product", "when");
            assertThat(Sheet.of(result.accuracy()).column("Product")).containsExactly(10L, null, 9L, 10L);
        }
    }

    @Test
    void aNumberIsTheSameGroupHoweverItIsSpelt() {
        Sheet typed = sales("North", 7L, 1);
        List<Sheet> spellings = List.of(
                typed,
                typed.with("Product", ColumnType.NUMBER, row -> 7.0),
                typed.with("Product", ColumnType.TEXT, row -> "7"),
                typed.with("Product", ColumnType.TEXT, row -> "7.0"),
                typed.with("Product", ColumnType.TEXT, row -> "7,00"));
        for (TableSettings table : List.of(KEYED, KEYED.withKeys(List.of("Product")))) {
            for (Sheet normal : List.of(typed, spellings.get(3))) {
                Runs.Learnt learnt = learn(normal, table);
                double[] scores = learnt.score(normal).scores();
                spellings.forEach(
                        other -> assertThat(learnt.score(other).scores()).containsExactly(scores));
            }
        }
    }

    @Test
    void versionsThatAreEqualAsNumbersStayApart() {
        Sheet first = sales("1.1", 1L, 1);
        Sheet tenth = sales("1.10", 1L, 2);
        assertThat(learn(first.then(tenth), KEYED).score(tenth).scores())
                .containsExactly(learn(tenth, KEYED).score(tenth).scores());
    }
}
