package org.krylov.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.krylov.Sheet;
import org.krylov.settings.FitSettings;
import org.krylov.settings.LearnSettings;
import org.krylov.settings.TableSettings;
import org.krylov.table.ColumnType;

/** What a model learns from the batches that it is updated with, and which events it lists. */
class UpdateTest {
    private static final TableSettings FLOW = TableSettings.AUTOMATIC.withSignals(List.of("flow"));
    private static final TableSettings FLEET = FLOW.withKeys(List.of("machine"));

    @TempDir
    Path folder;

    @Test
    void aSlowDriftIsFollowedAndAFaultIsFoundAgainWhenItReturns() {
        Sheet all = flow(8_000, row -> Math.max(0, row - 2_000) * 0.8 / 6_000 + (isFault(row, 4_000, 6_500) ? 1 : 0));
        Schedule model = Schedule.learn(folder, all.slice(0, 2_000), FLOW);
        double[] scores = new double[8_000];
        for (int from = 2_000; from < 8_000; from += 300) {
            System.arraycopy(model.score(all.slice(from, from + 300)).scores(), 0, scores, from, 300);
            model.update(all.slice(from, from + 300));
        }
        assertThat(flagged(scores, 2_000, 4_000) + flagged(scores, 4_020, 6_500) + flagged(scores, 6_520, 8_000))
                .isLessThan(120);
        assertThat(flagged(scores, 4_000, 4_020)).isGreaterThan(10);
        assertThat(flagged(scores, 6_500, 6_520)).isGreaterThan(10);
    }

    @Test
    void aShiftBecomesNormalOnceItIsMarkedEvenIfTheRowsWereSeenBefore() {
        Sheet all = flow(6_000, row -> (row >= 1_000 ? 3 : 0) + (isFault(row, 5_000) ? 1 : 0));
        Schedule model = Schedule.learn(folder, all.slice(0, 1_000), FLOW);
        assertThat(model.update(all.slice(1_000, 4_000)).warning()).contains("Most new rows are flagged", "new normal");
        assertThat(flagged(model.score(all.slice(4_000, 4_100)).scores(), 0, 100))
                .isEqualTo(100);

        model.update(marked(all.slice(1_000, 4_000)));
        double[] scores = model.score(all.slice(4_000, 6_000)).scores();
        assertThat(flagged(scores, 0, 1_000) + flagged(scores, 1_050, 2_000)).isLessThan(20);
        assertThat(flagged(scores, 1_000, 1_020)).isGreaterThan(10);
    }

    @Test
    void oldBehaviourFadesAsTheSettingSays() throws Exception {
        Sheet all = flow(1_700, row -> row >= 600 && row < 1_200 ? 3 : 0);
        Schedule forgetful = Schedule.learn(folder, all.slice(0, 600), FLOW);
        Schedule mindful = new Schedule(Files.copy(forgetful.file(), folder.resolve("other.model")));
        forgetful.update(marked(all.slice(600, 1_200)), OptionalInt.of(500));
        mindful.update(marked(all.slice(600, 1_200)), OptionalInt.of(1_200));
        assertThat(flagged(forgetful.score(all.slice(1_200, 1_700)).scores(), 400, 500))
                .isEqualTo(100);
        assertThat(flagged(mindful.score(all.slice(1_200, 1_700)).scores(), 400, 500))
                .isLessThan(5);
    }

    @Test
    void rowsThatComeTwiceAreLearntOnce() {
        Sheet timed = flow(600, row -> 0);
        for (Sheet all : List.of(timed, marked(timed), timed.select("flow"), marked(timed.select("flow")))) {
            Schedule model = Schedule.learn(folder, all.slice(0, 400), FLOW);
            byte[] learnt = model.bytes();
            model.update(all.slice(400, 600));
            byte[] once = model.bytes();
            assertThat(model.update(all.slice(400, 600)).warning()).contains("none is learnt again");
            assertThat(model.bytes()).isEqualTo(once).isNotEqualTo(learnt);
        }
    }

    @Test
    void theFileStopsGrowing() {
        Sheet all = flow(5_000, row -> 0);
        Schedule model = Schedule.learn(folder, all.slice(0, 2_000), FLOW);
        int first = model.bytes().length;
        for (int from = 2_000; from < 5_000; from += 500) {
            model.update(all.slice(from, from + 500));
            assertThat(model.bytes().length).isLessThan((int) (1.2 * first));
        }
    }

    @Test
    void anEventThatSpansBatchesIsListedOnceAndTheNextOneIsListedToo() {
        Sheet all = flow(1_400, row -> isFault(row, 690, 1_300) ? 3 : 0);
        Schedule model = Schedule.learn(folder, all.slice(0, 600), FLOW);
        assertThat(model.update(all.slice(600, 700)).events().column("Start"))
                .containsExactly(Sheet.START.plusMinutes(690));
        assertThat(model.update(all.slice(700, 705)).events().size()).isZero();
        assertThat(model.update(all.slice(650, 1_400)).events().column("Start"))
                .containsExactly(Sheet.START.plusMinutes(1_300));
    }

    @Test
    void soIsASignalThatStaysBlank() {
        Sheet all = flow(800, row -> 0).with("level", ColumnType.NUMBER, row -> row < 650 ? Math.cos(row) : null);
        Schedule model = Schedule.learn(folder, all.slice(0, 600), TableSettings.AUTOMATIC);
        assertThat(model.update(all.slice(600, 700)).events().column("Kind")).contains("no data");
        assertThat(model.update(all.slice(700, 800)).events().column("Kind")).doesNotContain("no data");
    }

    @Test
    void aGroupIsAddedFromSmallBatchesAndAnAbsentOneStaysAsItWas() {
        Sheet old = flow(500, row -> 0).named("old");
        Sheet added = flow(500, row -> 10 + (isFault(row, 450) ? 3 : 0)).named("new");
        Schedule model = Schedule.learn(folder, old.slice(0, 400), FLEET);
        double[] before = model.score(old.slice(400, 500)).scores();

        assertThat(model.update(added.slice(0, 1)).warning()).contains("too few normal rows", "'old' has no rows");
        assertThat(model.update(added.slice(1, 40)).summary()).contains("Groups added: 1");
        model.update(added.slice(40, 400));

        double[] scores = model.score(added.slice(400, 500)).scores();
        assertThat(flagged(scores, 0, 50)).isZero();
        assertThat(flagged(scores, 50, 70)).isGreaterThan(15);
        assertThat(model.score(old.slice(400, 500)).scores()).isEqualTo(before);
    }

    @Test
    void soIsAGroupWhoseMarkedRowsComeAFewAtATime() {
        Sheet added = marked(flow(25, row -> 10).named("new"));
        Schedule model = Schedule.learn(folder, flow(100, row -> 0).named("old"), FLEET);
        for (int from = 0; from < 20; from += 5) {
            model.update(added.slice(from, from + 5));
        }
        assertThat(model.score(added.slice(20, 25)).scores()).doesNotContain(Double.NaN);
    }

    @Test
    void aModelWithContextStillFindsAFaultAfterAnUpdate() {
        Sheet all = flow(1_200, row -> row / 60 % 2 * 2 + (isFault(row, 1_110) ? 4 : 0))
                .with("mode", ColumnType.TEXT, row -> row / 60 % 2 == 0 ? "low" : "high");
        Schedule model = Schedule.learn(folder, all.slice(0, 700), FLOW.withContext(List.of("mode")));
        assertThat(model.update(all.slice(700, 1_000)).summary()).doesNotContain("normal: 0.");
        double[] scores = model.score(all.slice(1_000, 1_200)).scores();
        assertThat(flagged(scores, 0, 110)).isLessThan(3);
        assertThat(flagged(scores, 110, 130)).isPositive();
    }

    @Test
    void aSharedModelLearnsFromEveryGroup() {
        Sheet one = flow(600, row -> 0).named("one");
        Sheet other = flow(900, row -> 3).named("other");
        Schedule model = Schedule.learn(folder, one, new LearnSettings(FLEET, FitSettings.DEFAULT, true));
        model.update(marked(other.slice(0, 700)));
        Schedule.Scored scored = model.score(other.slice(700, 900));
        assertThat(flagged(scored.scores(), 0, 200)).isLessThan(4);
        assertThat(scored.warning()).doesNotContain("history");
    }

    @Test
    void aFailedUpdateLeavesTheModelWhole() {
        Sheet all = flow(300, row -> 0);
        Schedule model = Schedule.learn(folder, all.slice(0, 200), FLOW);
        byte[] before = model.bytes();
        assertThatThrownBy(() -> model.update(all.with(Schedule.NORMAL, ColumnType.TEXT, row -> "perhaps")))
                .hasMessageContainingAll("'normal'", "'perhaps'", "true and false");
        assertThat(model.bytes()).isEqualTo(before);
        assertThat(model.update(all.slice(0, 0)).events().size()).isZero();
        assertThat(model.bytes()).isEqualTo(before);
    }

    private static Sheet flow(int rows, IntToDoubleFunction added) {
        double[] values = Sheet.wave(rows, 1);
        Arrays.setAll(values, row -> values[row] + added.applyAsDouble(row));
        return Sheet.of("flow", values).timed();
    }

    private static boolean isFault(int row, int... starts) {
        return Arrays.stream(starts).anyMatch(start -> row >= start && row < start + 20);
    }

    private static Sheet marked(Sheet rows) {
        return rows.with(Schedule.NORMAL, ColumnType.BOOLEAN, row -> true);
    }

    private static long flagged(double[] scores, int from, int to) {
        return Arrays.stream(scores, from, to)
                .filter(score -> score > Schedule.LIVE.threshold())
                .count();
    }
}
