package org.krylov.cli.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.krylov.cli.csv.Words.Kind;
import org.krylov.run.InputException;

/**
 * A file's first records that are not blank, cut by the delimiter that suits them best.
 *
 * @param declared whether a first line names the delimiter
 */
record Sample(Dialect dialect, List<Line> lines, boolean declared, String lineEnd) {
    private static final int LINES = 200;
    private static final int CHARACTERS = 4_000_000;
    private static final String DELIMITERS = ",;\t|";
    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?\\1*(?=[\r\n])", Pattern.CASE_INSENSITIVE);

    static Sample of(Reader reader, ReadSettings settings) throws IOException {
        BufferedReader lines = new BufferedReader(reader);
        int skipped = 0;
        while (skipped < settings.headerLine().orElse(0) - 1 && lines.readLine() != null) {
            skipped++;
        }
        String text = head(lines);
        Optional<Character> delimiter = settings.delimiter();
        Matcher declared = DECLARED.matcher(text);
        boolean declares = declared.lookingAt();
        if (declares) {
            delimiter = Optional.of(delimiter.orElse(declared.group(1).charAt(0)));
            text = text.substring(declared.end());
        }
        Head head = new Head(text, skipped, declares, settings);
        return delimiter.map(head::cut).orElseGet(head::bestCut);
    }

    /** The later half, which a title does not reach, without remarks. */
    List<Line> body() {
        List<Line> plain = lines.stream().filter(line -> !line.isRemark()).toList();
        List<Line> judged = plain.size() > 1 ? plain : lines;
        return judged.subList(judged.size() / 2, judged.size());
    }

    /** The most usual number of cells. */
    int width() {
        Map<Integer, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
        body().forEach(line -> counts.merge(line.cells().size(), 1, Integer::sum));
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    private int valueCharacters() {
        return body().stream().mapToInt(Line::valueCharacters).sum();
    }

    /** Whether the lines are single numbers, as 12,5 may be, under a name that is not two names. */
    private boolean isOneColumn() {
        long numbers =
                body().stream().filter(line -> line.kind(0) == Kind.NUMBER).count();
        if (numbers
                <= body().stream().filter(line -> line.kind(0) != Kind.MISSING).count() / 2) {
            return false;
        }
        return lines.stream()
                .takeWhile(line -> !line.hasValue(0))
                .reduce((earlier, later) -> later)
                .map(name -> name.cell(0).indexOf(',') < 0)
                .orElse(false);
    }

    private static String head(BufferedReader reader) throws IOException {
        StringBuilder text = new StringBuilder();
        char[] block = new char[1 << 13];
        int lines = 0;
        char first = '\n';
        for (int count = reader.read(block); count > 0; count = reader.read(block)) {
            for (int i = 0; i < count; i++) {
                boolean ends = block[i] == '\n' || block[i] == '\r';
                lines += ends && first != '\n' && first != '#' ? 1 : 0;
                first = ends ? '\n' : first == '\n' ? block[i] : first;
                if (ends && (lines == LINES || (lines > 3 && text.length() > CHARACTERS / 10))) {
                    return text.append(block, 0, i).toString();
                }
            }
            if (text.append(block, 0, count).length() > CHARACTERS) {
                break;
            }
        }
        return text.toString();
    }

    private record Head(String text, int skipped, boolean declared, ReadSettings settings) {
        Sample bestCut() {
            Optional<Sample> best = DELIMITERS
                    .chars()
                    .filter(delimiter -> text.indexOf(delimiter) >= 0)
                    .mapToObj(delimiter -> cut((char) delimiter))
                    .filter(sample -> sample.width() > 1)
                    .max(Comparator.comparingInt(Sample::valueCharacters).thenComparingInt(Sample::width));
            if (best.isPresent()
                    && (best.get().dialect.delimiter() != ',' || best.get().width() > 2)) {
                return best.get();
            }
            Sample whole = cut(';');
            if (whole.isOneColumn()) {
                return whole;
            }
            return best.orElseGet(() -> {
                Sample spaced = cut(' ');
                return spaced.width() > 1 && spaced.valueCharacters() > 0 ? spaced : cut(',');
            });
        }

        Sample cut(char delimiter) {
            boolean padded = settings.quotes() && delimiter > ' ' && text.contains(delimiter + " \"");
            try {
                return cut(new Dialect(delimiter, settings.quotes(), padded));
            } catch (CsvParseException failure) {
                if (!padded) {
                    throw failure.getCause() instanceof InputException refusal ? refusal : failure;
                }
                return cut(new Dialect(delimiter, settings.quotes(), false));
            }
        }

        private Sample cut(Dialect dialect) {
            Words words = new Words(settings.missing());
            List<Line> lines = new ArrayList<>();
            for (Cells cells : dialect.parser(true).build(new Cells(dialect), text)) {
                if (!cells.isBlank()) {
                    List<String> texts = cells.texts();
                    long number = skipped + cells.line();
                    lines.add(new Line(
                            number, texts, texts.stream().map(words::kind).toList()));
                }
            }
            return new Sample(dialect, lines, declared, text.contains("\r\n") ? "\r\n" : "\n");
        }
    }
}
