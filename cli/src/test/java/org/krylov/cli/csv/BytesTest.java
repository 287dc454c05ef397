package org.krylov.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;

/** Encodings, and files that are damaged or change. */
class BytesTest {
    private static final String TEXT = "Site,Température °C\nGenève,1.5\nKöln,2.5\n";

    private final Read read = new Read();

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void followsTheByteOrderMark(String charset) {
        Read.Result result = read.of(("\ufeff" + TEXT).getBytes(Charset.forName(charset)));
        assertThat(result.written()).isEqualTo(TEXT);
        assertThat(result.warning()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void needsNoMark(String charset) {
        assertThat(read.of(TEXT.getBytes(Charset.forName(charset))).written()).isEqualTo(TEXT);
    }

    @Test
    void readsWesternCodePagesWithAWarningAlsoWhereTheFirstAccentIsLate() {
        String text = "Site,x\n" + "Bern,1\n".repeat(30_000) + "Köln €,2\n";
        Read.Result result = read.of(text.getBytes(Charset.forName("windows-1252")));
        assertThat(result.written()).isEqualTo(text);
        assertThat(result.warning()).contains("Line 30002", "windows-1252", "--encoding");
    }

    @Test
    void asksForOtherCodePages() {
        Charset cyrillic = Charset.forName("windows-1251");
        byte[] bytes = "Site,x\nНасос,1\n".getBytes(cyrillic);
        assertThatThrownBy(() -> read.of(bytes)).hasMessageContainingAll("Line 2", "--encoding");
        assertThatThrownBy(() -> read.of("Site,x\nゴェギジ,1\n".getBytes(Charset.forName("windows-31j"))))
                .hasMessageContaining("--encoding");
        read.encoding = Optional.of(cyrillic);
        assertThat(read.of(bytes).column("Site")).containsExactly("Насос");
    }

    @Test
    void refusesAStrayByteInUtf8() {
        byte[] bytes = (TEXT + "Z?rich,3.5\n").getBytes(UTF_8);
        bytes[bytes.length - 10] = (byte) 0xfc;
        assertThatThrownBy(() -> read.of(bytes)).hasMessageContainingAll("Line 4", "though the rest is");
    }

    @Test
    void refusesOtherFormats() {
        assertThatThrownBy(() -> read.of("[\n{\"x\": 1}]")).hasMessageContaining("is JSON");
        assertThatThrownBy(() -> read.of("%PDF-1.7")).hasMessageContaining("Save the table as CSV");
    }

    @Test
    void unpacksGzipAndRefusesItCutShort() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(TEXT.getBytes(UTF_8));
        }
        assertThat(read.of(packed.toByteArray()).written()).isEqualTo(TEXT);
        assertThatThrownBy(() -> read.of(Arrays.copyOf(packed.toByteArray(), 30)))
                .isInstanceOf(InputException.class);
    }

    @Test
    void waitsForEveryMemberOfAGzipStreamAndRefusesALaterOneCutShort() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        int lastMember = 0;
        for (String line : TEXT.split("(?<=\n)")) {
            lastMember = packed.size();
            try (OutputStream out = new GZIPOutputStream(packed)) {
                out.write(line.getBytes(UTF_8));
            }
        }
        InputStream standard = System.in;
        System.setIn(new ByteArrayInputStream(packed.toByteArray()) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(1, length));
            }

            @Override
            public synchronized int available() {
                return 0;
            }
        });
        try (CsvFile file = CsvFile.open(Path.of("-"), read.settings(), new Warnings(), Monitor.SILENT)) {
            assertThat(Read.cells(file.table(read.uses)).get(1)).containsExactly(1.5, 2.5);
        } finally {
            System.setIn(standard);
        }
        byte[] cut = Arrays.copyOf(packed.toByteArray(), lastMember + 5);
        assertThatThrownBy(() -> read.of(cut)).hasMessageContaining("cut short");
    }

    @Test
    void ignoresAppendedRowsAndRefusesOtherChanges(@TempDir Path folder) throws IOException {
        Path path = Files.writeString(folder.resolve("log.csv"), "x\n1\n2\n");
        try (CsvFile file = CsvFile.open(path, read.settings(), new Warnings(), Monitor.SILENT)) {
            CsvTable table = file.table(read.uses);
            Files.writeString(path, "3\n", StandardOpenOption.APPEND);
            assertThat(Read.cells(table).get(0)).containsExactly(1L, 2L);
            Files.writeString(path, "x\n1\n7\n");
            assertThatThrownBy(() -> Read.cells(table)).hasMessageContaining("changed while it was read");
        }
    }

    @Test
    void answersAnyDamageWithATableOrARefusal() {
        byte[] clean = ("Title\nTime;Site;x\n" + "2025-03-01;\"Köln\";-1.234,5\n".repeat(3)).getBytes(UTF_8);
        byte[] awkward = "\",;\t\n\r #-e(\0'=é".getBytes(UTF_8);
        Random random = new Random(1);
        int tables = 0;
        for (int trial = 0; trial < 3_000; trial++) {
            byte[] bytes = Arrays.copyOf(clean, 1 + random.nextInt(clean.length));
            for (int changes = random.nextInt(8); changes > 0; changes--) {
                bytes[random.nextInt(bytes.length)] = awkward[random.nextInt(awkward.length)];
            }
            try {
                assertThat(read.of(bytes).names()).isNotEmpty().doesNotHaveDuplicates();
                tables++;
            } catch (InputException refusal) {
                assertThat(refusal.getMessage()).endsWith(".").doesNotContain("Exception");
            }
        }
        assertThat(tables).isBetween(500, 2_900);
    }
}
