package org.krylov.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListingTest {
    @ParameterizedTest
    @CsvSource({
        "'', 14 events:, and 4 more",
        "' --top 12', The top 12 events:, and 2 more",
        "' --top 3', The top 3 events:, 3. "
    })
    void printsTheSameWhetherOrNotTheEventsAreWritten(String top, String start, String rest, @TempDir Path folder) {
        Desk desk = new Desk(folder);
        StringBuilder text = new StringBuilder("t,x,s\n");
        for (int row = 0; row < 700; row++) {
            int score = row % 50 == 25 ? 5 + row : 0;
            text.append(row + "," + (Math.sin(row * 0.3) + score) + "," + score + "\n");
        }
        desk.write("in.csv", text.toString());
        String line = "events in.csv --score s --threshold 1 --joining-gap 0" + top;
        assertThat(desk.run(line).succeeds().out())
                .startsWith(start)
                .contains(rest)
                .isEqualTo(desk.run(line + " --events e.csv").out());
    }
}
