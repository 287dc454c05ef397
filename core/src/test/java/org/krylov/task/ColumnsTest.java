package org.krylov.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.krylov.Sheet;
import org.krylov.model.ModelHeader;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.settings.EmbedSettings;
import org.krylov.settings.ForecastSettings;
import org.krylov.settings.LearnSettings;
import org.krylov.settings.ScoreSettings;
import org.krylov.settings.TableSettings;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.SideBySide;
import org.krylov.task.Runs.Learnt;
import org.krylov.task.Runs.Scored;

/** Columns' types and names, and tables with no rows or too few. */
@ParameterizedClass
@EnumSource(Runs.class)
record ColumnsTest(Runs runs) {
    private static final int ROWS = 400;
    private static final double[] WAVE = Sheet.wave(ROWS, 1);
    private static final Sheet DOUBLES = Sheet.ofRows(ROWS)
            .timed()
            .with("count", ColumnType.NUMBER, row -> Math.rint(100 * WAVE[row]))
            .with("on", ColumnType.NUMBER, row -> row % 25 < 12 ? 1.0 : 0.0);
    private static final Sheet TYPED = DOUBLES.with(
                    "count", ColumnType.INTEGER, row -> (long) Math.rint(100 * WAVE[row]))
            .with("on", ColumnType.BOOLEAN, row -> row % 25 < 12);

    @Test
    void integersAndBooleansScoreAsTheirDoubles() {
        assertThat(runs.detect(TYPED, 300).appended().cells())
                .isEqualTo(runs.detect(DOUBLES, 300).appended().cells());
    }

    @Test
    void aModelFindsItsColumnsByNameWhateverTheirOrderAndType(@TempDir Path folder) {
        Learnt model = runs.learn(DOUBLES.with("machine", ColumnType.INTEGER, row -> 7), folder);
        Scored expected = model.score(DOUBLES.with("machine", ColumnType.INTEGER, row -> 7));
        assertThat(expected.unscored()).allMatch(row -> row < 30);
        Sheet changed = TYPED.with("added", WAVE)
                .with("machine", ColumnType.NUMBER, row -> 7.0)
                .select("added", "on", "machine", "count", "when");
        Sheet texts = changed;
        for (String name : List.of("on", "count", "when")) {
            texts = texts.with(
                    name, ColumnType.TEXT, row -> changed.column(name).get(row).toString());
        }
        for (Sheet sheet : List.of(changed, texts.named("7"))) {
            assertThat(model.score(sheet).appended().cells())
                    .isEqualTo(expected.appended().cells());
        }
    }

    @Test
    void aColumnThatTheModelLacksIsNamedBeforeAnyRun() {
        LearnSettings settings = new LearnSettings(TableSettings.AUTOMATIC, runs.fit, false);
        ModelHeader model = Learn.plan(DOUBLES.columns(), settings).header();
        assertThatThrownBy(() -> Score.columns(model, DOUBLES.select("count").columns(), ScoreSettings.DEFAULT))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("needs the columns 'when', 'on'");
    }

    @Test
    void anOutputNameThatIsTakenIsMadeUniqueAndEarlierScoresAreNoSignals() {
        Scored first = runs.detect(DOUBLES, 300);
        Sheet both = Sheet.of(new SideBySide(DOUBLES, first.appended()))
                .with("Is anomaly (#1)", ColumnType.TEXT, row -> "mine");
        Sheet second = runs.detect(both, 300).appended();
        assertThat(second.names())
                .startsWith("Anomaly score (#1)", "Anomaly threshold (#1)", "Is anomaly (#2)", "Main contributor (#1)");
        assertThat(second.cells()).isEqualTo(first.appended().cells());
        assertThat(Detect.columns(both.columns(), runs.settings(TableSettings.AUTOMATIC, 300))
                        .columns())
                .extracting(Column::name)
                .isEqualTo(second.names());
    }

    @Test
    void aSignalNamedLikeALabelIsPointedOut() {
        assertThat(runs.detect(DOUBLES.with("is_anomaly", ColumnType.BOOLEAN, row -> row == 7), 300)
                        .warning())
                .contains("Column 'is_anomaly' is used as a signal");
    }

    @Test
    void namesOfAnyKindStayText(@TempDir Path folder) {
        double[] spiked = WAVE.clone();
        spiked[350] = 9;
        List<String> names = List.of("<script>alert(1)</script>", "=1+1", "Température °C", "{n} {first} $1 %s");
        for (String name : names) {
            Sheet sheet =
                    Sheet.of(name, spiked).with("other", Sheet.wave(ROWS, 2)).named(name);
            Scored scored = runs.learn(sheet.slice(0, 300), folder).score(sheet.then(sheet.named(name + "2")));
            assertThat(scored.events().column("machine").get(0)).isEqualTo(name);
            assertThat(scored.events().column("Main contributor").get(0)).isEqualTo(name);
            assertThat(scored.warning()).contains("Group '" + name + "2' is unknown");
        }
    }

    @Test
    void tooFewRowsAreRefusedWithTheRowsNeeded(@TempDir Path folder) {
        Sheet few = Sheet.of("x", Sheet.wave(3, 1));
        String message = "has 3 rows.* needs? (at least )?\\d+\\b.*\\. (Use|Give|Lower|Add) .*";
        assertThatThrownBy(() -> runs.learn(few, folder)).hasMessageMatching("The table " + message);
        assertThatThrownBy(() -> runs.detect(few, 0)).hasMessageMatching("The table " + message);
        assertThatThrownBy(() -> runs.detect(DOUBLES, 3)).hasMessageMatching("The normal data " + message);
        assertThatThrownBy(() -> runs.detect(few.named("A").then(few.named("B")), 0))
                .hasMessageMatching("None of the 2 groups can be fitted. Group 'A' " + message);
    }

    @Test
    void anEmptyTableGivesEmptyTablesWithTheSameColumnsButNoModel(@TempDir Path folder) {
        Sheet full = DOUBLES.named("A");
        Sheet empty = full.slice(0, 0);
        assertThatThrownBy(() -> runs.learn(empty, folder)).hasMessageStartingWith("The table is empty");
        Scored expected = runs.detect(full, 300);
        for (Scored scored : List.of(
                runs.detect(empty, 0),
                runs.detect(empty, 300),
                runs.learn(full, folder).score(empty))) {
            assertThat(scored.appended().size()).isZero();
            assertThat(scored.appended().names()).isEqualTo(expected.appended().names());
            assertThat(scored.events().size()).isZero();
            assertThat(scored.events().columns()).isEqualTo(expected.events().columns());
        }
        Scored lags = Scored.of(empty, Embed.run(empty, Runs.roles(empty), new EmbedSettings(2, 1), Monitor.SILENT));
        assertThat(lags.appended().names()).containsExactly("count(0)", "count(-1)", "on(0)", "on(-1)");
        try (Forecast.Result result =
                Forecast.run(empty, Runs.roles(empty), ForecastSettings.DEFAULT, Monitor.SILENT)) {
            assertThat(result.forecast().rowCount()).isZero();
            assertThat(Sheet.of(result.forecast()).names()).startsWith("machine", "when", "Step", "count forecast");
        }
    }
}
