package org.krylov.task;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.krylov.detector.Estimator;
import org.krylov.detector.context.ContextEstimator;
import org.krylov.detector.published.PublishedEstimator;
import org.krylov.detector.standard.StandardEstimator;
import org.krylov.detector.window.WindowEstimator;
import org.krylov.model.ModelHeader;
import org.krylov.model.NameOrder;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.run.Warnings.Topic;
import org.krylov.series.Roles;
import org.krylov.series.group.SeriesTable;
import org.krylov.series.plan.LagColumns;
import org.krylov.series.plan.RoleNames;
import org.krylov.series.plan.RolePlan;
import org.krylov.series.search.RoleSearch;
import org.krylov.settings.EstimatorSettings;
import org.krylov.settings.FitSettings;
import org.krylov.settings.Limits;
import org.krylov.settings.TableSettings;
import org.krylov.state.Embedding;
import org.krylov.table.Column;
import org.krylov.table.Table;
import org.krylov.time.Holidays;

/** What a fit reads and which estimator it uses. Where the table has Delay Embedding's columns, they are the state. */
final class FitInput {
    private static final Topic LABELS = new Topic(
            18,
            "Column {first} is used as a signal. If it holds labels, leave it out.",
            "The columns {first} are used as signals. If they hold labels, leave them out.");

    private final List<Column> columns;
    private final TableSettings chosen;
    private final FitSettings fit;
    private final boolean shared;
    private final Optional<LagColumns> lags;
    private final TableSettings settings;

    FitInput(List<Column> columns, TableSettings chosen, FitSettings fit, boolean shared) {
        this.columns = columns;
        this.chosen = chosen;
        this.fit = fit;
        this.shared = shared;
        lags = LagColumns.among(columns, chosen.signals());
        settings = lags.map(found -> found.reading(chosen, columns)).orElse(chosen);
    }

    /** The header as far as the columns tell it. */
    ModelHeader plannedHeader() {
        RolePlan plan = plan();
        requireCounters(plan);
        return header(plan.roles().withSignals(plan.surestSignals()), plan.areSignalsKnown());
    }

    ModelHeader header(SeriesTable table) {
        return header(table.roles(), true);
    }

    RolePlan plan() {
        return RolePlan.of(columns, settings);
    }

    SeriesTable read(Table table, Warnings warnings, Monitor monitor) {
        RolePlan plan = RoleSearch.plan(table, settings, warnings, monitor);
        requireCounters(plan);
        // Refuses too many signals before any row is read.
        header(plan.roles(), plan.areSignalsKnown());
        lags.ifPresent(found -> reportUnused(found, warnings));
        List<String> labels = plan.signals().stream().filter(RoleNames::isLabel).toList();
        warnings.add(
                LABELS,
                chosen.signals().isEmpty() && !chosen.findRoles() ? labels.size() : 0,
                0,
                () -> Warnings.list(labels));
        return SeriesTable.read(table, plan, warnings, monitor);
    }

    static Estimator estimator(ModelHeader header) {
        FitSettings fit = header.fit();
        Estimator estimator = fit.estimator() instanceof EstimatorSettings.Published published
                ? new PublishedEstimator(published, fit.scaling(), header.embedding())
                : blockEstimator(((EstimatorSettings.Block) fit.estimator()).seed(), header);
        return new NameOrder(header)
                .around(
                        header.hasContext()
                                ? new ContextEstimator(estimator, fit.holidays().map(Holidays::of))
                                : estimator);
    }

    private static Estimator blockEstimator(long seed, ModelHeader header) {
        return header.embedding()
                .<Estimator>map(state -> new WindowEstimator(seed, header.fit().scaling(), state))
                .orElseGet(() -> new StandardEstimator(seed));
    }

    /** The columns that hold the signals themselves, and no lagged copies. */
    static List<String> unlagged(ModelHeader header) {
        return IntStream.range(0, header.signals().size())
                .map(signal ->
                        header.embedding().map(state -> state.channel(signal)).orElse(signal))
                .mapToObj(header.roles().signals()::get)
                .toList();
    }

    private ModelHeader header(Roles roles, boolean settled) {
        List<String> signals = lags.map(LagColumns::signals).orElse(roles.signals());
        if (signals.size() > Limits.SIGNALS + (settled ? 0 : 1)) {
            Limits.require("The number of signals", signals.size(), 1, Limits.SIGNALS);
        }
        Optional<Embedding> embedding = lags.map(LagColumns::settings)
                .map(made -> new Embedding(made.window(), made.interval(), true))
                .or(() -> fit.window().stream()
                        .mapToObj(window -> new Embedding(window, 1, false))
                        .findFirst());
        return new ModelHeader(roles, signals, embedding, fit, shared, settled);
    }

    private void requireCounters(RolePlan plan) {
        List<String> signals = lags.map(LagColumns::signals).orElse(plan.signals());
        for (String counter : chosen.values().chosenCounters()) {
            if (!signals.contains(counter)) {
                throw new InputException(
                        "The counter " + Warnings.quote(counter) + " is not among the signals, which are "
                                + Warnings.list(signals) + ". Choose it as a signal, or take it out of the counters.");
            }
        }
    }

    private void reportUnused(LagColumns found, Warnings warnings) {
        List<String> unused = chosen.signals().stream()
                .filter(name ->
                        !settings.signals().contains(name) && !found.signals().contains(name))
                .toList();
        if (!unused.isEmpty()) {
            warnings.add("The lagged columns are the state, so these are not used: " + Warnings.list(unused) + ".");
        }
        if (fit.window().orElse(found.settings().window()) != found.settings().window()) {
            warnings.add("The lagged columns are the state, so the window of "
                    + fit.window().getAsInt() + " is not used.");
        }
    }
}
