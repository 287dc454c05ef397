package org.krylov.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.krylov.Shared;
import org.krylov.Sheet;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.settings.EvaluateSettings;
import org.krylov.settings.TableSettings;
import org.krylov.settings.TimeChoice;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.SideBySide;

class EvaluateTest {
    private static final String SCORE = "Anomaly score";
    private static final EvaluateSettings AUTOMATIC = EvaluateSettings.AUTOMATIC;
    private static final TableSettings BY_MACHINE = new TableSettings(
            List.of(),
            new TimeChoice.Automatic(),
            Optional.of("machine"),
            OptionalDouble.empty(),
            TableSettings.DateOrder.AUTOMATIC);

    /** Three events: found after two rows, found at once and missed. Four alarms, of which two are false. */
    private static final Sheet PUMP = sheet("..###..##...#.......", "00005607000000440090");

    @ParameterizedTest
    @CsvSource({"0, 0.1858833465286049", "41, 0.3332003901376588"})
    void agreesWithScikitLearnAndTheLeaderboard(int buffer, double vusPr) {
        Sheet file = Sheet.read(Shared.path("golden/metric.csv"));
        Sheet table = file.with(
                "score",
                ColumnType.NUMBER,
                row -> Double.valueOf((String) file.column("score").get(row)));
        EvaluateSettings settings = new EvaluateSettings(
                Optional.of("score"),
                Optional.of("label"),
                Optional.empty(),
                OptionalDouble.empty(),
                OptionalInt.of(buffer));

        Map<String, Double> metrics = metrics(run(table, settings));

        assertThat(metrics.get("AUC-ROC")).isCloseTo(0.7555051044634378, within(1e-13));
        assertThat(metrics.get("Average precision")).isCloseTo(0.289909169133797, within(1e-13));
        assertThat(metrics.get("VUS-PR")).isCloseTo(vusPr, within(1e-13));
    }

    @Test
    void countsEventsDelaysAndFalseAlarms() {
        Evaluate.Result result = run(PUMP, AUTOMATIC);

        assertThat(result.metrics().columns()).extracting(Column::name).containsExactly("Metric", "Value");
        assertThat(metrics(result))
                .containsEntry("Labelled events", 3.0)
                .containsEntry("Event recall", 2 / 3.0)
                .containsEntry("Detection delay", 1.0)
                .containsEntry("Alarms", 4.0)
                .containsEntry("Event precision", 0.5)
                .containsEntry("False alarms", 2.0)
                .containsEntry("False alarm rate", 4 / 14.0)
                .containsEntry("Abnormal rows", 6.0)
                .containsEntry("Normal rows", 14.0);
        assertThat(result.warning()).isEmpty();
    }

    @Test
    void aThresholdOfOnesOwnReplacesTheFlags() {
        assertThat(metrics(run(PUMP, threshold(6))))
                .containsEntry("Alarms", 2.0)
                .containsEntry("Event recall", 1 / 3.0);
        assertThat(metrics(run(PUMP, threshold(9))))
                .containsEntry("Event recall", 0.0)
                .containsEntry("Event precision", null);
    }

    @Test
    void scoresWithoutFlagsAreStillRanked() {
        Evaluate.Result result = run(PUMP.select(SCORE, "Label"), AUTOMATIC);

        assertThat(metrics(result))
                .containsEntry("AUC-ROC", metrics(run(PUMP, AUTOMATIC)).get("AUC-ROC"))
                .doesNotContainKeys("Event recall", "False alarms");
        assertThat(result.warning().orElseThrow()).contains("Set a threshold");
    }

    @Test
    void theCurveRunsFromTheHighestThresholdToFlaggingEverything() {
        Sheet curve = Sheet.of(run(PUMP, AUTOMATIC).curves());

        assertThat(curve.numbers("Threshold")).containsExactly(9, 7, 6, 5, 4, 0);
        assertThat(curve.numbers("False positive rate")).containsExactly(over(14, 1, 1, 2, 2, 4, 14));
        assertThat(curve.numbers("Recall")).containsExactly(over(6, 0, 1, 1, 2, 2, 6));
        assertThat(curve.numbers("Accuracy")).containsExactly(over(20, 13, 14, 13, 14, 12, 6));
        assertThat(curve.numbers("Event recall")).containsExactly(over(3, 0, 1, 1, 2, 2, 3));
        assertThat(curve.numbers("Precision")).containsExactly(0, 1 / 2.0, 1 / 3.0, 2 / 4.0, 2 / 6.0, 6 / 20.0);
    }

    @Test
    void aLongTableGivesAShortCurve() {
        double[] scores = Sheet.wave(20_000, 1);
        Sheet table = Sheet.of(SCORE, scores).with("Label", ColumnType.BOOLEAN, row -> row % 100 < 20);

        assertThat(run(table, AUTOMATIC).curves().rowCount()).isBetween(1_000L, 2_001L);
    }

    @Test
    void groupsAreJudgedApartAndTogetherWhateverTheOrderOfTheRows() {
        Sheet fan = sheet("##......", "80000200");
        Sheet both = PUMP.timed().named("pump").then(fan.timed().named("fan"));

        Evaluate.Result result =
                Evaluate.run(both.pick(Sheet.shuffled(both.size(), 1)), BY_MACHINE, AUTOMATIC, Monitor.SILENT);

        Map<String, Double> ofPump = metrics(run(PUMP, AUTOMATIC));
        Map<String, Double> ofFan = metrics(run(fan, AUTOMATIC));
        assertThat(metrics(result, "Group", "pump")).isEqualTo(ofPump);
        assertThat(metrics(result, "Group", "fan")).isEqualTo(ofFan);
        assertThat(metrics(result, "Overall", null))
                .containsEntry(
                        "AUC-ROC", metrics(run(PUMP.then(fan), AUTOMATIC)).get("AUC-ROC"))
                .containsEntry("VUS-PR", (ofPump.get("VUS-PR") + ofFan.get("VUS-PR")) / 2)
                .containsEntry("Event recall", 3 / 4.0);
        assertThat(Sheet.of(result.curves()).column("machine")).containsOnly(null, "pump", "fan");
        assertThat(Evaluate.columns(both.columns(), BY_MACHINE, AUTOMATIC))
                .isEqualTo(new Evaluate.Columns(
                        result.metrics().columns(), result.curves().columns()));
    }

    @Test
    void aGroupWithoutAnomaliesHasOnlyItsFalseAlarms() {
        Sheet both = PUMP.named("pump").then(sheet("......", "000800").named("fan"));

        Evaluate.Result result = Evaluate.run(both, BY_MACHINE, AUTOMATIC, Monitor.SILENT);

        assertThat(metrics(result, "Group", "fan"))
                .containsEntry("AUC-ROC", null)
                .containsEntry("VUS-PR", null)
                .containsEntry("False alarms", 1.0);
        assertThat(metrics(result, "Overall", null))
                .containsEntry("False alarms", 3.0)
                .containsEntry("VUS-PR", metrics(run(PUMP, AUTOMATIC)).get("VUS-PR"));
        assertThat(result.warning().orElseThrow()).startsWith("Group 'fan' has labels of one class only");
    }

    @Test
    void anOutageEndsAnEvent() {
        Sheet table = sheet("........####........", "00000000550000000000")
                .with("when", ColumnType.DATE_TIME, row -> Sheet.START
                        .plusMinutes(row)
                        .plusDays(row / 10));

        assertThat(metrics(run(table, AUTOMATIC)))
                .containsEntry("Labelled events", 2.0)
                .containsEntry("Event recall", 0.5);
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "0.0, 2", "false, TRUE", "no, Yes", "normal, anomaly", "' OK ', leak", "running, fault"})
    void labelsMayBeText(String normal, String abnormal) {
        assertThat(metrics(run(relabelled(ColumnType.TEXT, normal, abnormal), AUTOMATIC)))
                .isEqualTo(metrics(run(PUMP, AUTOMATIC)));
    }

    @Test
    void labelsMayBeNumbersOrBeNamed() {
        Map<String, Double> expected = metrics(run(PUMP, AUTOMATIC));

        assertThat(metrics(run(relabelled(ColumnType.INTEGER, 0L, 1L), AUTOMATIC)))
                .isEqualTo(expected);
        assertThat(metrics(run(relabelled(ColumnType.NUMBER, 0.0, 1.0), AUTOMATIC)))
                .isEqualTo(expected);
        assertThat(metrics(run(relabelled(ColumnType.INTEGER, 1L, -1L), abnormal("-1"))))
                .isEqualTo(expected);
        assertThat(metrics(run(relabelled(ColumnType.BOOLEAN, true, false), abnormal("false"))))
                .isEqualTo(expected);
        assertThat(metrics(run(relabelled(ColumnType.TEXT, "grün", "Rot"), abnormal("rot"))))
                .isEqualTo(expected);
        assertThat(metrics(run(relabelled(ColumnType.TEXT, null, "leak"), abnormal("leak"))))
                .isEqualTo(expected);
    }

    @Test
    void aGuessedMeaningIsSaidAndAnUnclearOneIsRefused() {
        assertThat(run(relabelled(ColumnType.TEXT, "ok", "leak"), AUTOMATIC).warning())
                .contains("Rows labelled 'leak' count as abnormal.");
        assertRefused(
                relabelled(ColumnType.TEXT, "green", "red"), AUTOMATIC, "it holds 'green', 'red'. Name the label");
    }

    @Test
    void labelsOfOneClassAreRefused() {
        assertRefused(relabelled(ColumnType.INTEGER, 0L, 0L), AUTOMATIC, "one class only: every scored row is normal");
        assertRefused(
                relabelled(ColumnType.INTEGER, 1L, -1L), AUTOMATIC, "one class only: every scored row is abnormal");
        assertRefused(relabelled(ColumnType.TEXT, null, "fault"), AUTOMATIC, "If rows without a label are normal");
        assertRefused(relabelled(ColumnType.TEXT, "a", "b"), abnormal("c"), "Check that 'c' is the label");
        assertRefused(relabelled(ColumnType.NUMBER, null, null), AUTOMATIC, "No row has both a score and a label");
    }

    @Test
    void rowsWithoutALabelOrAScoreAreCounted() {
        Sheet holes = PUMP.with(
                        "Label",
                        ColumnType.BOOLEAN,
                        row -> row == 18 ? null : PUMP.column("Label").get(row))
                .with(
                        SCORE,
                        ColumnType.NUMBER,
                        row -> row < 2 ? null : PUMP.column(SCORE).get(row));

        Evaluate.Result result = run(holes, AUTOMATIC);

        assertThat(metrics(result)).isEqualTo(metrics(run(PUMP.where(row -> row >= 2 && row != 18), AUTOMATIC)));
        assertThat(result.warning().orElseThrow())
                .contains("1 row has no label and is left out (row 19).", "2 rows have no score (first: row 1)");
    }

    @Test
    void theBufferIsThePeriodOfTheFirstSignalAndNeverOfTheLabel() {
        Sheet table = Sheet.ofRows(1_000)
                .with("Label", ColumnType.INTEGER, row -> row % 70 == 0 ? 1L : 0L)
                .with("x", Sheet.wave(1_000, 1))
                .with(SCORE, Sheet.wave(1_000, 2));

        assertThat(metrics(run(table, AUTOMATIC))).containsEntry("VUS-PR buffer", 25.0);
        assertThat(metrics(run(table.select("Label", SCORE), AUTOMATIC))).containsEntry("VUS-PR buffer", 125.0);
    }

    @Test
    void aLabelThatTheDetectorSawIsPointedOut() {
        Sheet table = Sheet.of("x", Sheet.wave(300, 1)).with("Label", ColumnType.INTEGER, row -> row == 250 ? 1L : 0L);

        Sheet scored =
                Sheet.of(new SideBySide(table, Runs.PUBLISHED.detect(table, 200).appended()));

        assertThat(run(scored, AUTOMATIC).warning().orElseThrow())
                .contains("'Label' was one of the detector's signals");
    }

    @Test
    void wrongColumnsAreRefusedBeforeAnyRowIsRead() {
        assertRefusedEarly(PUMP.select(SCORE), AUTOMATIC, "No column is named like a label");
        assertRefusedEarly(PUMP.select(SCORE, "Is anomaly"), AUTOMATIC, "No column is named like a label");
        assertRefusedEarly(PUMP.select("Label"), AUTOMATIC, "no column 'Anomaly score'");
        assertRefusedEarly(PUMP, label("Truth"), "no column 'Truth' to use as the label");
        assertRefusedEarly(PUMP, label(SCORE), "cannot be both the score and the label");
        assertRefusedEarly(PUMP.timed(), label("when"), "holds dates or times");
    }

    @Test
    void anEmptyTableGivesEmptyTablesWithTheirColumns() {
        Evaluate.Result result = run(PUMP.slice(0, 0), AUTOMATIC);

        assertThat(result.metrics().rowCount() + result.curves().rowCount()).isZero();
        assertThat(result.curves().columns())
                .isEqualTo(run(PUMP, AUTOMATIC).curves().columns());
    }

    /** A row a character: # marks an abnormal one, and a score above 3 is flagged. */
    private static Sheet sheet(String labels, String scores) {
        return Sheet.ofRows(labels.length())
                .with(SCORE, ColumnType.NUMBER, row -> (double) (scores.charAt(row) - '0'))
                .with("Is anomaly", ColumnType.BOOLEAN, row -> scores.charAt(row) > '3')
                .with("Label", ColumnType.BOOLEAN, row -> labels.charAt(row) == '#');
    }

    private static Sheet relabelled(ColumnType type, Object normal, Object abnormal) {
        return PUMP.with("Label", type, row -> (Boolean) PUMP.column("Label").get(row) ? abnormal : normal);
    }

    private static double[] over(double whole, int... parts) {
        return Arrays.stream(parts).mapToDouble(part -> part / whole).toArray();
    }

    private static EvaluateSettings threshold(double value) {
        return new EvaluateSettings(
                Optional.empty(), Optional.empty(), Optional.empty(), OptionalDouble.of(value), OptionalInt.empty());
    }

    private static EvaluateSettings abnormal(String label) {
        return new EvaluateSettings(
                Optional.empty(), Optional.empty(), Optional.of(label), OptionalDouble.empty(), OptionalInt.empty());
    }

    private static EvaluateSettings label(String column) {
        return new EvaluateSettings(
                Optional.empty(), Optional.of(column), Optional.empty(), OptionalDouble.empty(), OptionalInt.empty());
    }

    private static Evaluate.Result run(Sheet table, EvaluateSettings settings) {
        return Evaluate.run(table, TableSettings.AUTOMATIC, settings, Monitor.SILENT);
    }

    private static Map<String, Double> metrics(Evaluate.Result result) {
        return byName(Sheet.of(result.metrics()));
    }

    private static Map<String, Double> metrics(Evaluate.Result result, String scope, String machine) {
        Sheet all = Sheet.of(result.metrics());
        return byName(all.where(row -> all.column("Scope").get(row).equals(scope)
                && Objects.equals(all.column("machine").get(row), machine)));
    }

    private static Map<String, Double> byName(Sheet metrics) {
        Map<String, Double> values = new HashMap<>();
        IntStream.range(0, metrics.size())
                .forEach(row -> values.put((String) metrics.column("Metric").get(row), (Double)
                        metrics.column("Value").get(row)));
        return values;
    }

    private static void assertRefused(Sheet table, EvaluateSettings settings, String words) {
        assertThatThrownBy(() -> run(table, settings))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    private static void assertRefusedEarly(Sheet table, EvaluateSettings settings, String words) {
        assertThatThrownBy(() -> Evaluate.columns(table.columns(), TableSettings.AUTOMATIC, settings))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }
}
