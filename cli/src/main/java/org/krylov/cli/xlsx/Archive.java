package org.krylov.cli.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;

/**
 * A workbook's zip archive, checked before any XML is parsed: the library trusts both the sizes and the contents.
 *
 * @param mostBytes what it may unpack to
 * @param styled whether it has number formats, which tell dates from numbers
 * @param lacksTexts whether the part is missing that it says holds the cells' texts
 */
record Archive(long mostBytes, boolean styled, boolean lacksTexts) {
    /** Real sheets unpack to between 5 and 30 times their size. */
    private static final int MOST_GROWTH = 100;

    private static final long ALLOWANCE = 32 << 20;
    private static final String CONTENT_TYPES = "[content_types].xml";
    private static final Pattern TEXTS_PART =
            Pattern.compile("<(?=[^<>]*sharedstrings\\+xml)[^<>]*partname=[\"']/?([^\"']*)");
    private static final long STEP = 1 << 22;

    /** @param name the file as a message names it */
    static Archive check(Path file, String name, Monitor monitor) throws IOException {
        long mostBytes = ALLOWANCE + MOST_GROWTH * Files.size(file);
        try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            if (!has(parts, CONTENT_TYPES) || has(parts, "workbook.bin") || has(parts, "word/document.xml")) {
                throw new InputException(name + " is a zip archive, or a document such as .ods or .xlsb, but no .xlsx"
                        + " workbook. Unpack it, or save the table as .xlsx or CSV.");
            }
            double declared = parts.stream()
                    .mapToDouble(part -> Math.abs((double) part.getSize()))
                    .sum();
            if (declared > mostBytes) {
                throw tooLarge(name);
            }
            for (ZipArchiveEntry part : parts) {
                verify(zip, part, monitor);
            }
            String types = contentTypes(zip, parts);
            Matcher texts = TEXTS_PART.matcher(types);
            return new Archive(
                    mostBytes,
                    types.contains("spreadsheetml.styles+xml") || has(parts, "styles.xml"),
                    texts.find() && !has(parts, texts.group(1)));
        }
    }

    static InputException tooLarge(String name) {
        return new InputException(name + " unpacks to more than " + MOST_GROWTH + " times its size, which is the limit."
                + " If it does hold a table, save that as CSV.");
    }

    private static boolean has(List<ZipArchiveEntry> parts, String ending) {
        return find(parts, ending).isPresent();
    }

    private static Optional<ZipArchiveEntry> find(List<ZipArchiveEntry> parts, String ending) {
        return parts.stream()
                .filter(part -> part.getName().toLowerCase(Locale.ROOT).endsWith(ending))
                .findFirst();
    }

    /** The list of parts, in lower case. */
    private static String contentTypes(ZipFile zip, List<ZipArchiveEntry> parts) throws IOException {
        try (InputStream in = zip.getInputStream(find(parts, CONTENT_TYPES).orElseThrow())) {
            return new String(in.readNBytes((int) STEP), StandardCharsets.UTF_8).toLowerCase(Locale.ROOT);
        }
    }

    private static void verify(ZipFile zip, ZipArchiveEntry part, Monitor monitor) throws IOException {
        CRC32 sum = new CRC32();
        try (InputStream in = new CheckedInputStream(zip.getInputStream(part), sum)) {
            for (long done = 0; done < part.getSize(); done += STEP) {
                IOUtils.copyLarge(in, OutputStream.nullOutputStream(), 0, Math.min(STEP, part.getSize() - done));
                monitor.checkCancelled();
            }
            if (in.read() >= 0 || sum.getValue() != part.getCrc()) {
                throw new ZipException(part.getName() + " is not what the archive says of it");
            }
        }
    }
}
