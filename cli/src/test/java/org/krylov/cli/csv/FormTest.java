package org.krylov.cli.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.krylov.run.InputException;
import org.krylov.settings.Limits;

/** Delimiters, headers and what else stands among the rows. */
class FormTest {
    private static final String HEADER = "Time,Pump,Flow\n";
    private static final String ROWS = "2025-03-01,A,1.5\n2025-03-02,B,-2.25\n2025-03-03,A,1200.5\n2025-03-04,B,4.5\n";
    private static final String CLEAN = HEADER + ROWS;

    private final Read read = new Read();

    static Stream<Arguments> copies() {
        String semicolons = CLEAN.replace(',', ';');
        return Stream.of(
                arguments("clean", CLEAN, ""),
                arguments("semicolons", semicolons, ""),
                arguments("decimal commas", semicolons.replace('.', ','), ""),
                arguments("tabs and decimal commas", CLEAN.replace(',', '\t').replace('.', ','), ""),
                arguments("bars", CLEAN.replace(',', '|'), ""),
                arguments("runs of spaces", CLEAN.replace(",", "   ").replace("\n", "\n  "), ""),
                arguments("Windows line ends", CLEAN.replace("\n", "\r\n"), ""),
                arguments("old Mac line ends", CLEAN.replace('\n', '\r'), ""),
                arguments("no last line end", CLEAN.strip(), ""),
                arguments("padded cells", CLEAN.replace(",", " , "), ""),
                arguments("all in quotes", CLEAN.replaceAll("[^,\n]+", "\"$0\""), ""),
                arguments("padded quotes", CLEAN.replaceAll("[^,\n]+", "\"$0\"").replace(",", ", "), ""),
                arguments("trailing delimiters", CLEAN.replace("\n", ",,\n"), ""),
                arguments("trailing delimiters in rows only", HEADER + ROWS.replace("\n", ",\n"), ""),
                arguments("empty rows", "\n" + CLEAN.replace("\n", "\n,,\n  \n\n"), ""),
                arguments("declared delimiter", "sep=;\n" + semicolons, ""),
                arguments("title", "Pumps, March\n\n" + CLEAN, "taken from line 3"),
                arguments("padded title", "Pumps;;\n;;\n" + semicolons, "taken from line 3"),
                arguments("title with quotes", "\"Pumps\" in March\n" + CLEAN, "taken from line 2"),
                arguments("details", "Exported,2025-04-01\nPumps,2\n# by hand\n" + CLEAN, "taken from line 4"),
                arguments("long preamble", "# note\n".repeat(500) + CLEAN, "taken from line 501"),
                arguments("two-row header", "Where,,What\n" + CLEAN, "taken from line 2"),
                arguments("units", HEADER + "UTC,-,m3/h\n" + ROWS, "Line 2 holds no values"),
                arguments("dashes for units", HEADER + ",,-\n" + ROWS, "Line 2 holds no values"),
                arguments("total", CLEAN + "Total,,1204.25\n", "'Total' on line 6"),
                arguments("total beside the time", CLEAN + ",Sum,1204.25\n", "'Sum' on line 6"),
                arguments("footer", CLEAN + "\n(4 rows affected)\n", "on line 7"),
                arguments("code fence", "```csv\n" + CLEAN + "```\n", "taken from line 2"),
                arguments("two files joined", CLEAN.replace("2025-03-03", "\ufeff" + HEADER + "2025-03-03"), "line 4"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("copies")
    void givesTheCleanTable(String kind, String text, String warning) {
        Read.Result result = read.of(text);
        assertThat(result.written()).isEqualTo(CLEAN);
        assertThat(result.column("Flow")).containsExactly(1.5, -2.25, 1200.5, 4.5);
        assertThat(result.warning()).contains(warning);
        assertThat(result.warning().isEmpty()).isEqualTo(warning.isEmpty());
    }

    @Test
    void tellsOneColumnWithDecimalCommasFromTwoColumns() {
        assertThat(read.of("x\n1,5\n2\n3,25\n").column("x")).containsExactly(1.5, 2.0, 3.25);
        assertThat(read.of("x,y\n1,5\n2,6\n3,25\n").column("y")).containsExactly(5L, 6L, 25L);
        assertThat(read.of("Title\nx,y\n1,5\n2,6\n3,25\n").column("y")).containsExactly(5L, 6L, 25L);
    }

    @Test
    void isNotMisledByAnotherDelimiterInTheCells() {
        assertThat(read.of("t,x,note;more\n1,2.5,a;b;c;d\n2,3.5,e;f;g;h\n").column("x"))
                .containsExactly(2.5, 3.5);
        assertThat(read.of("t;x, in bar\n1;2,5\n2;3,5\n").column("x, in bar")).containsExactly(2.5, 3.5);
    }

    @Test
    void takesTheChosenDelimiterAndHeader() {
        read.delimiter = Optional.of(':');
        read.headerLine = OptionalInt.of(2);
        Read.Result result = read.of("title\n101:102\n1:2\n3:4\n");
        assertThat(result.column("102")).containsExactly(2L, 4L);
        assertThat(result.warning()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,1", "0,Label", "Time,101", ",x"})
    void findsAHeaderWithNumbersOrGaps(String header) {
        assertThat(read.of(header + "\n7.5,1\n8.5,0\n9.5,0\n").cells().get(0)).containsExactly(7.5, 8.5, 9.5);
    }

    @Test
    void namesTheColumnsOfATableWithoutHeader() {
        Read.Result result = read.of("7.5,1\n8.5,0\n");
        assertThat(result.column("Column 1")).containsExactly(7.5, 8.5);
        assertThat(result.warning()).contains("--header-line");
        read.headerLine = OptionalInt.of(0);
        assertThat(read.of("0,1\n2,3\n").column("Column 2")).containsExactly(1L, 3L);
    }

    @Test
    void makesNamesUnique() {
        Read.Result result = read.of("x,x,,y\n1,2,3,4\n");
        assertThat(result.names()).containsExactly("x", "x (#1)", "Column 3", "y");
        assertThat(result.warning()).contains("'x (#1)'");
    }

    @Test
    void takesADataFramesIndexForNoSignal() {
        assertThat(read.of(",x\n0,1.5\n1,2.5\n").column("Column 1")).containsExactly("0", "1");
    }

    @Test
    void readsAHeaderWithoutRows() {
        Read.Result result = read.of("Time;Flow\n");
        assertThat(result.names()).containsExactly("Time", "Flow");
        assertThat(result.column("Flow")).isEmpty();
    }

    @Test
    void keepsFirstRowsThatLackValues() {
        assertThat(read.of("x,y\nNA,NA\n,2\n3,4\n5,6\n").column("y")).containsExactly(null, 2L, 4L, 6L);
    }

    @Test
    void neverTakesARowWithAWordForTheHeader() {
        assertThatThrownBy(() -> read.of("x,y\n1,Bad\n2,3\n4,5\n6,7\n")).hasMessageContaining("'Bad' on line 2");
        assertThatThrownBy(() -> read.of("x\nBad\n2\n4\n6\n"))
                .hasMessageContainingAll("'Bad' on line 2", "--header-line");
        assertThat(read.of("Title\n\nx\n(bar)\n2\n4\n6\n8\n").column("x")).containsExactly(2L, 4L, 6L, 8L);
    }

    @Test
    void keepsAGroupCalledTotal() {
        assertThat(read.of("Site,Time,x\nA,2025-03-01,1\nTotal,2025-03-01,3\n").column("x"))
                .containsExactly(1L, 3L);
    }

    @Test
    void leavesOutATotalBelowATableWithoutTime() {
        Read.Result result = read.of("Site,x\nA,1\nB,2\nC,3\nTotal,6\n");
        assertThat(result.column("x")).containsExactly(1L, 2L, 3L);
        assertThat(result.warning()).contains("'Total' on line 5");
        assertThat(read.of("Site,x\nA,1\nTotal,1\nA,2\nTotal,2\n").column("x")).containsExactly(1L, 1L, 2L, 2L);
    }

    @Test
    void warnsOfEmptyRowsWhereNoDateShowsTheGap() {
        Read.Result result = read.of("x\n1\n\n\"\"\n3\n\n");
        assertThat(result.column("x")).containsExactly(1L, null, 3L);
        assertThat(result.warning()).startsWith("1 empty row").contains("line 3", "--keep-empty-rows");
        read.keepEmptyRows = true;
        assertThat(read.of("x\n\n1\n\n3\n").column("x")).containsExactly(null, 1L, null, 3L);
    }

    @Test
    void takesEmptyCellsForAStepWithoutReadingsUnlessThereIsATime() {
        assertThat(read.of("x,y\n1,5\n,\n\n3,4\n,\n,\n").column("x")).containsExactly(1L, null, 3L);
        Read.Result counted = read.of("t,x\n1,5\n2,4\n,\n3,7\n4,4\n5,6\n");
        assertThat(counted.column("t")).containsExactly(1L, 2L, 3L, 4L, 5L);
        assertThat(counted.warning()).isEmpty();
    }

    @Test
    void fillsShortRowsAndSaysSo() {
        Read.Result result = read.of(CLEAN + "2025-03-05,A\n");
        assertThat(result.column("Flow")).containsExactly(1.5, -2.25, 1200.5, 4.5, null);
        assertThat(result.warning()).contains("fewer cells", "line 6");
    }

    @Test
    void refusesLongRows() {
        assertThatThrownBy(() -> read.of(CLEAN + "2025-03-05,A,1,5\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("Line 6 has 4 cells", "line 1 has 3", "--delimiter");
        assertThatThrownBy(() -> read.of(CLEAN.replace('.', ','))).hasMessageContaining("Line 2 has 4 cells");
    }

    @Test
    void refusesOrReportsStrayQuotes() {
        String open = CLEAN.replaceFirst(",B,", ",\"B,");
        assertThatThrownBy(() -> read.of(open)).hasMessageContainingAll("line 3", "--no-quotes");
        assertThat(read.of(CLEAN.replace(",B,", ",\",")).warning()).contains("whole rows", "--no-quotes");
        read.quotes = false;
        assertThat(read.of(open).column("Pump")).containsExactly("A", "\"B", "A", "B");
    }

    @Test
    void keepsDelimitersQuotesAndLineBreaksInCells() {
        String text = "t,x,note\n1,2,\"a, \"\"b\"\"\"\n2,3,\"c\nd\"\n3,4,\" e\"\n";
        Read.Result result = read.of(text);
        assertThat(result.column("note")).containsExactly("a, \"b\"", "c\nd", " e");
        assertThat(result.written()).isEqualTo(text);
    }

    @Test
    void refusesWhatPassesTheLimits() {
        assertThatThrownBy(() -> read.of("1,".repeat(Limits.COLUMNS) + "1\n"))
                .hasMessageContaining("limit for columns");
        for (String rows : List.of(ROWS, ROWS.repeat(5_000))) {
            assertThatThrownBy(() -> read.of(HEADER + rows + "2025-03-05," + "a".repeat(3_000_000) + ",1\n"))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("characters, which is the limit");
        }
    }

    @Test
    void refusesAnEmptyFile() {
        assertThatThrownBy(() -> read.of(" \n\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("empty");
    }
}
