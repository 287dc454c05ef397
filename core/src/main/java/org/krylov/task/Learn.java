package org.krylov.task;

import java.util.List;
import org.krylov.run.Monitor;
import org.krylov.table.Column;
import org.krylov.table.Table;
import java.nio.file.Path;
import java.util.Optional;
import org.krylov.model.ModelHeader;
import org.krylov.settings.LearnSettings;

/** Learns. */
public final class Learn {
    private Learn() {}

    public static Plan plan(List<Column> input, LearnSettings settings) {
        throw new UnsupportedOperationException();
    }

    public static Result run(Table normal, LearnSettings settings, Path modelFile, boolean withSpectrum, Monitor monitor) {
        throw new UnsupportedOperationException();
    }

    public record Plan(ModelHeader header, List<Column> spectrum, List<Column> summary) {}

    public record Result(ModelHeader header, Table spectrum, Table summary, Optional<String> warning)
            implements AutoCloseable {
        @Override
        public void close() {}
    }
}
