package org.krylov.cli.csv;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.Rows;
import org.krylov.table.Table;

/** A file's rows. Each cursor parses the file anew, so none of it is held in memory. */
public final class CsvTable implements Table {
    private final Source source;
    private final List<Column> columns;
    private final List<ColumnFormat> formats;
    private final long rowCount;
    private final boolean verbatim;

    CsvTable(Source source, List<Column> columns, List<ColumnFormat> formats, long rowCount) {
        this(source, columns, formats, rowCount, false);
    }

    private CsvTable(Source source, List<Column> columns, List<ColumnFormat> formats, long rowCount, boolean verbatim) {
        this.source = source;
        this.columns = List.copyOf(columns);
        this.formats = List.copyOf(formats);
        this.rowCount = rowCount;
        this.verbatim = verbatim;
    }

    /**
     * The same cells as text, as they were spelt, for writing them out again.
     *
     * @param respelt the columns whose numbers take their plain form instead
     */
    public Table verbatim(Collection<String> respelt) {
        List<Column> texts = columns.stream()
                .map(column -> new Column(column.name(), ColumnType.TEXT))
                .toList();
        Set<String> names = Set.copyOf(respelt);
        List<ColumnFormat> kept = IntStream.range(0, columns.size())
                .mapToObj(
                        column -> names.contains(columns.get(column).name()) ? formats.get(column) : ColumnFormat.TEXT)
                .toList();
        return new CsvTable(source, texts, kept, rowCount, true);
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public long rowCount() {
        return rowCount;
    }

    @Override
    public Rows rows() {
        return new CsvRows(source, formats, verbatim);
    }
}
