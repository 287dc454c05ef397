package org.krylov.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpdateCommandTest {
    private Desk desk;
    private Path model;

    @BeforeEach
    void learn(@TempDir Path folder) {
        desk = new Desk(folder);
        model = folder.resolve("m.model");
        desk.write("normal.csv", Desk.wave(300, -1));
        desk.write("all.csv", Desk.wave(500, 400));
        desk.run("fit normal.csv --model m.model").succeeds();
    }

    @Test
    void theModelIsUpdatedInPlaceAndEachEventIsListedOnce() {
        String update = "update all.csv --model m.model --save m.model --events e.csv";
        assertThat(desk.run(update).succeeds().out()).contains("New rows: 200.", "Seen before: 300.", "new event");
        assertThat(desk.column("e.csv", "Start")).contains("1400");
        assertThat(desk.run(update).succeeds().out()).contains("New rows: 0.", "No new events.");
    }

    @Test
    void aRunThatFailsLeavesTheModelWhole() throws IOException {
        byte[] before = Files.readAllBytes(model);
        desk.run("update all.csv --model m.model --save m.model --normal x").isRefused("'x'", "true and false");
        desk.run("update all.csv --model m.model --save n.model --events m.model")
                .isRefused("would overwrite");
        desk.run("update all.csv --model m.model --save all.csv").isRefused("would overwrite");
        assertThat(model).hasBinaryContent(before);
    }

    @Test
    void aModelThatKeepsNoNormalRowsIsToBeLearntAgain() throws IOException {
        desk.run("fit normal.csv --model p.model --estimator published").succeeds();
        desk.run("update all.csv --model p.model --save p.model").isRefused("cannot be updated", "Learn it again");
        Path released = Path.of("../core/src/test/fixtures/format-1/two-signals-automatic");
        Files.copy(released.resolve("krylov.model"), model.resolveSibling("old.model"));
        desk.run("update all.csv --model old.model --save old.model").isRefused("first release", "Learn it again");
    }
}
