package org.krylov.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.krylov.run.Monitor;
import org.krylov.settings.Alignment;
import org.krylov.settings.DetectSettings;
import org.krylov.settings.EstimatorSettings;
import org.krylov.settings.FitSettings;
import org.krylov.settings.NormalData;
import org.krylov.settings.Scaling;
import org.krylov.settings.ScoreSettings;
import org.krylov.settings.Shift;
import org.krylov.settings.TableSettings;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.ListTable;
import org.krylov.table.Rows;
import org.krylov.task.Appended;
import org.krylov.task.Detect;

class CommandsTest {
    private Desk desk;

    @BeforeEach
    void writeTables(@TempDir Path folder) {
        desk = new Desk(folder);
        desk.write("in.csv", Desk.wave(900, 750));
        desk.write("normal.csv", Desk.wave(600, -1));
    }

    @Test
    void detectWritesScoresEventsAndPage() {
        Desk.Result result = desk.run("detect in.csv --train-rows 600 --out s.csv --events e.csv --report r.html")
                .succeeds();
        assertThat(desk.read("s.csv")).startsWith("t,x,Label,Anomaly score,Anomaly threshold,Is anomaly\n");
        assertThat(desk.column("s.csv", "x")).isEqualTo(desk.column("in.csv", "x"));
        assertThat(desk.column("s.csv", "Is anomaly").get(750)).isEqualTo("true");
        assertThat(desk.read("e.csv"))
                .startsWith(
                        "Rank,Start,End,Peak,Rows,Peak score,Main contributor,Kind,Observed,Expected,Description\n1,");
        String peak = desk.column("e.csv", "Peak").get(0);
        assertThat(Integer.parseInt(peak)).isCloseTo(1750, within(3));
        assertThat(result.out())
                .startsWith("Scored 900 rows of 'x', in the order of 't'.")
                .contains(peak);
        assertThat(desk.read("r.html")).contains("in.csv");
    }

    @Test
    void thePageShowsTheExpectedRangeUnasked() {
        desk.run("detect in.csv --report plain.html").succeeds();
        desk.run("detect in.csv --expected --report asked.html").succeeds();
        assertThat(desk.read("plain.html")).isEqualTo(desk.read("asked.html"));
    }

    @Test
    void whatWasFoundIsANoteAndWhatIsWrongAWarning() {
        desk.write("marked.csv", desk.read("in.csv").replace(",normal", ",0").replace(",anomaly", ",1"));
        String note = "Note: Not used as signals: 'Label' (a label). To use them, choose the signals.";
        assertThat(desk.run("detect marked.csv --false-alarm-rate 0.01")
                        .succeeds()
                        .err())
                .isEqualToIgnoringNewLines(note);
        assertThat(desk.run("detect marked.csv").succeeds().err())
                .isEqualToIgnoringNewLines("Warning: The training rows are too few to be sure of the false alarm rate:"
                        + " with 900 rows, more than 1 normal row in 1,000 may be flagged. " + note);
    }

    @Test
    void optionsGiveTheCoresNumbersToTheLastBit() {
        desk.run("detect in.csv --train-rows 600 --estimator published --kernel gaussian --kernel-scale 0.5 --window 4"
                        + " --dimension 6 --samples 30 --shift=-0.5+1.5i --scaling none --alignment live"
                        + " --false-alarm-rate 0.01 --columns X --time T --out s.csv")
                .succeeds();
        ListTable table = new ListTable(List.of(new Column("x", ColumnType.NUMBER)));
        desk.column("in.csv", "x").forEach(cell -> table.add(Double.valueOf(cell)));
        EstimatorSettings published = new EstimatorSettings.Published(
                EstimatorSettings.Method.SHIFT_INVERT,
                EstimatorSettings.Kernel.GAUSSIAN,
                OptionalDouble.of(0.5),
                OptionalInt.of(6),
                OptionalInt.of(30),
                new Shift(-0.5, 1.5));
        DetectSettings settings = new DetectSettings(
                TableSettings.AUTOMATIC,
                new NormalData.FirstRows(600),
                new FitSettings(published, Scaling.NONE, OptionalInt.of(4)),
                new ScoreSettings(Alignment.LIVE, 0.01, false));
        try (Appended expected = Detect.run(table, settings, Monitor.SILENT);
                Rows rows = expected.table().rows()) {
            for (String cell : desk.column("s.csv", "Anomaly score")) {
                assertThat(rows.next()).isTrue();
                assertThat(cell.isEmpty() ? null : Double.valueOf(cell))
                        .isEqualTo(rows.isMissing(0) ? null : rows.number(0));
            }
        }
        assertThat(desk.column("s.csv", "Anomaly threshold")).endsWith("2.0");
    }

    @Test
    void trainBeforeCountsAsTrainRowsDoesAndThreadsChangeNothing() {
        assertThat(desk.run("detect in.csv --train-before 1600 --threads 3 --out -")
                        .succeeds()
                        .out())
                .hasLineCount(901)
                .isEqualTo(desk.run("detect in.csv --train-rows 600 --threads 1 --out -")
                        .out());
    }

    @Test
    void fitThenScoreFindsTheSpike() {
        desk.run("fit normal.csv --model m.model --summary f.csv --spectrum p.csv")
                .succeeds();
        assertThat(desk.column("f.csv", "Training rows")).containsExactly("600");
        assertThat(desk.column("p.csv", "Modulus")).isNotEmpty();
        desk.run("score in.csv --model m.model --time t --columns x --events e.csv --top 1")
                .succeeds();
        assertThat(desk.column("e.csv", "Peak")).hasSize(1);
        assertThat(Integer.parseInt(desk.column("e.csv", "Peak").get(0))).isCloseTo(1750, within(3));
        desk.run("score in.csv --model m.model --group Label").isRefused("no group column", "--group");
        desk.write("other.csv", "t,y\n1,2\n");
        desk.run("score other.csv --model m.model").isRefused("'x'");
        desk.run("score in.csv --model in.csv").isRefused("model");
    }

    @Test
    void scoreMakesTheLagsThatAModelNeeds() {
        desk.run("fit normal.csv --model m.model --estimator published --window 3 --lag-interval 4")
                .succeeds();
        desk.run("score in.csv --model m.model --out s.csv").succeeds();
        assertThat(desk.read("s.csv")).startsWith("t,x,Label,Anomaly score,");
        // The first state needs 8 earlier rows, and the first prediction one more.
        assertThat(desk.column("s.csv", "Abnormality").lastIndexOf("")).isEqualTo(8);
    }

    @Test
    void eventsReadsAScoredFile() {
        desk.write("s.csv", "t,x,risk\n1,5,0\n2,3,7\n3,9,8\n4,2,0\n5,4,0\n6,8,9\n");
        desk.run("events s.csv --score risk --threshold 1 --joining-gap 0 --shortest 2 --events e.csv")
                .succeeds();
        assertThat(desk.read("e.csv").lines().skip(1))
                .singleElement()
                .asString()
                .startsWith("1,2,3,3,2,8.0");
    }

    @Test
    void forecastContinuesTheWave() {
        Desk.Result printed =
                desk.run("forecast normal.csv --horizon 5 --cycles c.csv").succeeds();
        desk.write("f.csv", printed.out());
        assertThat(printed.out())
                .startsWith("t,Step,x forecast,x lower,x upper\n1600,1,")
                .hasLineCount(6);
        assertThat(Double.parseDouble(desk.column("f.csv", "x forecast").get(4)))
                .isCloseTo(Math.sin(4 * Math.PI / 10), within(0.05));
        assertThat(Double.parseDouble(desk.column("c.csv", "Period (rows)").get(0)))
                .isCloseTo(20, within(0.2));
    }

    @Test
    void evaluatePrintsTheMetrics() {
        desk.write("s.csv", "s,truth\n0.1,0\n0.4,0\n0.35,1\n0.8,1\n");
        Desk.Result printed =
                desk.run("evaluate s.csv --score s --label truth --buffer 0").succeeds();
        desk.write("m.csv", printed.out());
        assertThat(printed.out()).startsWith("Metric,Value\n").contains("\nAUC-ROC,0.75\n", "\nVUS-PR,");
        String precision =
                desk.column("m.csv", "Value").get(desk.column("m.csv", "Metric").indexOf("Average precision"));
        assertThat(Double.parseDouble(precision)).isCloseTo(5.0 / 6, within(1e-12));
    }

    @Test
    void anEmptyTableGivesEmptyTables() {
        desk.write("empty.csv", "Time,x\n");
        desk.run("detect empty.csv --out s.csv --events e.csv --report r.html").succeeds();
        assertThat(desk.read("s.csv")).isEqualTo("Time,x,Anomaly score,Anomaly threshold,Is anomaly\n");
        assertThat(desk.read("e.csv")).startsWith("Rank,").hasLineCount(1);
        desk.run("fit empty.csv --model m.model").isRefused("empty");
    }

    @Test
    void namesStayTextEverywhere() {
        desk.write(
                "odd.csv",
                desk.read("in.csv").replace("t,x,Label", "t,=1+1,@a\u001b[2J").replace("anomaly", "normal"));
        Desk.Result result = desk.run("detect odd.csv --group @a\u001b[2J --train-rows 600 --out s.csv --events e.csv")
                .succeeds();
        assertThat(desk.read("s.csv")).startsWith("t,'=1+1,'@a");
        assertThat(desk.column("e.csv", "Main contributor")).containsOnly("'=1+1");
        assertThat(desk.read("e.csv")).startsWith("'@a").containsPattern(",\"'=1\\+1 .* was expected");
        assertThat(result.out()).contains("=1+1").doesNotContain("\u001b");
    }

    @Test
    void aGroupNamedLikeAFormulaStaysTextInTheEvents() {
        desk.write("odd.csv", desk.read("in.csv").replaceAll(",(normal|anomaly)", ",=1+1"));
        desk.run("detect odd.csv --group Label --events e.csv").succeeds();
        assertThat(desk.column("e.csv", "Label")).containsOnly("'=1+1");
    }

    @Test
    void aStrayWordStopsOnlyTheRunThatUsesItsColumn() {
        desk.write("two.csv", desk.read("in.csv").replace(",normal", ",1").replace("Label", "\"y, in bar\""));
        desk.run("detect two.csv").isRefused("'y, in bar'", "'anomaly' on line 752");
        assertThat(desk.run("detect two.csv --columns x").succeeds().out()).contains("rows of 'x',");
        assertThat(new Names(List.of("x", "y, in bar")).findAll(List.of("Y, in bar", "x,z")))
                .containsExactly("y, in bar", "x", "z");
    }
}
