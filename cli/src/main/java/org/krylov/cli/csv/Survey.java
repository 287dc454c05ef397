package org.krylov.cli.csv;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.krylov.cli.csv.Records.Role;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.run.Warnings.Topic;

/** The first pass over a file: it counts the rows, checks their shape and shows each column its cells. */
final class Survey {
    private static final Topic ASIDES = new Topic(
            1,
            "1 remark, total or repeated header is left out ({first}).",
            "{n} remarks, totals or repeated headers are left out (first: {first}).");
    private static final Topic SHORT = new Topic(
            2,
            "1 row has fewer cells than the header, so its last ones count as missing ({first}).",
            "{n} rows have fewer cells than the header, so their last ones count as missing (first: {first}).");
    private static final Topic BLANKS = new Topic(
            3,
            "1 empty row is left out ({first}). If it is a missing reading, add --keep-empty-rows.",
            "{n} empty rows are left out (first: {first}). If they are missing readings, add --keep-empty-rows.");
    private static final Topic SWALLOWED = new Topic(
            4,
            "A cell in quotes seems to hold whole rows ({first}). If the quotes are strays, add --no-quotes.",
            "{n} cells in quotes seem to hold whole rows (first: {first}). If the quotes are strays, add --no-quotes.");
    private static final int ROWS_PER_REPORT = 1 << 14;

    private final Source source;
    private final ColumnSurvey[] columns;
    private final CellCount asides = new CellCount();
    private final CellCount swallowed = new CellCount();
    private final CellCount shortRows = new CellCount();
    private final CellCount blanks = new CellCount();
    private final int named;
    private long innerBlanks;
    private long rows;
    private boolean holes;
    private long holesBefore;
    private long totals;
    private long lastRowTotal;

    Survey(Source source, Monitor monitor) {
        this.source = source;
        NumberText number = new NumberText();
        Words words = new Words(source.settings().missing());
        columns = Stream.generate(() -> new ColumnSurvey(number, words))
                .limit(source.header().width())
                .toArray(ColumnSurvey[]::new);
        List<String> names = source.header().cells();
        named = names.isEmpty()
                ? columns.length
                : IntStream.range(0, names.size())
                        .map(column -> names.get(column).isEmpty() ? 0 : column + 1)
                        .max()
                        .orElse(0);
        Records records = new Records(source);
        Cells cells = records.cells();
        boolean labelled = !source.header().hasDates() && !source.header().holdsValues(0);
        for (Role role = records.next(); role != Role.END; role = records.next()) {
            if (role != Role.ROW) {
                (role == Role.BLANK ? blanks : asides).add(cells, cells.firstFilled());
                holes |= role == Role.BLANK && rows > 0 && records.hasAllCells();
                continue;
            }
            see(cells);
            holesBefore = holes ? cells.line() : 0;
            boolean total = labelled && records.isTotal();
            totals += total ? 1 : 0;
            lastRowTotal = total ? cells.line() : 0;
            if (++rows % ROWS_PER_REPORT == 0) {
                monitor.checkCancelled();
                monitor.progress(records.done(), "Checking the file");
            }
        }
    }

    long rows() {
        return rows;
    }

    /**
     * The last row is a total if it is the only one called so. Empty cells between the rows are a step without readings,
     * unless the table has a time, which such a step would still have.
     */
    Source.Ending ending() {
        return new Source.Ending(
                totals == 1 && rows > 1 ? lastRowTotal : 0, source.header().hasTime() ? 0 : holesBefore);
    }

    /** The columns, but for those at the end that have neither a name nor a cell. */
    List<ColumnSurvey> columns() {
        int width = columns.length;
        int least = source.header().cells().isEmpty() ? 1 : named;
        while (width > least && columns[width - 1].isEmpty()) {
            width--;
        }
        return List.of(columns).subList(0, width);
    }

    /** The decimal mark, if the columns that show one all show the same. */
    Optional<Character> mark() {
        List<Character> marks = Stream.of(columns)
                .flatMap(column -> column.shownMark().stream())
                .distinct()
                .toList();
        return marks.size() == 1 ? Optional.of(marks.get(0)) : Optional.empty();
    }

    /** The mark that most columns show. If none does, semicolons speak for the comma, unless some number has a point. */
    char likeliestMark() {
        int lead = Stream.of(columns)
                .flatMap(column -> column.shownMark().stream())
                .mapToInt(mark -> mark == ',' ? 1 : -1)
                .sum();
        if (lead != 0) {
            return lead > 0 ? ',' : '.';
        }
        char delimiter = source.dialect().delimiter();
        return Stream.of(columns)
                .flatMap(column -> column.assumedMark(delimiter).stream())
                .findFirst()
                .orElse(delimiter == ';' ? ',' : '.');
    }

    void report(Warnings warnings) {
        asides.report(ASIDES, warnings);
        swallowed.report(SWALLOWED, warnings);
        warnings.add(SHORT, shortRows.count(), 0, () -> "line " + shortRows.line());
        // Where no time shows the gap, leaving a row out moves all later ones.

        warnings.add(BLANKS, source.header().hasTime() ? 0 : innerBlanks, 0, () -> "line " + blanks.line());
    }

    private void see(Cells cells) {
        if (cells.reach() > columns.length) {
            throw new InputException("Line " + cells.line() + " has " + cells.reach() + " cells, but "
                    + source.header().origin() + " " + columns.length + ", when cut at "
                    + Dialect.nameOf(source.dialect().delimiter())
                    + ". Put quotes around cells that hold the delimiter, or set"
                    + " --delimiter or --header-line.");
        }
        if (cells.count() < named && !cells.isBlank()) {
            shortRows.add(cells, 0);
        }
        innerBlanks = blanks.count();
        for (int column = 0; column < cells.reach(); column++) {
            columns[column].see(cells, column);
            if (cells.hasQuotes() && holdsRows(cells, column)) {
                swallowed.add(cells, column);
            }
        }
    }

    /** Two stray quotes make one cell of all between them. It then has a line break, and a row's worth of delimiters. */
    private boolean holdsRows(Cells cells, int cell) {
        boolean broken = false;
        int delimiters = 0;
        for (int i = cells.start(cell); i < cells.end(cell); i++) {
            char next = cells.chars()[i];
            broken |= next == '\n' || next == '\r';
            delimiters += next == source.dialect().delimiter() ? 1 : 0;
        }
        return broken && delimiters >= columns.length - 1;
    }
}
