package org.krylov.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.krylov.Sheet;
import org.krylov.TemporaryFiles;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;

class SpooledTableTest {
    @Test
    void givesBackCellsOfEveryTypeAnyNumberOfTimes() {
        Sheet sheet = Sheet.of("number", Sheet.wave(2_000, 1))
                .with("integer", ColumnType.INTEGER, row -> row % 3 == 0 ? null : Long.MAX_VALUE - row)
                .with("flag", ColumnType.BOOLEAN, row -> row % 2 == 0)
                .with("text", ColumnType.TEXT, row -> "°C " + row)
                .with("date", ColumnType.DATE, Sheet.START.toLocalDate()::plusDays)
                .with("time", ColumnType.TIME, Sheet.START.toLocalTime()::plusSeconds)
                .with("zoned", ColumnType.ZONED_DATE_TIME, Sheet.START.atZone(ZoneId.of("Europe/Berlin"))::plusHours)
                .timed();
        try (SpooledTable table = new SpooledTable(sheet.columns(), Monitor.SILENT)) {
            for (int row = 0; row < sheet.size(); row++) {
                int taken = row;
                table.add(sheet.cells().stream().map(cells -> cells.get(taken)).toArray());
            }
            assertThat(Sheet.of(table)).isEqualTo(sheet);
            assertThat(Sheet.of(table)).isEqualTo(sheet);
        }
    }

    @Test
    void bytesSurviveTheMoveToAFileOfWhichNothingIsLeft(@TempDir Path folder) {
        byte[] read = new byte[4];
        try (Spool spool = new Spool(folder)) {
            spool.write(0, new byte[] {1, 2, 3}, 3);
            spool.write(20 << 20, new byte[] {9}, 1);
            spool.read(0, read, 4);
            assertThat(TemporaryFiles.in(folder)).isNotEmpty();
            assertThat(folder).as("What a crash would leave").isEmptyDirectory();
        }
        assertThat(read).containsExactly(1, 2, 3, 0);
        assertThat(TemporaryFiles.in(folder)).isEmpty();
    }

    @Test
    void aTemporaryFolderThatCannotBeUsedIsNamed(@TempDir Path folder) {
        try (Spool spool = new Spool(folder.resolve("absent"))) {
            assertThatThrownBy(() -> spool.reserve(20 << 20))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("absent", "disk is not full");
        }
    }
}
