package org.krylov.cli.xlsx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Scanner;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;

/** One sheet of an .xlsx file, read once from top to bottom. */
public final class Workbook implements AutoCloseable {
    private static final String ZIP = "PK\3\4";

    /** The container of .xls files, and of .xlsx files with a password. */
    private static final String COMPOUND = "\u00d0\u00cf\21\u00e0";

    private final char decimal;
    private final SheetCells cells;

    private Workbook(char decimal, SheetCells cells) {
        this.decimal = decimal;
        this.cells = cells;
    }

    /** Whether the bytes start as a workbook of any age does, whatever the file is called. */
    public static boolean isOne(InputStream bytes) throws IOException {
        return List.of(ZIP, COMPOUND).contains(signature(bytes));
    }

    /**
     * @param name the file as a message names it
     * @param sheet empty for the first that is not hidden
     * @param decimal the mark with which typed numbers are to be spelt
     * @throws InputException if it is no .xlsx file, is damaged or too large, or lacks the sheet
     */
    public static Workbook read(
            InputStream bytes, String name, Optional<String> sheet, char decimal, Warnings warnings, Monitor monitor)
            throws IOException {
        // The library streams only from a named file, and this copy cannot change after it has been checked.
        Path copy = Files.createTempFile(monitor.temporaryFolder(), "krylov", ".xlsx");
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                bytes.transferTo(out);
            }
            refuseCompound(copy, name);
            return new Workbook(decimal, new SheetReader(name, sheet, decimal, warnings, monitor).cells(copy));
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    public char delimiter() {
        return decimal == ',' ? ';' : ',';
    }

    /** For each column of the text, whether it holds typed numbers with a decimal mark, which leave no doubt of it. */
    public List<Boolean> fractions() {
        return cells.fractions();
    }

    /** Writes the sheet as Excel would save it as CSV in UTF-8, but with all digits, and dates after ISO 8601. */
    public void writeText(OutputStream out, Monitor monitor) throws IOException {
        out.write("\ufeff".getBytes(UTF_8));
        CsvWriter text = CsvWriter.builder().fieldSeparator(delimiter()).build(out, UTF_8);
        cells.write(text, monitor);
        text.flush();
    }

    @Override
    public void close() {
        cells.close();
    }

    private static String signature(InputStream bytes) throws IOException {
        return new String(bytes.readNBytes(ZIP.length()), ISO_8859_1);
    }

    private static void refuseCompound(Path file, String name) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            if (!signature(in).equals(COMPOUND)) {
                return;
            }
            String encrypted = new String("EncryptedPackage".getBytes(UTF_16LE), ISO_8859_1);
            throw new InputException(
                    new Scanner(in, ISO_8859_1).findWithinHorizon(encrypted, 0) != null
                            ? name + " is protected by a password. Open it in Excel, and save a copy without one."
                            : name + " is an old .xls workbook. Open it in Excel, and save it as .xlsx or CSV.");
        }
    }
}
