package org.krylov.cli.csv;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.krylov.cli.csv.Words.Kind;
import org.krylov.run.Warnings;

/** Finds the column names among a file's first lines: below a title, above a row of units, or nowhere. */
final class Header {
    private static final int MOST_UNIT_ROWS = 3;
    private static final int FEWEST_COUNTED = 5;
    private static final Pattern PERIOD = Pattern.compile("((?:19|20)\\d\\d)(0[1-9]|1[0-2])?");
    private static final Pattern UNIT = Pattern.compile(
            "[\\[(].*[\\])]|\\S{0,4}[°%/²³µ℃]\\S{0,4}|-|(?i:y+\\W?mm.*|dd\\W?mm.*"
                    + "|hh:mm.*|utc|m?s|sec|min|h|m?bar|[hkm]?pa|psi|[km]?wh?|[km]?[vag]|[km]?hz|[ckm]?m|rpm|ppm|db|deg ?[cf]?|[ck])");

    private final List<Line> lines;
    private final int width;
    private final List<Kind> kinds = new ArrayList<>();
    private final int position;
    private final int firstRow;
    private final List<String> cells;
    private final boolean found;

    /** @param chosenLine as in {@link ReadSettings}; the sample starts there */
    Header(Sample sample, OptionalInt chosenLine) {
        lines = sample.lines();
        width = sample.width();
        List<Line> body = sample.body();
        for (int column = 0; column < width; column++) {
            kinds.add(usualKind(body, column));
        }
        int data = IntStream.range(0, lines.size())
                .filter(i -> isData(lines.get(i)))
                .findFirst()
                .orElse(-1);
        found = chosenLine.isEmpty();
        position = found ? find(data) : chosenLine.getAsInt() == 0 ? -1 : 0;
        int row = position + 1;
        while (position >= 0 && row < data && row <= position + MOST_UNIT_ROWS && isUnits(lines.get(row))) {
            row++;
        }
        firstRow = position < 0 ? Math.max(0, data) : row;
        cells = position < 0 ? List.of() : uncommented(lines.get(position).cells(), sample.dialect());
    }

    /** The names as they are spelt; none if there is no header. */
    List<String> cells() {
        return cells;
    }

    int width() {
        return position < 0 ? width : cells.size();
    }

    /** What the column usually holds. */
    Kind kind(int column) {
        return column < width ? kinds.get(column) : Kind.MISSING;
    }

    boolean holdsValues(int column) {
        return kind(column) == Kind.NUMBER || kind(column) == Kind.DATE;
    }

    boolean hasDates() {
        return kinds.contains(Kind.DATE);
    }

    /** Whether some column holds dates, or numbers that run one way as a counter's do. */
    boolean hasTime() {
        return hasDates() || valueColumns().anyMatch(this::runsOneWay);
    }

    /** Where the width was taken from, for a message. */
    String origin() {
        return position < 0
                ? "the first rows have"
                : "the header on line " + lines.get(position).number() + " has";
    }

    /** How many lines precede the table. They need not be well-formed. */
    int titleLines() {
        return (int) lines.get(position < 0 ? firstRow : position).number() - 1;
    }

    /** The line on which the last record of names or units starts; 0 if there is none. */
    long lastLine() {
        return position < 0 ? 0 : lines.get(firstRow - 1).number();
    }

    void report(Warnings warnings) {
        if (position < 0 && found) {
            warnings.add("The table starts with values, so its columns are named 'Column 1' and so on."
                    + " If those values are the names, set --header-line.");
        }
        if (position > 0) {
            warnings.add("The column names are taken from line "
                    + lines.get(position).number()
                    + ", and the text above it is left out. If that is wrong, set --header-line.");
        }
        if (position >= 0 && firstRow > position + 1) {
            warnings.add("Line " + lines.get(position + 1).number() + " holds no values. It is taken for units, and"
                    + " the rows start after line " + lastLine() + ".");
        }
    }

    private static Kind usualKind(List<Line> body, int column) {
        int[] counts = new int[Kind.values().length];
        body.forEach(line -> counts[line.kind(column).ordinal()]++);
        counts[Kind.MISSING.ordinal()] = 0;
        Kind usual = Kind.MISSING;
        for (Kind kind : Kind.values()) {
            usual = counts[kind.ordinal()] > counts[usual.ordinal()] ? kind : usual;
        }
        return usual;
    }

    /** Of the lines above the data, the one with the most names; the last of equals, unless it holds units. */
    private int find(int data) {
        if (data == 0) {
            return isNumbering(lines.get(0)) ? 0 : -1;
        }
        int best = 0;
        for (int i = 1; i < (data < 0 ? lines.size() : data); i++) {
            Line line = lines.get(i);
            Line rival = lines.get(best);
            boolean spans = !rival.cell(width - 1).isEmpty();
            // In a single column, a word right below another may as well be a faulty reading.
            boolean doubtful = width == 1 && line.number() == rival.number() + 1 && !rival.isRemark();
            if (spans && (startsWithValue(line) || data < 0 || doubtful)) {
                break;
            }
            int lead = weight(line) - weight(rival);
            if (lead >= 0 && !(spans && readsAsUnits(line))) {
                best = i;
            }
        }
        return best;
    }

    private boolean runsOneWay(int column) {
        NumberText number = new NumberText();
        double[] values = lines.stream()
                .skip(firstRow)
                .map(line -> line.cell(column))
                .filter(cell -> number.read(cell, '.') || number.read(cell, ','))
                .mapToDouble(cell -> number.value())
                .toArray();
        double net = IntStream.range(1, values.length)
                .mapToDouble(i -> Math.signum(values[i] - values[i - 1]))
                .sum();
        return width > 1 && values.length >= FEWEST_COUNTED && Math.abs(net) == values.length - 1;
    }

    private int weight(Line line) {
        return IntStream.range(0, width)
                .map(column -> line.cell(column).isEmpty() ? 0 : line.kind(column) == Kind.WORD ? 2 : 1)
                .sum();
    }

    private boolean isData(Line line) {
        return values(line) > 0
                && misfits(line) == 0
                && !namesTimes(line)
                && (width == 1 || line.filled().size() > 1);
    }

    /** Whether columns of numbers are headed by dates, or by years or months such as 202503 that follow one another. */
    private boolean namesTimes(Line line) {
        int[] columns = IntStream.range(0, width)
                .filter(column -> kind(column) == Kind.NUMBER)
                .toArray();
        long dates = IntStream.of(columns)
                .filter(column -> line.kind(column) == Kind.DATE)
                .count();
        int[] periods = IntStream.of(columns)
                .mapToObj(column -> PERIOD.matcher(line.cell(column)))
                .filter(Matcher::matches)
                .mapToInt(period -> period.group(2) == null
                        ? Integer.parseInt(period.group(1))
                        : 12 * Integer.parseInt(period.group(1)) + Integer.parseInt(period.group(2)))
                .toArray();
        boolean consecutive =
                IntStream.range(1, periods.length).allMatch(i -> Math.abs(periods[i] - periods[i - 1]) == 1);
        long times = dates + (consecutive ? periods.length : 0);
        return times > 1 && 2 * times > columns.length;
    }

    private boolean isUnits(Line line) {
        boolean dashes = !line.filled().isEmpty() && line.filled().stream().allMatch("-"::equals);
        return dashes || (values(line) == 0 && misfits(line) > 0 && (width > 1 || readsAsUnits(line)));
    }

    private boolean startsWithValue(Line line) {
        return valueColumns().limit(1).anyMatch(line::hasValue);
    }

    private long values(Line line) {
        return valueColumns().filter(line::hasValue).count();
    }

    private long misfits(Line line) {
        return valueColumns().filter(column -> line.kind(column) == Kind.WORD).count();
    }

    private IntStream valueColumns() {
        return IntStream.range(0, width).filter(this::holdsValues);
    }

    private static boolean readsAsUnits(Line line) {
        List<String> filled = line.filled();
        return 2 * filled.stream().filter(UNIT.asMatchPredicate()).count() >= filled.size()
                || 2 * new HashSet<>(filled).size() <= filled.size();
    }

    /** 0, 1, 2 and so on, which is how data frames name columns that have no names. */
    private static boolean isNumbering(Line line) {
        List<String> filled = line.filled();
        return filled.size() > 1
                && IntStream.range(0, filled.size()).allMatch(i -> filled.get(i).equals(Integer.toString(i)));
    }

    /** Where spaces separate the names, the sign that makes a comment of them is no name. */
    private static List<String> uncommented(List<String> cells, Dialect dialect) {
        List<String> names = new ArrayList<>(cells);
        if (dialect.delimiter() == ' ' && names.size() > 1 && names.get(0).equals("#")) {
            names.remove(0);
        }
        return names;
    }
}
