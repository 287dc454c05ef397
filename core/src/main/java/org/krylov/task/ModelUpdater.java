package org.krylov.task;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.krylov.detector.Estimator;
import org.krylov.detector.FittedModel;
import org.krylov.detector.SeriesModel;
import org.krylov.model.GroupMemory;
import org.krylov.model.GroupMemory.Learning;
import org.krylov.model.Model;
import org.krylov.model.ModelHeader;
import org.krylov.model.ModelWriter;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.series.GroupKey;
import org.krylov.series.UnfitException;
import org.krylov.series.group.Continuation;
import org.krylov.series.group.Group;
import org.krylov.series.group.SeriesTable;
import org.krylov.settings.UpdateSettings;
import org.krylov.task.FitWarnings.Owner;
import org.krylov.time.Pace;

/** One run that scores a batch with a model, takes in its normal rows, and writes the model that results. */
final class ModelUpdater {
    /** A fault's first rows are flagged only once more have come, so at most so many last rows wait to be judged. */
    private static final int MOST_WAITING_ROWS = 32;

    /** A model of fewer rows flags what is normal, so a group that an update has added takes in all until then. */
    private static final int NEWCOMER_ROWS = 300;

    /** A shared model cannot join one group's batches, so their rows wait until they make a piece this long. */
    private static final int SHARED_PIECE = 500;

    private final Model model;
    private final ModelHeader header;
    private final UpdateSettings settings;
    private final SeriesTable table;
    private final TableScorer scorer;
    private final ModelWriter file;
    private final Warnings warnings;
    private final Estimator estimator;
    private final FitWarnings fitWarnings;
    private final NewEvents newEvents;
    private final UpdateTally tally;
    private final Set<Optional<String>> written = new HashSet<>();
    private final Optional<KeptRows> sharedRows;

    /** What became of a group; its operators are empty if they stay as they are. */
    private record Outcome(GroupKey key, Intake intake, Optional<FittedModel> operators, GroupMemory memory) {}

    ModelUpdater(
            Model model,
            UpdateSettings settings,
            SeriesTable table,
            TableScorer scorer,
            ModelWriter file,
            Warnings warnings) {
        this.model = model;
        this.settings = settings;
        this.table = table;
        this.scorer = scorer;
        this.file = file;
        this.warnings = warnings;
        header = model.header();
        estimator = FitInput.estimator(header);
        fitWarnings = new FitWarnings(header.signals(), warnings);
        newEvents = new NewEvents(header.roles().signals());
        tally = new UpdateTally(settings.normalColumn(), warnings);
        sharedRows = model.shared().map(learnt -> kept(Optional.of(learnt)));
    }

    void update(Monitor monitor) {
        file.start(header);
        table.mapGroups(monitor.part(0, header.shared() ? 0.5 : 1), "Updating", this::update, this::write);
        tally.absent(file.copyGroups(model, written));
        model.shared().ifPresent(shared -> refit(sharedRows.orElseThrow(), Owner.SHARED, monitor.part(0.5, 1))
                .ifPresentOrElse(operators -> file.addShared(shared.pace(), operators), () -> file.copyShared(model)));
        file.finish();
    }

    NewEvents newEvents() {
        return newEvents;
    }

    UpdateTally tally() {
        return tally;
    }

    private Outcome update(Group group, Monitor monitor) {
        GroupMemory memory = model.memory(group.key());
        Optional<Model.Learnt> learnt = model.of(group.key());
        boolean young = learnt.isEmpty() || memory.learning().newcomer();
        Pace pace = young
                ? new Continuation(memory.rows(), group, Pace.UNKNOWN).pace()
                : Score.pace(group, learnt.orElseThrow().pace(), table, warnings);
        Continuation rows = new Continuation(memory.rows(), group, pace);
        GroupMemory.LastEvent lastEvent = GroupMemory.NO_EVENT;
        if (learnt.isPresent()) {
            SeriesModel operators = learnt.get().operators();
            Remembering.checkHistory(memory, rows, operators.facts().live().history(), warnings);
            scorer.score(rows.group(), operators, pace, monitor.part(0, 0.3));
            lastEvent = newEvents.follow(memory, rows, scorer);
        }

        KeptRows kept = header.shared()
                ? new KeptRows(List.of(), sharedRows.orElseThrow().most())
                : kept(learnt);
        Intake intake = intake(rows, pace, memory.learning(), learnt, kept.most(), monitor.part(0.3, 0.5));
        Optional<FittedModel> refitted = Optional.empty();
        if (!header.shared()) {
            intake.addTo(kept, true, header.roles().signals().size());
            refitted = refit(kept, Owner.of(group), monitor.part(0.5, 1));
        }

        Optional<SeriesModel> operators =
                refitted.<SeriesModel>map(fitted -> fitted).or(() -> learnt.map(Model.Learnt::operators));
        int remembered = operators
                .map(known -> Remembering.rows(known.facts()) + (header.shared() ? SHARED_PIECE : 0))
                .orElse(Remembering.ROWS_WITHOUT_OPERATORS);
        boolean newcomer = young && (refitted.isPresent() ? kept.rows() < NEWCOMER_ROWS : learnt.isPresent());
        tally.add(intake, learnt.isEmpty() && refitted.isPresent());
        return new Outcome(
                group.key(),
                intake,
                refitted,
                new GroupMemory(
                        rows.lastRows(remembered),
                        operators.isEmpty() ? intake.gathered() : intake.after(newcomer),
                        lastEvent));
    }

    private Intake intake(
            Continuation rows, Pace pace, Learning before, Optional<Model.Learnt> learnt, int most, Monitor monitor) {
        Group group = rows.group();
        if (settings.normalColumn().isPresent()) {
            return Intake.ofMarked(
                    rows, pace, header.roles().signals().size(), learnt.isEmpty() ? before.waitingRows() : 0, before);
        }
        if (learnt.isEmpty()) {
            return Intake.ofAll(rows, pace, -group.earlierRows(), group.rows(), before);
        }
        int seen = rows.seenRows();
        if (before.newcomer() || seen == group.rows()) {
            return Intake.ofAll(rows, pace, seen, group.rows(), before);
        }
        SeriesModel operators = learnt.get().operators();
        // Of a long batch only the end can be kept, so only that is judged.
        int from =
                (int) Math.max(Math.max(seen - before.waitingRows(), -group.earlierRows()), group.rows() - 4L * most);
        int waiting = rows.isTimed() ? Math.min(operators.facts().centred().lookAhead(), MOST_WAITING_ROWS) : 0;
        boolean tooFew = header.shared() && rows.isTimed() && group.rows() - from < SHARED_PIECE;
        int to = tooFew ? from : Math.max(from, group.rows() - waiting);
        BitSet normal = to == from
                ? new BitSet()
                : UnflaggedRows.of(group, from, operators, pace, settings.falseAlarmRate(), monitor);
        return new Intake(rows, pace, from, to, normal.get(0, to - from), false, before);
    }

    private KeptRows kept(Optional<Model.Learnt> learnt) {
        return new KeptRows(
                learnt.map(known -> known.operators().normalRows().orElseThrow(Update::notUpdatable))
                        .orElse(List.of()),
                settings.keptRows().orElse(0));
    }

    /** Empty if there is nothing new, or still too little, to learn from. */
    private Optional<FittedModel> refit(KeptRows kept, Owner owner, Monitor monitor) {
        try {
            Optional<FittedModel> operators =
                    kept.isChanged() ? Optional.of(estimator.fit(kept.series(), monitor)) : Optional.empty();
            operators.ifPresent(fitted -> fitWarnings.fitted(owner, fitted.facts()));
            return operators;
        } catch (UnfitException tooFew) {
            tally.unfit(owner);
            return Optional.empty();
        }
    }

    private void write(Outcome outcome) {
        written.add(file.update(model, outcome.key(), outcome.intake().pace(), outcome.operators()));
        file.remember(outcome.memory());
        sharedRows.ifPresent(kept ->
                outcome.intake().addTo(kept, false, header.roles().signals().size()));
    }
}
