package org.krylov.cli.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.krylov.cli.xlsx.Book;
import org.krylov.cli.xlsx.Book.Formatted;
import org.krylov.cli.xlsx.Book.Raw;
import org.krylov.run.InputException;

class WorkbookTest {
    private final Read read = new Read();
    private final Book book = new Book().sheet("Data");

    private Read.Result result() {
        return read.of(book.bytes());
    }

    private List<Object> column(Object format, double... values) {
        book.sheet("Data").row("t", "x");
        Arrays.stream(values).forEach(value -> book.row(new Formatted(value, format), 1));
        return result().column("t");
    }

    @Test
    void findsTheTableBelowATitleAndBesideEmptyColumns() {
        book.row().row(null, "Pumps, March").row().row(null, "Day", "Site", null, "Flow_x000D_\nl/s", "On");
        book.row(null, new Formatted(45717, 14), "Köln, Süd", null, new Raw("><v>21.399999999999999</v>"), true);
        book.row(null, new Formatted(45718, 14), "=1+1", null, -2, false);
        book.row(null, new Formatted(45719, 14), "two\nlines");
        book.row(null, "Total", null, null, 19.4);
        Read.Result result = result();
        assertThat(result.written())
                .isEqualTo("Day,Site,Flow l/s,On\n2025-03-01,\"Köln, Süd\",21.4,true\n2025-03-02,'=1+1,-2,false\n"
                        + "2025-03-03,\"two\nlines\",,\n");
        assertThat(result.warning()).contains("taken from line 4", "'Total'").doesNotContain("fewer cells", "sheet");
        read.headerLine = OptionalInt.of(4);
        assertThat(result().column("Flow l/s")).containsExactly(21.4, -2.0, null);
    }

    @Test
    void readsDatesInBothSystems() {
        assertThat(column(14, 59, 61, 45717)).containsExactly("1900-02-28", "1900-03-01", "2025-03-01");
        book.from1904 = true;
        assertThat(column(14, 0, 44255)).containsExactly("1904-01-01", "2025-03-01");
    }

    @Test
    void spellsAColumnsTimesAlikeWhateverTheFormatShows() {
        assertThat(column(14, 45717, 45717.5)).containsExactly("2025-03-01 00:00:00", "2025-03-01 12:00:00");
        assertThat(column("h:mm", 45717.25, 45718)).containsExactly("2025-03-01 06:00:00", "2025-03-02 00:00:00");
        assertThat(column(21, 0, 0.75)).containsExactly("00:00:00", "18:00:00");
        assertThat(column(46, 0.5, 1.5)).containsExactly(0.5, 1.5);
    }

    @Test
    void keepsMillisecondsButNotTheDriftOfAddedHours() {
        assertThat(column(22, 45717, 45717 + 0.1 / 86_400))
                .containsExactly("2025-03-01 00:00:00.000", "2025-03-01 00:00:00.100");
        assertThat(column(22, 45717.958333333, 45717.99999994))
                .containsExactly("2025-03-01 23:00:00", "2025-03-02 00:00:00");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "dd\\.mm\\.yyyy;@|2025-03-01",
                "[$-F800]dddd, mmmm dd, yyyy|2025-03-01",
                "MMMM|2025-03-01",
                "31|2025-03-01",
                "0.0 \"days\"|45717",
                "#,##0_);[Red](#,##0)|45717",
                "0\\ \\m|45717",
                "[$USD] 0.00E+00|45717",
                "General|45717"
            })
    void tellsDatesFromNumbersByTheirFormat(String format, String spelt) {
        assertThat(column(format.equals("31") ? (Object) 31 : format, 45717).get(0))
                .hasToString(spelt);
    }

    @Test
    void takesTheResultsOfFormulas() {
        book.row("t", "x", "Site");
        book.row(1, new Raw("><f>A2*2.5</f><v>2.5</v>"), new Raw(" t='str'><f>Z1</f><v>North</v>"));
        book.row(2, new Raw(" t='e'><f>1/0</f><v>#DIV/0!</v>"), new Raw(" t='inlineStr'><is><t>South</t></is>"));
        book.row(3, new Raw(" t='str'><f>IF(Z1,1,\"\")</f><v></v>"), "South");
        book.row(4, new Raw("><f>A5*2.5</f><v/>"), "South");
        Read.Result result = result();
        assertThat(result.column("x")).containsExactly(2.5, null, null, null);
        assertThat(result.column("Site")).startsWith("North", "South");
        assertThat(result.warning())
                .startsWith("1 formula has no stored result")
                .contains("cell B5");
    }

    @Test
    void neverTakesATypedNumbersPointForThousands() {
        book.row("typed", "text").row(1.234, "1,5").row(950, "2,25");
        assertThat(result().cells()).containsExactly(List.of(1.234, 950.0), List.of(1.5, 2.25));
        book.row("3,5", "1");
        assertThatThrownBy(this::result).hasMessageContainingAll("'3,5' on line 4", "--decimal");
        read.decimal = Optional.of(ReadSettings.Decimal.COMMA);
        assertThat(result().column("typed")).containsExactly(1.234, 950.0, 3.5);
    }

    @Test
    void readsTheFirstSheetThatIsShownOrTheChosenOne() {
        Book two = new Book()
                .sheet("hidden")
                .row("x")
                .row(0)
                .sheet("March")
                .row("x")
                .row(3);
        byte[] bytes = two.sheet("April ").row("x").row(4).sheet("Blank").bytes();
        assertThat(read.of(bytes).column("x")).containsExactly(3L);
        assertThat(read.of(bytes).warning()).contains("'March', is read", "--sheet: 'April ', 'Blank'");
        read.sheet = Optional.of("april");
        assertThat(read.of(bytes).column("x")).containsExactly(4L);
        assertThat(read.of(bytes).warning()).isEmpty();
        read.sheet = Optional.of("May");
        assertThatThrownBy(() -> read.of(bytes)).hasMessageContainingAll("no sheet 'May'", "'March'");
        assertThatThrownBy(() -> read.of("x\n1\n")).hasMessageContaining("Leave out --sheet");
        read.sheet = Optional.of("Blank");
        assertThatThrownBy(() -> read.of(bytes)).hasMessageContainingAll("'Blank'", "is empty", "'March'");
    }

    @Test
    void saysWhatToDoWithOtherWorkbooks() {
        String compound = "\u00d0\u00cf\21\u00e0\u00a1\u00b1\32\u00e1" + "\0".repeat(2_000);
        String encrypted = compound + new String("EncryptedPackage".getBytes(UTF_16LE), ISO_8859_1);
        assertThatThrownBy(() -> read.of(compound.getBytes(ISO_8859_1))).hasMessageContainingAll(".xls ", "as .xlsx");
        assertThatThrownBy(() -> read.of(encrypted.getBytes(ISO_8859_1))).hasMessageContaining("password");
        assertThatThrownBy(() -> read.of(Book.zip(Map.of("content.xml", "<a/>"))))
                .hasMessageContaining("such as .ods");
    }

    @Test
    void refusesWhatUnpacksPastTheLimitAlsoIfItsSizeIsFalse() {
        book.row("x").row(1).parts.put("xl/last.xml", " ".repeat(50 << 20));
        byte[] bytes = book.bytes();
        assertThatThrownBy(() -> read.of(bytes)).hasMessageContaining("100 times its size");
        int lastEntry = new String(bytes, ISO_8859_1).lastIndexOf("PK\1\2");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(lastEntry + 24, 1_000);
        assertThatThrownBy(() -> read.of(bytes)).hasMessageContaining("damaged");
    }

    @Test
    void refusesAFewCellsThatSpanAVastArea() {
        book.parts.put(
                "xl/s1.xml", "<worksheet><sheetData><row r='2000000000'><c><v>1</v></c></row></sheetData></worksheet>");
        assertThatThrownBy(this::result).hasMessageContaining("100 times its size");
    }

    @Test
    void answersAnyDamageWithTheRightTableOrARefusal() {
        byte[] clean = book.row("t", "x").row(new Formatted(45717, 14), 1.5).bytes();
        Random random = new Random(1);
        int refusals = 0;
        for (int trial = 0; trial < 200; trial++) {
            byte[] bytes = Arrays.copyOf(clean, trial % 4 == 0 ? 5 + random.nextInt(clean.length - 5) : clean.length);
            bytes[4 + random.nextInt(bytes.length - 4)] ^= (byte) (1 + random.nextInt(255));
            try {
                assertThat(read.of(bytes).written()).isEqualTo("t,x\n2025-03-01,1.5\n");
            } catch (InputException refusal) {
                assertThat(refusal.getMessage()).doesNotContain("Exception");
                refusals++;
            }
        }
        assertThat(refusals).isGreaterThan(100);
    }
}
