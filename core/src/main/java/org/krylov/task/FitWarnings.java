package org.krylov.task;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.krylov.detector.FitFacts;
import org.krylov.run.InputException;
import org.krylov.run.SettingName;
import org.krylov.run.Warnings;
import org.krylov.run.Warnings.Topic;
import org.krylov.series.UnfitException;
import org.krylov.series.group.Group;

/** Words what fits have found for the run's warning, and keeps count of the groups that could not be fitted. */
final class FitWarnings {
    private static final Topic UNFIT = new Topic(
            10,
            "1 group could not be fitted and gets no scores: {first}",
            "{n} groups could not be fitted and get no scores. The first: {first}");
    private static final Topic ALL_CONSTANT = new Topic(
            12,
            "Every signal is constant in the " + SettingName.NORMAL_ROWS
                    + " ({first}), so nothing but a change can raise an alarm.",
            "In {n} groups every signal is constant in the " + SettingName.NORMAL_ROWS
                    + " (first: {first}), so nothing but a change can raise an alarm there.");
    private static final Topic CONSTANT = new Topic(
            13,
            "Constant in the " + SettingName.NORMAL_ROWS + ", so that any change is abnormal: {first}.",
            "{n} groups have signals that are constant in the " + SettingName.NORMAL_ROWS
                    + ", so that any change is abnormal (first: {first}).");
    private static final Topic NOTES = new Topic(14, "{first}", "{first} ({n} groups have such notes.)");
    private static final Topic RATE = new Topic(
            60,
            "The " + SettingName.NORMAL_ROWS + " are too few to be sure of the false alarm rate: {first}.",
            "In {n} groups the " + SettingName.NORMAL_ROWS
                    + " are too few to be sure of the false alarm rate: {first}.");

    private final List<String> signals;
    private final Warnings warnings;
    private int unfit;
    private int firstUnfit = Integer.MAX_VALUE;
    private String firstReason = "";

    /**
     * Whose fit it is.
     *
     * @param subject how a sentence about its training rows starts
     * @param where what names it at the end of an example; empty if there is only one
     */
    record Owner(int position, String subject, String where) {
        static final Owner SHARED = new Owner(0, "The table", "");

        static Owner of(Group group) {
            return new Owner(group.index(), group.subject(), group.where());
        }

        /** For a fit to some of the group's rows. */
        static Owner ofPart(Group group) {
            return new Owner(group.index(), "The normal data" + group.where(), group.where());
        }

        String says(String predicate) {
            return subject + " " + predicate;
        }
    }

    FitWarnings(List<String> signals, Warnings warnings) {
        this.signals = signals;
        this.warnings = warnings;
    }

    /** Refuses a group of which no row has a time. */
    static void requireRows(Group group) {
        if (group.rows() == 0) {
            throw new UnfitException("has no row with a time. Fill in the times, or choose another time column.");
        }
    }

    /** Returns the reason as a sentence. */
    synchronized String unfit(Owner owner, UnfitException cause) {
        String reason = owner.says(String.valueOf(cause.getMessage()));
        warnings.add(UNFIT, 1, owner.position(), () -> reason);
        unfit++;
        if (owner.position() < firstUnfit) {
            firstUnfit = owner.position();
            firstReason = reason;
        }
        return reason;
    }

    /** Refuses the run if there are groups, and none was fitted. */
    synchronized void requireSomeFit(int groups) {
        if (unfit > 0 && unfit == groups) {
            throw new InputException(
                    (groups == 1 ? "" : "None of the " + groups + " groups can be fitted. ") + firstReason);
        }
    }

    /** What matters when a model is learnt. */
    void fitted(Owner owner, FitFacts facts) {
        List<String> constant =
                facts.constantSignals().stream().map(signals::get).toList();
        if (!constant.isEmpty()) {
            Topic topic = constant.size() == signals.size() ? ALL_CONSTANT : CONSTANT;
            warnings.add(topic, 1, owner.position(), () -> Warnings.list(constant) + owner.where());
        }
        notes(owner, facts).ifPresent(notes -> warnings.add(NOTES, 1, owner.position(), () -> notes));
    }

    /** What matters whenever a stored model scores. */
    void used(Owner owner, FitFacts facts) {
        if (facts.constantSignals().size() == signals.size()) {
            warnings.add(ALL_CONSTANT, 1, owner.position(), () -> Warnings.list(signals) + owner.where());
        }
    }

    void checkRate(Owner owner, FitFacts facts, double rate) {
        if (rate < facts.lowestRate() && facts.constantSignals().size() < signals.size()) {
            warnings.add(
                    RATE,
                    1,
                    owner.position(),
                    () -> String.format(
                            Locale.ROOT,
                            "with %,d rows%s, more than 1 normal row in %,d may be flagged",
                            facts.trainingRows(),
                            owner.where(),
                            Math.round(1 / rate)));
        }
    }

    static Optional<String> notes(Owner owner, FitFacts facts) {
        return Optional.of(facts.notes().stream().map(owner::says).collect(Collectors.joining(" ")))
                .filter(notes -> !notes.isEmpty());
    }
}
