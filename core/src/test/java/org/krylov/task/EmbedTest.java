package org.krylov.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.krylov.Sheet;
import org.krylov.run.Monitor;
import org.krylov.series.Roles;
import org.krylov.settings.EmbedSettings;
import org.krylov.settings.FitSettings;
import org.krylov.settings.LearnSettings;
import org.krylov.settings.TableSettings;
import org.krylov.table.ColumnType;
import org.krylov.table.SideBySide;

class EmbedTest {
    private static Sheet embedded(Sheet input, int window, int interval) {
        try (Appended lags = Embed.run(input, Runs.roles(input), new EmbedSettings(window, interval), Monitor.SILENT)) {
            return Sheet.of(new SideBySide(input, lags.table()));
        }
    }

    @Test
    void lagsFollowTimeAndGroupAndStopAtAnOutage() {
        Sheet sheet = Sheet.ofRows(60)
                .with("x", ColumnType.NUMBER, row -> (double) row)
                .with("machine", ColumnType.TEXT, row -> row % 2 == 0 ? "A" : "B")
                .with("when", ColumnType.DATE_TIME, row -> Sheet.START.plusMinutes(row / 2 + (row < 40 ? 0 : 500)));
        Sheet expected = sheet.with("x(-3)", ColumnType.NUMBER, row -> row % 40 < 6 ? null : row - 6.0);
        int[] order = Sheet.shuffled(60, 1);
        Sheet lagged = embedded(sheet.pick(order), 2, 3);
        assertThat(lagged.names()).endsWith("x(0)", "x(-3)");
        assertThat(lagged.column("x(0)")).isEqualTo(lagged.column("x"));
        assertThat(lagged.column("x(-3)")).isEqualTo(expected.pick(order).column("x(-3)"));
    }

    @ParameterizedTest
    @EnumSource
    void theLaggedColumnsGiveTheScoresOfTheLearnersOwnWindow(Runs runs, @TempDir Path folder) {
        double[] y = Sheet.wave(400, 2);
        y[100] = Double.NaN;
        Sheet one = Sheet.of("x", Sheet.wave(400, 1)).with("y", y).timed().where(row -> row < 200 || row > 240);
        Sheet fleet = one.named("A").then(one.named("B")).pick(Sheet.shuffled(2 * one.size(), 3));
        FitSettings window = new FitSettings(runs.fit.estimator(), runs.fit.scaling(), OptionalInt.of(6));
        Sheet expected = Runs.learn(fleet, new LearnSettings(Runs.roles(fleet), window, false), folder, Monitor.SILENT)
                .score(fleet)
                .appended();
        // The Learner is told no group: the lagged columns carry it.
        Sheet lagged = embedded(fleet, 6, 1);
        LearnSettings automatic = new LearnSettings(TableSettings.AUTOMATIC, runs.fit, false);
        Sheet scores = Runs.learn(lagged, automatic, folder, Monitor.SILENT)
                .score(lagged)
                .appended();
        assertThat(scores.names()).isEqualTo(expected.names());
        assertThat(scores.cells()).isEqualTo(expected.cells());
        assertThat(Roles.markedOn(scores.columns().get(0)))
                .isEqualTo(Roles.markedOn(expected.columns().get(0)));
    }

    @Test
    void anIncompleteEmbeddingIsRefused() {
        Sheet lagged = embedded(Sheet.of("x", Sheet.wave(100, 1)), 3, 1).select("x(0)", "x(-2)");
        assertThatThrownBy(() -> Learn.plan(lagged.columns(), LearnSettings.DEFAULT))
                .hasMessageStartingWith("Only 2 of the 3 lagged columns of 'x'");
    }
}
