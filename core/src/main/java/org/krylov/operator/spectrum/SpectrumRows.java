package org.krylov.operator.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;

/**
 * The cells that describe cycles and eigenvalues. The caller puts the group and the signal before them. What is not
 * known, or infinite, is missing.
 *
 * @param secondsPerRow the mean time from one row to the next, outages left out; empty without dates or times
 */
public record SpectrumRows(OptionalDouble secondsPerRow) {
    public static final List<Column> CYCLE_COLUMNS = List.of(
            new Column("Period (rows)", ColumnType.NUMBER),
            new Column("Period", ColumnType.TEXT),
            new Column("Persistence (rows)", ColumnType.NUMBER),
            new Column("Persistence", ColumnType.TEXT),
            new Column("Share", ColumnType.NUMBER),
            new Column("Residual", ColumnType.NUMBER),
            new Column("Harmonics", ColumnType.INTEGER));

    public static final List<Column> MODE_COLUMNS = Stream.of(
                    List.of(
                            new Column("Real part", ColumnType.NUMBER),
                            new Column("Imaginary part", ColumnType.NUMBER),
                            new Column("Modulus", ColumnType.NUMBER),
                            new Column("Step (rows)", ColumnType.INTEGER)),
                    CYCLE_COLUMNS,
                    List.of(new Column("Base cycle (rows)", ColumnType.NUMBER)))
            .flatMap(List::stream)
            .toList();

    /** The cells for {@link #CYCLE_COLUMNS}. */
    public List<@Nullable Object> of(Cycle cycle) {
        return cells(
                cycle.base(),
                cycle.periodRows(),
                cycle.share(),
                cycle.harmonics().size());
    }

    /**
     * For each of one group's modes, in their order, the cells for {@link #MODE_COLUMNS}. A mode that stands for a
     * cycle has its number of harmonics; it and they have the cycle's period as their base.
     */
    public List<List<@Nullable Object>> ofModes(List<Mode> modes) {
        List<Cycle> cycles = modes.stream()
                .map(Mode::signal)
                .distinct()
                .flatMap(signal ->
                        Cycles.among(modes.stream()
                                        .filter(mode -> mode.signal() == signal)
                                        .toList())
                                .stream())
                .toList();
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Mode mode : modes) {
            Integer harmonics = null;
            Double base = null;
            for (Cycle cycle : cycles) {
                if (isSamePair(cycle.base(), mode)) {
                    harmonics = cycle.harmonics().size();
                    base = cycle.periodRows();
                } else if (cycle.harmonics().stream().anyMatch(harmonic -> isSamePair(harmonic, mode))) {
                    base = cycle.periodRows();
                }
            }
            List<@Nullable Object> row =
                    new ArrayList<>(List.of(mode.real(), mode.imaginary(), mode.modulus(), mode.stepRows()));
            row.addAll(cells(mode, mode.periodRows(), mode.share(), harmonics));
            row.add(base);
            rows.add(row);
        }
        return rows;
    }

    /** A number of rows as a length of time, such as "1 day"; null without dates or times, or if it is infinite. */
    public @Nullable String inTime(double rows) {
        double seconds = rows * secondsPerRow.orElse(Double.NaN);
        return Double.isFinite(seconds) && seconds > 0 ? Spans.inWords(seconds) : null;
    }

    private List<@Nullable Object> cells(Mode mode, double periodRows, double share, @Nullable Integer harmonics) {
        double persistence = mode.persistenceRows();
        return Arrays.<@Nullable Object>asList(
                known(periodRows),
                inTime(periodRows),
                known(persistence),
                mode.lasts() ? "does not fade" : inTime(persistence),
                known(share),
                known(mode.residual()),
                harmonics);
    }

    private static boolean isSamePair(Mode a, Mode b) {
        return a.signal() == b.signal() && a.real() == b.real() && Math.abs(a.imaginary()) == Math.abs(b.imaginary());
    }

    private static @Nullable Double known(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
