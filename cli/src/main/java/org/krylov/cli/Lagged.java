package org.krylov.cli;

import java.util.Optional;
import org.krylov.settings.EmbedSettings;
import org.krylov.settings.TableSettings;
import org.krylov.table.SideBySide;
import org.krylov.table.Table;
import org.krylov.task.Appended;
import org.krylov.task.Embed;

/** A table with the columns that Delay Embedding would append, where a fit or a model asks for them. */
final class Lagged implements AutoCloseable {
    private final Table input;
    private final Optional<Appended> lags;

    Lagged(Table input, TableSettings table, Optional<EmbedSettings> embedding, Job job) {
        this.input = input;
        lags = embedding.map(
                settings -> Embed.run(input, table, settings, job.monitor().serial()));
        lags.ifPresent(appended -> job.warn(appended.warning()));
    }

    Table table() {
        return lags.<Table>map(appended -> new SideBySide(input, appended.table()))
                .orElse(input);
    }

    @Override
    public void close() {
        lags.ifPresent(Appended::close);
    }
}
