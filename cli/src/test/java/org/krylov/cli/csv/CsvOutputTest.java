package org.krylov.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.krylov.run.Monitor;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.ListTable;

class CsvOutputTest {
    private static String written(String name, ColumnType type, Object... cells) throws IOException {
        ListTable table = new ListTable(List.of(new Column("n", ColumnType.INTEGER), new Column(name, type)));
        for (Object cell : cells) {
            table.add(1, cell);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CsvOutput.write(table, TextFormat.PLAIN, out, Monitor.SILENT);
        return out.toString(UTF_8);
    }

    @Test
    void writesTheShortestDigits() throws IOException {
        assertThat(written("x", ColumnType.NUMBER, 0.1, 2e23, -1.5, -1.5, Double.NaN, null))
                .isEqualTo("n,x\n1,0.1\n1,2.0E23\n1,-1.5\n1,-1.5\n1,\n1,\n");
    }

    @Test
    void losesNoBit() throws IOException {
        Object[] values = new Random(2)
                .longs(20_000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .boxed()
                .toArray();
        assertThat(new Read().of(written("x", ColumnType.NUMBER, values)).column("x"))
                .isEqualTo(List.of(values));
    }

    @Test
    void spellsFlagsAndTimes() throws IOException {
        LocalDateTime noon = LocalDateTime.of(2025, 3, 4, 12, 0);
        assertThat(written("x", ColumnType.BOOLEAN, true, false, null)).endsWith("1,true\n1,false\n1,\n");
        assertThat(written("x", ColumnType.DATE, LocalDate.from(noon))).endsWith("1,2025-03-04\n");
        assertThat(written("x", ColumnType.TIME, LocalTime.from(noon))).endsWith("1,12:00:00\n");
        assertThat(written("x", ColumnType.DATE_TIME, noon)).endsWith("1,2025-03-04 12:00:00\n");
        assertThat(written("x", ColumnType.ZONED_DATE_TIME, noon.atZone(ZoneId.of("Europe/Paris"))))
                .endsWith("1,2025-03-04T12:00:00+01:00\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "=1+1",
                "+A1",
                "-2+3",
                "@SUM(A1)",
                "\t=1",
                "-1e1+A1",
                "＝1",
                "-1 A|B!C",
                "-1 SUM(A1)",
                "+49 30 1234"
            })
    void guardsFormulasAndReadsThemBack(String text) throws IOException {
        String written = written(text.strip(), ColumnType.TEXT, text, text);
        assertThat(written).contains("n,'" + text.strip(), "'" + text);
        Read.Result result = new Read().of(written);
        assertThat(result.column(text.strip())).containsExactly(text, text);
        assertThat(result.written()).isEqualTo(written);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-1.5",
                "+2",
                "-1E-3",
                "-0.9 °C",
                "-5kg",
                "-1 200.5 m3/h",
                "-$3",
                "+2 %",
                "--",
                "-",
                "a=b",
                "<script>",
                "'t Hooft"
            })
    void leavesOtherTextAlone(String text) throws IOException {
        assertThat(written("x", ColumnType.TEXT, text)).isEqualTo("n,x\n1," + text + "\n");
    }
}
