package org.krylov.cli.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.krylov.cli.csv.ReadSettings.Decimal;
import org.krylov.run.InputException;

/** Numbers, missing values and words. */
class CellsTest {
    private final Read read = new Read();

    private Read.Result column(char delimiter, String... cells) {
        StringBuilder text = new StringBuilder("t" + delimiter + "x\n");
        for (int row = 0; row < cells.length; row++) {
            text.append(row).append(delimiter).append('"').append(cells[row]).append("\"\n");
        }
        return read.of(text.toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "1,234.5|1234.5",
                "1.234,5|1234.5",
                "1 234,5|1234.5",
                "1\u202f234.5|1234.5",
                "1'234.5|1234.5",
                "12,34,567.5|1234567.5",
                "0,125|0.125",
                "1234,567|1234.567",
                "+.5|0.5",
                "5.|5",
                "1,5E-3|0.0015",
                "−2.5|-2.5",
                "(2.5)|-2.5",
                "2.5-|-2.5",
                "１２.５|12.5",
                "-$1,200.50|-1200.5",
                "2,5 €|2.5",
                "12.5%|12.5",
                "2.5 m³/h|2.5",
                "21.5°C|21.5",
                "4.9E-324|4.9E-324",
                "0.30000000000000004|0.30000000000000004"
            })
    void readsANumberAsSpreadsheetsShowIt(String cell, double value) {
        assertThat(column(';', cell, cell).column("x")).containsExactly(value, value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1d", "0x1F", "1_000", "1,23,4", "1e", "1.2.3", "(1", "--1", "12 34", "2025-03", "7A", "<0.1"})
    void takesNothingElseForANumber(String cell) {
        assertThatThrownBy(() -> column(',', "1.5", "2.5", cell)).hasMessageContaining("'" + cell + "' on line 4");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " ",
                "NA",
                "n/a",
                "NaN",
                "null",
                "None",
                "#N/A",
                "#DIV/0!",
                "#WERT!",
                "?",
                "-",
                "-Infinity",
                "inf"
            })
    void knowsMissingValues(String cell) {
        Read.Result result = column(',', "1.5", cell, "2.5");
        assertThat(result.column("x")).containsExactly(1.5, null, 2.5);
        assertThat(result.written()).contains("\n1," + cell.strip() + "\n");
    }

    @Test
    void takesTheUsersOwnMissingValues() {
        read.missing = List.of("-999", "Bad Input");
        assertThat(column(',', "1", "-999", "bad input").column("x")).containsExactly(1L, null, null);
    }

    @Test
    void keepsWholeNumbersExact() {
        assertThat(column(',', "1741000000000000001", "-7").column("x")).containsExactly(1741000000000000001L, -7L);
        assertThat(column(',', "9999999999999999999", "1").column("x")).containsExactly(1e19, 1.0);
    }

    @Test
    void readsPlainNumbersToTheLastBit() {
        Random random = new Random(1);
        NumberText number = new NumberText();
        for (int trial = 0; trial < 50_000; trial++) {
            String text = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(19))
                    .toPlainString();
            assertThat(number.read(text, '.') ? number.value() : Double.NaN).isEqualTo(Double.parseDouble(text));
        }
    }

    @Test
    void readsTrueAndFalse() {
        assertThat(column(',', "TRUE", "false", "", "Wahr").column("x")).containsExactly(true, false, null, true);
    }

    @Test
    void looksAtEveryRowBeforeItTypesAColumn() {
        String rows = "t,x\n" + "1,2\n".repeat(50_000);
        assertThat(read.of(rows + "1,2.5\n").column("x")).endsWith(2.0, 2.5);
        assertThatThrownBy(() -> read.of(rows + "1,about 3\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'x'", "'about 3' on line 50002", "--words-as-missing");
    }

    @Test
    void countsWordsAsMissingOnRequest() {
        read.wordsAsMissing = true;
        Read.Result result = column(',', "1", "2", "off", "off", "off", "3");
        assertThat(result.column("x")).containsExactly(1L, 2L, null, null, null, 3L);
        assertThat(result.warning()).contains("3 words", "'off' on line 4");
    }

    @Test
    void leavesAColumnThatIsNotUsedAsText() {
        read.uses = name -> Use.ANY;
        assertThat(column(',', "1", "2", "off").column("x")).containsExactly("1", "2", "off");
    }

    @Test
    void refusesMixedUnitsAndMixedMarks() {
        assertThatThrownBy(() -> column(',', "1 kW", "2 kW", "3 MW")).hasMessageContaining("'3 MW' on line 4");
        assertThatThrownBy(() -> column(';', "1,5", "2,5", "3.5"))
                .hasMessageContainingAll("'3.5' on line 4", "--decimal");
    }

    @Test
    void asksWhereTheMarkIsAmbiguous() {
        assertThatThrownBy(() -> column(';', "950", "1.050")).hasMessageContainingAll("'1.050'", "--decimal");
        assertThatThrownBy(() -> column(',', "950", "1,050")).hasMessageContainingAll("'1,050'", "--decimal");
        read.decimal = Optional.of(Decimal.COMMA);
        assertThat(column(';', "950", "1.050").column("x")).containsExactly(950L, 1050L);
        read.decimal = Optional.of(Decimal.POINT);
        assertThat(column(';', "950", "1.050").column("x")).containsExactly(950.0, 1.05);
    }

    @Test
    void settlesTheMarkByTheOtherColumnsOrTheDelimiter() {
        assertThat(read.of("x;y\n950;0,5\n1.050;1,5\n").column("x")).containsExactly(950L, 1050L);
        assertThat(column(',', "2", "1.125").column("x")).containsExactly(2.0, 1.125);
    }

    @Test
    void warnsWhereTheMarkChangesOnlyTheUnit() {
        Read.Result result = column(';', "7,110", "7,202");
        assertThat(result.column("x")).containsExactly(7.11, 7.202);
        assertThat(result.warning()).contains("'7,110' on line 2 is read as a fraction", "--decimal");
    }

    @Test
    void leavesAddressesAndCodesAsTheyAre() {
        assertThat(column(',', "192.168.100.101", "192.168.100.102").column("x"))
                .startsWith("192.168.100.101");
        assertThat(column(',', "NA", "EU").column("x")).containsExactly("NA", "EU");
        assertThat(column(',', "007", "1.50", "1e3").written()).isEqualTo("t,x\n0,007\n1,1.50\n2,1e3\n");
        read.uses = name -> Use.TEXT;
        assertThat(column(',', "007", "7").column("x")).containsExactly("007", "7");
    }

    @Test
    void takesASpaceThatDoesNotBreakForASpace() {
        assertThat(column(',', "Pump 1", "Pump\u00a01").column("x")).containsExactly("Pump 1", "Pump 1");
    }

    @Test
    void takesBothSpellingsOfAnAccentAsOne() {
        Read.Result result = column(',', "Caf\u00e9", "Cafe\u0301");
        assertThat(result.column("x")).containsExactly("Caf\u00e9", "Caf\u00e9");
        assertThat(result.written()).endsWith("Cafe\u0301\n");
    }
}
