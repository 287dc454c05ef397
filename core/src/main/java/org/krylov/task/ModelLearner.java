package org.krylov.task;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.krylov.detector.Estimator;
import org.krylov.detector.FittedModel;
import org.krylov.model.GroupMemory;
import org.krylov.model.ModelHeader;
import org.krylov.model.ModelWriter;
import org.krylov.operator.spectrum.Mode;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.series.GroupKey;
import org.krylov.series.Series;
import org.krylov.series.UnfitException;
import org.krylov.series.group.Group;
import org.krylov.series.group.SeriesTable;
import org.krylov.settings.Limits;
import org.krylov.task.FitWarnings.Owner;
import org.krylov.time.Pace;

/** One run that fits a table's groups, and writes what it learns to a model file and the Learner's tables. */
final class ModelLearner {
    private final ModelHeader header;
    private final boolean withSpectrum;
    private final ModelWriter file;
    private final FitTables tables;
    private final Warnings warnings;
    private final Estimator estimator;
    private final FitWarnings fitWarnings;

    private record Fit(FittedModel model, List<Mode> modes) {}

    ModelLearner(ModelHeader header, boolean withSpectrum, ModelWriter file, FitTables tables, Warnings warnings) {
        this.header = header;
        this.withSpectrum = withSpectrum;
        this.file = file;
        this.tables = tables;
        this.warnings = warnings;
        estimator = FitInput.estimator(header);
        fitWarnings = new FitWarnings(header.signals(), warnings);
    }

    void learn(SeriesTable table, Monitor monitor) {
        if (header.shared()) {
            learnShared(table.groups(), monitor);
        } else {
            table.mapGroups(monitor, "Learning", this::learnOwn, Runnable::run);
            fitWarnings.requireSomeFit(table.groups().size());
        }
    }

    /** Fits on any thread. What it returns writes the fit down, which is done in the groups' order. */
    private Runnable learnOwn(Group group, Monitor monitor) {
        Owner owner = Owner.of(group);
        Pace pace = group.pace(group.rows());
        try {
            FitWarnings.requireRows(group);
            Fit fit = fit(owner, List.of(group.series(0, group.rows(), pace)), monitor);
            group.reportSpacing(pace, warnings);
            double meanStep = group.meanStep(pace);
            GroupMemory memory =
                    Remembering.of(group, pace, Remembering.rows(fit.model().facts()));
            return () -> {
                file.add(group.key(), pace, fit.model());
                file.remember(memory);
                tables.addFit(
                        group.key(),
                        fit.model().facts(),
                        pace,
                        FitWarnings.notes(owner, fit.model().facts()));
                tables.addModes(group.key(), fit.modes(), meanStep);
            };
        } catch (UnfitException cause) {
            String reason = fitWarnings.unfit(owner, cause);
            return () -> {
                file.add(group.key(), pace);
                file.remember(Remembering.of(group, pace, Remembering.ROWS_WITHOUT_OPERATORS));
                tables.addUnfit(group.key(), group.rows(), reason);
            };
        }
    }

    private void learnShared(List<Group> groups, Monitor monitor) {
        List<Pace> paces = new ArrayList<>();
        for (Group group : groups) {
            monitor.checkCancelled();
            Pace pace = group.pace(group.rows());
            group.reportSpacing(pace, warnings);
            paces.add(pace);
        }
        try {
            List<Group> chosen = spreadOver(groups);
            FitWarnings.requireRows(chosen.isEmpty() ? groups.get(0) : chosen.get(0));
            List<Series> normal = new ArrayList<>();
            for (Group group : chosen) {
                monitor.checkCancelled();
                normal.add(group.series(0, group.rows(), paces.get(group.index())));
            }
            Fit fit = fit(Owner.SHARED, normal, monitor);
            for (Group group : groups) {
                monitor.checkCancelled();
                file.add(group.key(), paces.get(group.index()));
                file.remember(Remembering.of(
                        group,
                        paces.get(group.index()),
                        Remembering.rows(fit.model().facts())));
            }
            List<Group> byStep = chosen.stream()
                    .sorted(Comparator.comparingDouble(
                            group -> paces.get(group.index()).step()))
                    .toList();
            Group typical = byStep.get(byStep.size() / 2);
            Pace pace = paces.get(typical.index());
            file.addShared(pace, fit.model());
            tables.addFit(
                    GroupKey.NONE,
                    fit.model().facts(),
                    pace,
                    FitWarnings.notes(Owner.SHARED, fit.model().facts()));
            tables.addModes(GroupKey.NONE, fit.modes(), typical.meanStep(pace));
        } catch (UnfitException cause) {
            throw new InputException(Owner.SHARED.says(String.valueOf(cause.getMessage())), cause);
        }
    }

    /** The groups that have rows; of a fleet that is too large to hold at once, evenly spread ones. */
    private List<Group> spreadOver(List<Group> groups) {
        List<Group> filled = groups.stream().filter(group -> group.rows() > 0).toList();
        double cells = filled.stream().mapToDouble(Group::rows).sum()
                * header.roles().signals().size();
        if (cells <= Limits.SHARED_VALUES || filled.size() == 1) {
            return filled;
        }
        int count = (int) Math.max(1, filled.size() * (Limits.SHARED_VALUES / cells));
        warnings.add("The shared model is learnt from " + count + " of the " + filled.size()
                + " groups, evenly spread, as all of them have more than " + Limits.SHARED_VALUES + " values.");
        List<Group> chosen = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            chosen.add(filled.get((int) ((long) i * filled.size() / count)));
        }
        return chosen;
    }

    private Fit fit(Owner owner, List<Series> normal, Monitor monitor) {
        double fitShare = withSpectrum ? 0.7 : 1;
        FittedModel model = estimator.fit(normal, monitor.part(0, fitShare));
        fitWarnings.fitted(owner, model.facts());
        return new Fit(model, withSpectrum ? model.spectrum(normal, monitor.part(fitShare, 1)) : List.of());
    }
}
