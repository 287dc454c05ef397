package org.krylov.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.krylov.Sheet;
import org.krylov.run.Monitor;
import org.krylov.settings.LearnSettings;
import org.krylov.task.Runs.Learnt;
import org.krylov.task.Runs.Scored;

@ParameterizedClass
@EnumSource(Runs.class)
record GroupsTest(Runs runs) {
    private static final int ROWS = 400;

    private static Sheet machine(String name, long seed) {
        return Sheet.of("x", Sheet.wave(ROWS, seed)).timed().named(name);
    }

    private static double[] part(Scored scored, int group) {
        return Arrays.copyOfRange(scored.scores(), group * ROWS, (group + 1) * ROWS);
    }

    @Test
    void eachGroupScoresAsItDoesAloneAndAMissingNameIsOneOfThem(@TempDir Path folder) {
        Sheet fleet = machine("B", 1).then(machine(null, 2)).then(machine("", 3));
        Scored detected = runs.detect(fleet, 300);
        Scored scored = runs.learn(fleet.where(row -> row % ROWS < 300), folder).score(fleet);
        for (int group = 0; group < 3; group++) {
            Sheet alone = Sheet.of("x", Sheet.wave(ROWS, group + 1));
            assertThat(part(detected, group)).isEqualTo(runs.detect(alone, 300).scores());
            assertThat(part(scored, group))
                    .isEqualTo(runs.detectByTraining(alone, 300).scores());
        }
    }

    @Test
    void aShortGroupIsNamedAndTheOthersAreScored(@TempDir Path folder) {
        Sheet fleet = machine("Pump 1", 1).then(machine("Pump 7", 2).slice(0, 3));
        Learnt model = runs.learn(fleet, folder);
        assertThat(model.warning()).contains("Group 'Pump 7' has 3 rows");
        assertThat(model.summary().column("Note").get(1).toString()).startsWith("Group 'Pump 7' has 3 rows");
        for (Scored scored : new Scored[] {runs.detect(fleet, 0), runs.detect(fleet, 300), model.score(fleet)}) {
            assertThat(scored.unscored()).filteredOn(row -> row >= 30).containsExactly(ROWS, ROWS + 1, ROWS + 2);
            assertThat(scored.warning()).contains("could not be fitted", "'Pump 7'");
        }
    }

    @Test
    void anUnknownGroupIsNamedAndTheOthersAreScored(@TempDir Path folder) {
        Learnt model = runs.learn(machine("Old", 1), folder);
        Scored scored = model.score(machine("New", 2).then(machine("Old", 3)));
        assertThat(part(scored, 0)).containsOnly(Double.NaN);
        assertThat(part(scored, 1)).isEqualTo(model.score(machine("Old", 3)).scores());
        assertThat(scored.warning()).contains("Group 'New' is unknown to the model");
    }

    @Test
    void aSharedModelScoresAGroupThatItHasNotSeen(@TempDir Path folder) {
        Sheet fleet = machine("A", 1).then(machine("B", 2)).then(machine("C", 3).slice(0, 3));
        Learnt model = Runs.learn(fleet, new LearnSettings(Runs.roles(fleet), runs.fit, true), folder, Monitor.SILENT);
        double[] values = Sheet.wave(ROWS, 4);
        values[250] += 4;
        Sheet faulty = machine("A", 4).with("x", values);
        Scored scored = model.score(faulty.named("New"));
        assertThat(scored.flagged()).contains(250);
        assertThat(scored.top()).isCloseTo(250, within(12));
        assertThat(scored.scores()).isEqualTo(model.score(faulty).scores());
        assertThat(scored.warning()).doesNotContain("unknown");
        assertThat(model.summary().size()).isOne();
    }

    @Test
    void manyFaultsMakeOneShortWarning() {
        Sheet fleet = machine("Sound", 1);
        for (int group = 0; group < 200; group++) {
            fleet = fleet.then(Sheet.of("x", new double[] {1, Double.NaN, 2})
                    .timed()
                    .pick(0, 1, 1)
                    .named("M" + group));
        }
        assertThat(runs.detect(fleet, 0).warning())
                .contains("200 groups could not be fitted", "400 values are missing", "200 rows repeat", "'M0'")
                .hasSizeLessThan(700);
    }
}
