package org.krylov.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.krylov.Shared;
import org.krylov.Sheet;
import org.krylov.task.Runs.Scored;

/** Public files as they are. The counts are those of the differences between their time stamps. */
class RealTablesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            timestamps/ambient_temperature_system_failure | 8 outages  | uneven at 2 steps   |                |
            timestamps/ec2_disk_write_bytes_1ef3de        | 1 outage   | uneven at 1 step    | 11 rows repeat |
            timestamps/machine_temperature_system_failure |            |                     |                | set back 1 time (row 10150,
            timestamps/nyc_taxi                           |            |                     |                |
            timestamps/speed_7578                         |            | uneven at 391 steps |                |
            plant/other-1                                 |            | uneven at 36 steps  |                |
            plant/other-4                                 |            | uneven at 66 steps  |                |
            plant/other-7                                 |            | uneven at 52 steps  |                |
            plant/other-10                                |            | uneven at 72 steps  |                |
            plant/other-13                                | 4 outages  | uneven at 84 steps  |                |
            plant/valve1-1                                |            | uneven at 56 steps  |                |
            plant/valve1-4                                | 1 outage   | uneven at 52 steps  |                |
            plant/valve1-7                                | 1 outage   | uneven at 43 steps  |                |
            plant/valve1-10                               |            | uneven at 54 steps  |                |
            plant/valve1-13                               |            | uneven at 60 steps  |                |
            """)
    void runsWithTheWarningsThatAreTrueOfIt(
            String file, String outages, String uneven, String repeats, String setBack) {
        Sheet sheet = Sheet.read(Shared.path("data/" + file + ".csv"));
        Scored scored = Runs.BLOCK.detect(sheet, file.startsWith("plant") ? 400 : 1_000);
        assertThat(scored.unscored()).hasSizeLessThan(sheet.size() / 20);
        assertThat(scored.warning()).doesNotContain("missing", "cannot");
        String[] expected = {outages, uneven, repeats, setBack};
        List<String> topics = List.of("outage", "uneven", "repeat a time", "set back");
        for (int topic = 0; topic < expected.length; topic++) {
            if (expected[topic] == null) {
                assertThat(scored.warning()).doesNotContain(topics.get(topic));
            } else {
                assertThat(scored.warning()).contains(expected[topic]);
            }
        }
    }
}
