package org.krylov.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.krylov.cli.xlsx.Book;

/** What becomes of an input's spelling in the tables that are written. */
class InputFormatsTest {
    private Desk desk;

    @BeforeEach
    void makeDesk(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    private static String german(String lineEnd) {
        StringBuilder text = new StringBuilder("t;Wärme;Host;Konto;Außen" + lineEnd);
        for (int row = 0; row < 120; row++) {
            double value = row == 100 ? 9 : Math.cos(row) - 2;
            text.append(String.format(Locale.GERMANY, "%d;%.2f;192.168.100.%d;(100);-0,9 °C", row, value, 95 + row));
            text.append(lineEnd);
        }
        return text.toString();
    }

    @Test
    void passesColumnsThatAreNoSignalsThroughAsTheyWereSpelt() {
        desk.write("in.csv", german("\n").replaceAll("100\\.9", "100.19"));
        Desk.Result result =
                desk.run("detect in.csv --columns Wärme --out s.csv").succeeds();
        assertThat(desk.read("s.csv")).contains("\n0,-1.00,192.168.100.195,(100),\"-0,9 °C\",");
        assertThat(result.err()).contains("semicolons and decimal commas", "--keep-format");
        assertThat(desk.run("detect in.csv").succeeds().err()).doesNotContain("--keep-format");
    }

    @ParameterizedTest
    @ValueSource(strings = {"100.9", "100.19"})
    void takesAddressesForNoSignal(String firstAddresses) {
        desk.write("in.csv", german("\n").replace("100.9", firstAddresses));
        Desk.Result result = desk.run("detect in.csv --exclude Konto,Außen").succeeds();
        assertThat(result.out()).startsWith("Scored 120 rows of 'Wärme', in the order of 't'.");
        assertThat(result.err()).doesNotContain("Host");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true,;", "UTF-16LE,true,'\t'", "UTF-32LE,true,|", "windows-1252,false,;"})
    void keepsTheFormatInEveryTable(String encoding, boolean marked, char delimiter) throws IOException {
        Charset charset = Charset.forName(encoding);
        String start = marked ? "\ufeff" : "sep=;\r\n";
        String input = german("\r\n").replace(';', delimiter);
        Files.writeString(desk.folder().resolve("in.csv"), start + input, charset);
        String detect = "detect in.csv --columns Wärme --train-rows 80 --out s.csv --events e.csv";
        desk.run(detect).succeeds();
        String plain = desk.read("s.csv");
        String events = desk.run("events s.csv --columns Wärme").succeeds().out();

        assertThat(desk.run(detect + " --keep-format").succeeds().err()).doesNotContain("--keep-format");
        String scores = Files.readString(desk.folder().resolve("s.csv"), charset);
        List<String> rows = List.of(scores.split("\r\n")).subList(marked ? 1 : 2, marked ? 121 : 122);
        assertThat(input.lines().skip(1))
                .zipSatisfy(rows, (given, written) -> assertThat(written).startsWith(given + delimiter));
        assertThat(plain).contains(rows.get(100).split("\\" + delimiter)[5].replace(',', '.'));
        assertThat(rows.get(100).split("\\" + delimiter)[5]).matches("\\d+,\\d+");
        assertThat(desk.run("events s.csv --columns Wärme").succeeds().out()).isEqualTo(events);
        for (String file : List.of("s.csv", "e.csv")) {
            assertThat(Files.readAllBytes(desk.folder().resolve(file)))
                    .startsWith((start + (file.equals("s.csv") ? "t" : "Rank") + delimiter).getBytes(charset));
        }
    }

    @Test
    void keepsEmptyCellsApartWhereSpacesSeparate() {
        desk.write("in.csv", Desk.wave(80, 70).replace(',', ' ').replaceFirst("1040 \\S+", "1040 \"\""));
        desk.run("detect in.csv --keep-format --out s.csv").succeeds();
        assertThat(desk.read("s.csv"))
                .startsWith("t x Label \"Anomaly score\" ")
                .contains("\n1040 \"\" normal \"\" ");
    }

    @Test
    void everyCommandReadsAWorkbookAsItReadsText() throws IOException {
        Book book = new Book().sheet("Notes").row("By hand").sheet("Data").row("t", "x", "Label");
        String text = Desk.wave(200, 150);
        text.lines()
                .skip(1)
                .map(line -> line.split(","))
                .forEach(cells -> book.row(Long.valueOf(cells[0]), Double.valueOf(cells[1]), cells[2]));
        Files.write(desk.folder().resolve("in.xlsx"), book.bytes());
        Files.writeString(desk.folder().resolve("in.csv"), text, UTF_8);
        for (String line : List.of(
                "detect %s --out -",
                "fit %s --model m.model",
                "score %s --model m.model --out -",
                "events %s --score x --threshold 1.5",
                "forecast %s --horizon 2",
                "evaluate %s --score x")) {
            assertThat(desk.run(line.formatted("in.xlsx --sheet Data")))
                    .isEqualTo(desk.run(line.formatted("in.csv")).succeeds());
        }
    }
}
