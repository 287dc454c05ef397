package org.krylov.cli.csv;

import java.util.Optional;
import java.util.regex.Pattern;
import org.krylov.run.InputException;
import org.krylov.run.Warnings;
import org.krylov.run.Warnings.Topic;
import org.krylov.table.ColumnType;

/** Sees every cell of a column, and then says how it is to be read. */
final class ColumnSurvey {
    private static final Topic WORDS = new Topic(
            5,
            "1 word among numbers counts as missing ({first}).",
            "{n} words among numbers count as missing (first: {first}).");
    private static final Topic PARTLY_NUMBERS = new Topic(
            6,
            "Column {first} holds more words than numbers and is no signal. To use it, add --words-as-missing.",
            "{n} columns hold more words than numbers and are no signals (first: {first}). To use them, add"
                    + " --words-as-missing.");
    private static final Topic ASSUMED_MARK = new Topic(
            7,
            "In column {first}. If that is wrong, set --decimal.",
            "The decimal mark is unclear in {n} columns. In {first}. If that is wrong, set --decimal.");

    /** A column of text with a smaller share of numbers is not worth a warning. */
    private static final double NOTABLE_SHARE = 0.1;

    private static final Pattern ADDRESS = Pattern.compile("((1?\\d?\\d|2[0-4]\\d|25[0-5])(\\.(?!$)|$)){4}");

    private static final int LAST_LIKELY_HEADER = 30;
    private static final int MOST_HEADER_LINES = 3;

    private final NumberText number;
    private final Words words;
    private final CellCount others = new CellCount();
    private final CellCount booleans = new CellCount();
    private final CellCount pointOnly = new CellCount();
    private final CellCount commaOnly = new CellCount();
    private final CellCount either = new CellCount();
    private long unmarked;
    private long addresses;
    private long missingWords;
    private boolean eitherHasComma;
    private boolean pointFractions;
    private boolean commaFractions;
    private boolean anyComma;
    private boolean respelt;

    private String unit = "";

    /** A group's name comes in row after row, and is looked up once. */
    private String lastOther = "";

    ColumnSurvey(NumberText number, Words words) {
        this.number = number;
        this.words = words;
    }

    void see(Cells cells, int cell) {
        int start = cells.start(cell);
        int end = cells.end(cell);
        if (start == end) {
            return;
        }
        if (words.isChosenMissing(cells, cell)) {
            missingWords++;
            return;
        }
        boolean point = number.read(cells.chars(), start, end, '.') && hasUsualUnit();
        boolean fraction = !number.isInteger();
        pointFractions |= point && fraction;
        respelt |= point && number.isRespelt();
        if (point && !number.isMarked()) {
            unmarked++;
            commaFractions |= fraction;
            return;
        }
        boolean comma =
                !(point && number.isSurelyFraction()) && number.read(cells.chars(), start, end, ',') && hasUsualUnit();
        if (comma) {
            commaFractions |= !number.isInteger();
            anyComma |= !number.isInteger();
            eitherHasComma |= point && !fraction;
            if (addresses == numbers() && ADDRESS.matcher(cells.text(cell)).matches()) {
                addresses++;
            }
            (point ? either : commaOnly).add(cells, cell);
        } else if (point) {
            pointOnly.add(cells, cell);
        } else {
            seeWord(cells, cell);
        }
    }

    boolean isEmpty() {
        return numbers() + missingWords + others.count() + booleans.count() == 0;
    }

    /** The decimal mark that the column's own cells show, if it holds numbers. */
    Optional<Character> shownMark() {
        return pointOnly.count() == commaOnly.count() || others.count() > numbers() || holdsAddresses()
                ? Optional.empty()
                : Optional.of(pointOnly.count() > commaOnly.count() ? '.' : ',');
    }

    /** The decimal mark that is taken where numbers such as 1,234 could have either. */
    Optional<Character> assumedMark(char delimiter) {
        return either.count() == 0 ? Optional.empty() : Optional.of(eitherHasComma && delimiter != ',' ? ',' : '.');
    }

    /**
     * @param certainMark the decimal mark, where the user or a workbook tells it
     * @param fileMark the decimal mark that the file's other columns agree on
     */
    ColumnFormat format(
            String name,
            Use use,
            Optional<Character> certainMark,
            Optional<Character> fileMark,
            Source source,
            Warnings warnings) {
        if (use == Use.TEXT) {
            return ColumnFormat.LABELS;
        }
        if ((isEmpty() || holdsAddresses()) && use != Use.NUMBERS) {
            return ColumnFormat.TEXT;
        }
        ReadSettings settings = source.settings();
        char delimiter = source.dialect().delimiter();
        Optional<Character> known = certainMark.or(this::shownMark).or(() -> fileMark);
        char mark = known.or(() -> assumedMark(delimiter)).orElse('.');
        boolean logical = booleans.count() > 0 && numbers() == 0;
        CellCount otherMark = mark == '.' ? commaOnly : pointOnly;
        CellCount strays = logical ? others : others.plus(booleans);
        long values = logical ? booleans.count() : numbers();
        // Codes such as 10.100.200 look like thousands, which a file with commas would not write so.
        boolean dotted = mark == ','
                && delimiter == ','
                && !anyComma
                && settings.decimal().isEmpty();
        boolean lenient = settings.wordsAsMissing() && use != Use.ANY && values > 0;
        if (use != Use.NUMBERS && ((strays.count() > values && !lenient) || (dotted && commaOnly.count() > 0))) {
            boolean notable = use == Use.SIGNAL_IF_NUMBERS && values > NOTABLE_SHARE * strays.count() && !dotted;
            warnings.add(PARTLY_NUMBERS, notable ? 1 : 0, strays.line(), () -> Warnings.quote(name));
            return ColumnFormat.TEXT;
        }
        boolean open = known.isEmpty() && either.count() > 0 && (eitherHasComma || delimiter != ',');
        Optional<String> fault = fault(name, lenient ? new CellCount() : strays, otherMark, open, values);
        if (fault.isPresent()) {
            if (use == Use.ANY) {
                return ColumnFormat.TEXT;
            }
            throw new InputException(fault.get());
        }
        strays.report(WORDS, warnings);
        if (open && use != Use.ANY && (eitherHasComma || delimiter == ';')) {
            String reading = eitherHasComma == (mark == ',') ? "a fraction" : "thousands";
            warnings.add(
                    ASSUMED_MARK,
                    1,
                    0,
                    () -> Warnings.quote(name) + ", " + either.example() + " is read as " + reading);
        }
        boolean fractions = values == 0 || (mark == '.' ? pointFractions : commaFractions);
        ColumnType numeric = fractions ? ColumnType.NUMBER : ColumnType.INTEGER;
        return new ColumnFormat(logical ? ColumnType.BOOLEAN : numeric, mark, unit, respelt || mark == ',');
    }

    /** @param open whether the decimal mark is unknown. That changes only the unit, unless some numbers have no mark. */
    private Optional<String> fault(String name, CellCount strays, CellCount otherMark, boolean open, long values) {
        String column = "Column " + Warnings.quote(name);
        if (values == 0 && strays.count() > 0) {
            return Optional.of(column + " must hold numbers, but holds text such as " + strays.example() + ".");
        }
        if (strays.count() > 0) {
            return Optional.of(column + " holds numbers, but also " + strays.example()
                    + (strays.count() == 1 ? "" : " and " + (strays.count() - 1) + " more such cells")
                    + ". Correct the file, add --words-as-missing, or leave the column out with --exclude."
                    + (strays.count() <= MOST_HEADER_LINES && strays.line() <= LAST_LIKELY_HEADER
                            ? " If that line holds the column names, set --header-line."
                            : ""));
        }
        if (otherMark.count() > 0) {
            return Optional.of(column + " has " + otherMark.example() + ", but its decimal mark is taken to be the "
                    + (otherMark == commaOnly ? "point" : "comma") + ". Use one mark throughout, or check --decimal.");
        }
        if (open && unmarked > 0) {
            return Optional.of(column + " is ambiguous: " + either.example()
                    + " may be a fraction or thousands. Add --decimal point or --decimal comma.");
        }
        return Optional.empty();
    }

    private void seeWord(Cells cells, int cell) {
        if (!Words.mayBeKnown(cells, cell)) {
            others.add(cells, cell);
            return;
        }
        String text = cells.text(cell);
        if (text.equals(lastOther)) {
            others.add(cells, cell);
        } else if (words.isMissing(text)) {
            missingWords++;
        } else if (Words.isBoolean(text)) {
            booleans.add(cells, cell);
        } else {
            others.add(cells, cell);
            lastOther = text;
        }
    }

    /** Among numbers in kW, one in MW is a word. */
    private boolean hasUsualUnit() {
        if (!number.unit().isEmpty() && numbers() == 0) {
            unit = number.unit();
        }
        return number.unit().isEmpty() || number.unit().equals(unit);
    }

    /** Beside decimal commas, 192.168.100.101 looks like a number. Real ones seldom keep all four parts below 256. */
    private boolean holdsAddresses() {
        return addresses > 0 && addresses == numbers();
    }

    private long numbers() {
        return unmarked + either.count() + pointOnly.count() + commaOnly.count();
    }
}
