package org.krylov.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrepareCommandTest {
    private Desk desk;

    @BeforeEach
    void writeTables(@TempDir Path folder) {
        desk = new Desk(folder);
        desk.write("tags.csv", """
                Tag;Time;Value;Quality
                007;03.03.2025 10:00:12;1,5;192
                =7;03.03.2025 10:00:40;8;192
                007;03.03.2025 10:02:05;2,5;192
                """);
    }

    @Test
    void aTagExportGetsAColumnForEachTagAndTheRunSaysWhatItDid() {
        Desk.Result result = desk.run("prepare tags.csv --every 1min --combine last --names-from tag --out wide.csv")
                .succeeds();
        assertThat(desk.read("wide.csv")).isEqualTo("""
                Time,007,'=7
                2025-03-03 10:00:00,1.5,8.0
                2025-03-03 10:01:00,1.5,8.0
                2025-03-03 10:02:00,2.5,8.0
                """);
        assertThat(result.out()).contains("Made 3 rows", "last value of 'Value'", "1 minute");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"2022,2023,2024", "202411,202412,202501", "2024-11,2024-12,2025-01", "Nov 2024,Dec 2024,Jan 2025"
            })
    void timesAcrossAreTheHeader(String times) {
        desk.write("years.csv", "Country," + times + "\nA,1,2,3\nB,4,,6\n");
        desk.run("prepare years.csv --times-across --out rows.csv").succeeds();
        assertThat(desk.column("rows.csv", "Value")).containsExactly("1.0", "2.0", "3.0", "4.0", "", "6.0");
    }

    @Test
    void wrongOptionsAreRefusedInWords() {
        desk.run("prepare tags.csv --every 1m").isRefused("'1m'", "1min", "1mo");
        desk.run("prepare tags.csv --combine median").isRefused("mean, sum, count, last, min, max");
        desk.run("prepare tags.csv --out tags.csv").isRefused("would overwrite");
    }
}
