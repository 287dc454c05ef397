package org.krylov.cli.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.krylov.run.InputException;
import org.krylov.run.Warnings;

/**
 * How a file's bytes become text. No byte is ever replaced: one that does not fit stops the reading.
 *
 * @param markBytes the length of the byte-order mark
 * @param assumed whether it is UTF-8 only because nothing said otherwise
 */
record Encoding(Charset charset, int markBytes, boolean assumed) {
    private static final int HEAD_BYTES = 4_096;
    private static final int RUNS_JUDGED = 1_000;
    private static final Pattern STRUCTURED =
            Pattern.compile("(?i)\\s*(\\[\\s*[{\\[]|\\{\\s*\"|<\\?xml|<!doctype|<html|PAR1\\x15)");
    private static final char UNREADABLE = '\ufffd';

    /** What the file's first bytes tell; else what the user chose; else UTF-8. */
    static Encoding of(FileBytes file, Optional<Charset> chosen) throws IOException {
        String head = new String(file.read().readNBytes(HEAD_BYTES), ISO_8859_1);
        if (head.startsWith("\u00ef\u00bb\u00bf")) {
            return new Encoding(chosen.orElse(UTF_8), 3, false);
        }
        if (head.startsWith("\u00ff\u00fe\0\0") || head.startsWith("\0\0\u00fe\u00ff")) {
            return new Encoding(Charset.forName(head.charAt(0) == 0 ? "UTF-32BE" : "UTF-32LE"), 4, false);
        }
        if (head.startsWith("\u00ff\u00fe") || head.startsWith("\u00fe\u00ff")) {
            return new Encoding(head.charAt(0) == '\u00ff' ? UTF_16LE : UTF_16BE, 2, false);
        }
        if (STRUCTURED.matcher(head).lookingAt()) {
            throw new InputException(
                    file.name() + " is JSON, XML, HTML or Parquet, not delimited text. Save the table as CSV.");
        }
        return chosen.isPresent() ? new Encoding(chosen.get(), 0, false) : unmarked(file, head);
    }

    Reader reader(InputStream bytes) throws IOException {
        bytes.skipNBytes(markBytes);
        return new InputStreamReader(bytes, charset.newDecoder());
    }

    /**
     * What to try after a byte did not fit. Western text has its accents one by one among plain letters, so it can be
     * told from other scripts, whose code pages cannot be told apart.
     */
    Encoding next(FileBytes file, Warnings warnings) {
        String fault = "Line " + firstUnreadableLine(file) + " of " + file.name() + " is not " + charset + " text";
        List<String> runs = assumed ? runsBeyondAscii(file) : List.of();
        if (2 * runs.stream().filter(Encoding::isUtf8).count() >= Math.max(1, runs.size())) {
            throw new InputException(fault + ", though the rest is. Correct the line, or choose another --encoding.");
        }
        if (4 * runs.stream().filter(run -> !isWestern(run)).count() >= runs.size()) {
            throw new InputException(fault + ". Save the file as UTF-8, or name its code page with --encoding, such as"
                    + " windows-1250, windows-1251, GBK, windows-31j or windows-949.");
        }
        warnings.add(fault + ", so the file is read as windows-1252. If letters look wrong, set --encoding.");
        return new Encoding(Charset.forName("windows-1252"), 0, false);
    }

    /** UTF-16 has a zero in every other byte of digits and Latin letters. */
    private static Encoding unmarked(FileBytes file, String head) {
        int[] zeros = new int[2];
        int controls = 0;
        for (int i = 0; i < head.length(); i++) {
            char next = head.charAt(i);
            zeros[i % 2] += next == 0 ? 1 : 0;
            controls += next > 0 && next < '\t' ? 1 : 0;
        }
        if (4 * Math.abs(zeros[0] - zeros[1]) > head.length()) {
            return new Encoding(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE, 0, false);
        }
        if (100 * controls > head.length() || head.startsWith("%PDF-")) {
            throw new InputException(file.name() + " is not a text file. Save the table as CSV.");
        }
        return new Encoding(UTF_8, 0, true);
    }

    private long firstUnreadableLine(FileBytes file) {
        BufferedReader lines = new BufferedReader(new InputStreamReader(file.read(), charset));
        return 1 + lines.lines().takeWhile(line -> line.indexOf(UNREADABLE) < 0).count();
    }

    /** The first runs of bytes above 127, a char for a byte. */
    private static List<String> runsBeyondAscii(FileBytes file) {
        Pattern run = Pattern.compile("\\P{ASCII}+");
        return new BufferedReader(new InputStreamReader(file.read(), ISO_8859_1))
                .lines()
                .flatMap(line -> run.matcher(line).results().map(MatchResult::group))
                .limit(RUNS_JUDGED)
                .toList();
    }

    /** One or two letters, or one sign such as the euro. Asian code pages start their letters below 160 too. */
    private static boolean isWestern(String run) {
        return (run.length() == 1 && "\u0082\u0083".indexOf(run.charAt(0)) < 0)
                || (run.length() == 2 && run.chars().allMatch(next -> next >= '\u00a0'));
    }

    private static boolean isUtf8(String run) {
        return new String(run.getBytes(ISO_8859_1), UTF_8).indexOf(UNREADABLE) < 0;
    }
}
