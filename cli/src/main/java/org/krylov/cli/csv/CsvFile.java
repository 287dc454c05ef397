package org.krylov.cli.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.krylov.cli.xlsx.Workbook;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.run.Warnings.Topic;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.UniqueNames;

/** An open file of delimited text, or a sheet turned into that, whose form is known and whose every cell has been checked. */
public final class CsvFile implements AutoCloseable {
    private static final Topic RENAMED = new Topic(
            0,
            "1 column repeats a name and is called {first}.",
            "{n} columns repeat a name and are numbered (first: {first}).");

    private final Source source;
    private final Survey survey;
    private final Warnings warnings;
    private final List<String> names = new ArrayList<>();

    /** Of a workbook: for each column, whether it holds typed numbers with a decimal mark. */
    private final Optional<List<Boolean>> typedFractions;

    private CsvFile(Source source, Survey survey, Optional<List<Boolean>> typedFractions, Warnings warnings) {
        this.typedFractions = typedFractions;
        this.source = source;
        this.survey = survey;
        this.warnings = warnings;
        source.header().report(warnings);
        survey.report(warnings);
        UniqueNames unique = new UniqueNames(List.of());
        for (int column = 0; column < survey.columns().size(); column++) {
            String wanted = spelt(column).isEmpty() ? "Column " + (column + 1) : CsvRows.composed(spelt(column));
            String name = unique.claim(wanted);
            warnings.add(RENAMED, name.equals(wanted) ? 0 : 1, column, () -> Warnings.quote(name));
            names.add(name);
        }
    }

    /** @param path a file, or "-" for standard input */
    public static CsvFile open(Path path, ReadSettings settings, Warnings warnings, Monitor monitor) {
        FileBytes bytes = FileBytes.open(path);
        try {
            if (!Workbook.isOne(bytes.read())) {
                if (settings.sheet().isPresent()) {
                    throw new InputException(
                            bytes.name() + " is no .xlsx workbook and has no sheets. Leave out --sheet.");
                }
                return read(bytes, settings, Optional.empty(), warnings, monitor);
            }
            char decimal = settings.decimal().orElse(ReadSettings.Decimal.POINT).mark();
            try (Workbook book =
                    Workbook.read(bytes.read(), bytes.name(), settings.sheet(), decimal, warnings, monitor)) {
                bytes = bytes.replacedBy(out -> book.writeText(out, monitor));
                return read(
                        bytes, settings.ofSheet(book.delimiter()), Optional.of(book.fractions()), warnings, monitor);
            }
        } catch (IOException failure) {
            bytes.close();
            throw bytes.refusal(new UncheckedIOException(failure));
        } catch (UncheckedIOException failure) {
            bytes.close();
            throw bytes.refusal(failure);
        } catch (RuntimeException failure) {
            bytes.close();
            throw failure;
        }
    }

    /** The columns' names, none empty and no two alike. */
    public List<String> names() {
        return List.copyOf(names);
    }

    public boolean isWorkbook() {
        return typedFractions.isPresent();
    }

    /** How the file is spelt. */
    public TextFormat format() {
        char delimiter = source.dialect().delimiter();
        Encoding encoding = source.encoding();
        return new TextFormat(
                delimiter,
                source.sample().declared(),
                source.settings().decimal().map(ReadSettings.Decimal::mark).orElseGet(survey::likeliestMark),
                encoding.charset().canEncode() ? encoding.charset() : TextFormat.PLAIN.charset(),
                encoding.markBytes() > 0,
                source.sample().lineEnd());
    }

    /** A name as this file's columns and groups would spell it. */
    public static String spelling(String name) {
        return CsvRows.composed(name.strip());
    }

    /** The rows, with each column typed by its cells and by what it is wanted for. */
    public CsvTable table(Function<String, Use> uses) {
        List<ColumnSurvey> surveys = survey.columns();
        // A workbook's typed numbers say nothing of the mark in those that it holds as text.
        Optional<Character> mark = survey.mark().filter(shared -> !isWorkbook());
        List<Column> columns = new ArrayList<>();
        List<ColumnFormat> formats = new ArrayList<>();
        for (int column = 0; column < names.size(); column++) {
            String name = names.get(column);
            // Without rows, any column may be one of numbers.
            Use use = survey.rows() == 0 && uses.apply(name) != Use.TEXT ? Use.NUMBERS : uses.apply(name);
            ColumnFormat format = surveys.get(column).format(name, use, certainMark(column), mark, source, warnings);
            boolean index = column == 0 && use == Use.SIGNAL_IF_NUMBERS && isIndex(format);
            formats.add(index ? ColumnFormat.LABELS : format);
            columns.add(new Column(name, formats.get(column).type()));
        }
        return new CsvTable(source, columns, formats, survey.rows());
    }

    @Override
    public void close() {
        source.bytes().close();
    }

    private static CsvFile read(
            FileBytes bytes,
            ReadSettings settings,
            Optional<List<Boolean>> typedFractions,
            Warnings warnings,
            Monitor monitor)
            throws IOException {
        Encoding encoding = Encoding.of(bytes, settings.encoding());
        while (true) {
            try {
                Source source = source(bytes, encoding, settings);
                Survey survey = new Survey(source, monitor);
                if (!survey.ending().equals(Source.Ending.PLAIN)) {
                    source = source.with(survey.ending());
                    survey = new Survey(source, monitor);
                }
                return new CsvFile(source, survey, typedFractions, warnings);
            } catch (UncheckedIOException failure) {
                if (!(failure.getCause() instanceof CharacterCodingException)) {
                    throw bytes.refusal(failure);
                }
                encoding = encoding.next(bytes, warnings);
            }
        }
    }

    private static Source source(FileBytes bytes, Encoding encoding, ReadSettings settings) {
        try {
            Sample sample = Sample.of(encoding.reader(bytes.read()), settings);
            int line = settings.headerLine().orElse(0);
            if (line > 0 && (sample.lines().isEmpty() || sample.lines().get(0).number() != line)) {
                throw new InputException("Line " + line + " of " + bytes.name() + " is empty. Check --header-line.");
            }
            if (sample.lines().isEmpty()) {
                throw new InputException("There is no table in " + bytes.name() + ": it is empty.");
            }
            return new Source(
                    bytes, encoding, sample, new Header(sample, settings.headerLine()), settings, Source.Ending.PLAIN);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private Optional<Character> certainMark(int column) {
        return source.settings().decimal().map(ReadSettings.Decimal::mark).or(() -> typedFractions
                .filter(typed -> column < typed.size() && typed.get(column))
                .map(typed -> '.'));
    }

    /** Data frames save their row numbers in a first column without a name. Those are no signal. */
    private boolean isIndex(ColumnFormat first) {
        return first.type() == ColumnType.INTEGER
                && !source.header().cells().isEmpty()
                && (spelt(0).isEmpty() || spelt(0).equals("Unnamed: 0"));
    }

    private String spelt(int column) {
        List<String> cells = source.header().cells();
        return column < cells.size() ? cells.get(column) : "";
    }
}
