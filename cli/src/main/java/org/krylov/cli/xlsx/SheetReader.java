package org.krylov.cli.xlsx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;

/**
 * Chooses a sheet and streams its rows.
 *
 * @param name the file as a message names it
 */
record SheetReader(String name, Optional<String> wanted, char decimal, Warnings warnings, Monitor monitor) {
    SheetCells cells(Path file) {
        try {
            Archive archive = Archive.check(file, name, monitor);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(file.toFile(), new ReadingOptions(archive.styled(), false))) {
                SheetCells cells = new SheetCells(book.isDate1904(), decimal, warnings, monitor);
                try {
                    fill(cells, book.getSheets().toList(), archive);
                    return cells;
                } catch (IOException | RuntimeException failure) {
                    cells.close();
                    throw failure;
                }
            }
        } catch (InputException | CancellationException ours) {
            throw ours;
        } catch (IOException | RuntimeException failure) {
            // The library answers a fault in the file with whatever exception it runs into.
            throw new InputException(
                    name + " is damaged or cut short, or is a kind of workbook that is not read, such as Strict Open"
                            + " XML. Open it in Excel, and save it again as an Excel Workbook (.xlsx) or as CSV.",
                    failure);
        }
    }

    private void fill(SheetCells cells, List<Sheet> sheets, Archive archive) throws IOException {
        List<Sheet> shown = sheets.stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
        Sheet sheet = wanted.map(title -> find(title, sheets)).orElseGet(() -> shown.get(0));
        String others = titles(shown.stream().filter(other -> other != sheet).toList());
        String title = Warnings.quote(sheet.getName());
        try (Stream<Row> rows = sheet.openStream()) {
            rows.forEach(row -> {
                if (archive.lacksTexts() && row.stream().anyMatch(SheetReader::hasLostItsText)) {
                    throw new ExcelReaderException("The shared strings are missing");
                }
                cells.add(row);
                monitor.checkCancelled();
                monitor.progress(0, "Reading the workbook");
                if (cells.area() > archive.mostBytes()) {
                    throw Archive.tooLarge(name);
                }
            });
        }
        if (cells.area() == 0) {
            throw new InputException("The sheet " + title + " of " + name + " is empty."
                    + (others.isEmpty() ? "" : " Choose another with --sheet: " + others + "."));
        }
        if (wanted.isEmpty() && !others.isEmpty()) {
            warnings.add("The first sheet, " + title + ", is read. To read another, add --sheet: " + others + ".");
        }
    }

    /** Excel allows no two names that differ only in letter case. */
    private Sheet find(String title, List<Sheet> sheets) {
        return Stream.concat(
                        sheets.stream().filter(sheet -> sheet.getName().equalsIgnoreCase(title)),
                        sheets.stream().filter(sheet -> sheet.getName().strip().equalsIgnoreCase(title.strip())))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        name + " has no sheet " + Warnings.quote(title) + ". Its sheets are " + titles(sheets) + "."));
    }

    private static boolean hasLostItsText(@Nullable Cell cell) {
        return cell != null && cell.getType() == CellType.STRING && cell.getValue() == null;
    }

    private static String titles(List<Sheet> sheets) {
        return Warnings.list(sheets.stream().map(Sheet::getName).toList());
    }
}
