package org.krylov.task;

import java.util.List;
import java.util.Optional;
import org.krylov.forecast.Outlook;
import org.krylov.run.Monitor;
import org.krylov.settings.ForecastSettings;
import org.krylov.settings.TableSettings;
import org.krylov.table.Column;
import org.krylov.table.Table;

/** Forecasts every signal of every group, and lists its cycles and its error on held-out rows. */
public final class Forecast {
    /**
     * The columns of the three results.
     *
     * @param forecast empty where they depend on the cells, as when the time is still to be found among them
     */
    public record Columns(Optional<List<Column>> forecast, List<Column> cycles, List<Column> accuracy) {}

    /**
     * The results of one run.
     *
     * @param outlooks what the view shows: the first groups, as many as a page can hold
     * @param groups how many groups there are in all
     */
    public record Result(
            Table forecast, Table cycles, Table accuracy, List<Outlook> outlooks, int groups, Optional<String> warning)
            implements AutoCloseable {
        @Override
        public void close() {}
    }

    private Forecast() {}

    /** The output columns; throws what can be known from the input's columns alone. */
    public static Columns columns(List<Column> input, TableSettings table, ForecastSettings settings) {
        throw new UnsupportedOperationException();
    }

    public static Result run(Table input, TableSettings table, ForecastSettings settings, Monitor monitor) {
        throw new UnsupportedOperationException();
    }
}
