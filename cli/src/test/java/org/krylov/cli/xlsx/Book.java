package org.krylov.cli.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds an .xlsx file cell by cell, laid out as Excel does it. */
public final class Book {
    private static final String TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    public boolean from1904;
    public final Map<String, String> parts = new LinkedHashMap<>();

    private final Map<String, StringBuilder> sheets = new LinkedHashMap<>();
    private final List<String> strings = new ArrayList<>();
    private final List<Object> formats = new ArrayList<>(List.of(0));
    private StringBuilder rows;
    private int row;

    /** @param format a built-in format's number, or a code */
    public record Formatted(double value, Object format) {}

    /** What follows the address in a cell's XML. */
    public record Raw(String xml) {}

    /** A name that starts with "hidden" hides it. */
    public Book sheet(String name) {
        rows = new StringBuilder();
        sheets.put(name, rows);
        row = 0;
        return this;
    }

    /** Null is no cell, and a row without cells is not stored. */
    public Book row(Object... cells) {
        row++;
        if (cells.length > 0) {
            rows.append("<row r='" + row + "'>");
            for (int column = 0; column < cells.length; column++) {
                if (cells[column] != null) {
                    rows.append("<c r='" + (char) ('A' + column) + row + "'" + xml(cells[column]) + "</c>");
                }
            }
            rows.append("</row>");
        }
        return this;
    }

    public byte[] bytes() {
        Map<String, String> all = new LinkedHashMap<>();
        all.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + TYPES + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + TYPES + "styles+xml'/>"
                        + "<Override PartName='/xl/strings.xml' ContentType='" + TYPES
                        + "sharedStrings+xml'/></Types>");
        StringBuilder list = new StringBuilder();
        StringBuilder links = new StringBuilder();
        sheets.forEach((name, cells) -> {
            String id = "s" + all.size();
            list.append("<sheet name='" + name + "' r:id='" + id
                    + (name.startsWith("hidden") ? "' state='hidden'/>" : "'/>"));
            links.append("<Relationship Id='" + id + "' Target='" + id + ".xml'/>");
            all.put("xl/" + id + ".xml", "<worksheet><sheetData>" + cells + "</sheetData></worksheet>");
        });
        all.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
                        + "<workbookPr date1904='" + (from1904 ? 1 : 0) + "'/><sheets>" + list
                        + "</sheets></workbook>");
        all.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        all.put("xl/strings.xml", "<sst><si><t>" + String.join("</t></si><si><t>", strings) + "</t></si></sst>");
        all.put("xl/styles.xml", styles());
        all.putAll(parts);
        return zip(all);
    }

    public static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    private String styles() {
        StringBuilder codes = new StringBuilder();
        StringBuilder uses = new StringBuilder();
        for (int i = 0; i < formats.size(); i++) {
            boolean own = formats.get(i) instanceof String;
            codes.append(own ? "<numFmt numFmtId='" + (164 + i) + "' formatCode='" + formats.get(i) + "'/>" : "");
            uses.append("<xf numFmtId='" + (own ? 164 + i : formats.get(i)) + "'/>");
        }
        return "<styleSheet><numFmts>" + codes + "</numFmts><cellXfs>" + uses + "</cellXfs></styleSheet>";
    }

    private String xml(Object cell) {
        if (cell instanceof Raw raw) {
            return raw.xml();
        }
        if (cell instanceof String text) {
            strings.add(text);
            return " t='s'><v>" + (strings.size() - 1) + "</v>";
        }
        if (cell instanceof Formatted number) {
            if (!formats.contains(number.format())) {
                formats.add(number.format());
            }
            return " s='" + formats.indexOf(number.format()) + "'><v>" + number.value() + "</v>";
        }
        return cell instanceof Boolean flag ? " t='b'><v>" + (flag ? 1 : 0) + "</v>" : "><v>" + cell + "</v>";
    }
}
