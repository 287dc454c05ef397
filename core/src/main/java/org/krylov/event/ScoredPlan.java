package org.krylov.event;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.series.ScoreColumn;
import org.krylov.series.plan.MarkedRoles;
import org.krylov.series.plan.RolePlan;
import org.krylov.series.search.RoleSearch;
import org.krylov.settings.ScoredSettings;
import org.krylov.settings.TableSettings;
import org.krylov.settings.TimeChoice;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.Table;

/** Which columns of a scored table are its score, threshold, flag, time, group and signals, before any cell is read. */
public final class ScoredPlan {
    private final List<Column> columns;
    private final int score;
    private final Map<String, List<Integer>> bands = new HashMap<>();
    private final OptionalDouble ownThreshold;
    private final TableSettings chosen;
    private final Optional<MarkedRoles> marked;
    private final TableSettings settings;
    private final RolePlan roles;

    /** Refuses what cannot work. */
    public ScoredPlan(List<Column> given, ScoredSettings scored, OptionalDouble ownThreshold) {
        this(given, scored, ownThreshold, true);
    }

    private ScoredPlan(List<Column> given, ScoredSettings scored, OptionalDouble ownThreshold, boolean needsFlags) {
        this.ownThreshold = ownThreshold;
        score = given.indexOf(scoreColumn(given, scored.score()));
        Column scores = given.get(score);
        Map<String, List<Column>> banded = ScoreColumn.bandsAmong(given);
        banded.forEach((signal, band) ->
                bands.put(signal, band.stream().map(given::indexOf).toList()));
        Set<Column> inBands = banded.values().stream().flatMap(List::stream).collect(Collectors.toSet());
        columns = given.stream()
                .map(column -> withMark(column, column.equals(scores) || inBands.contains(column)))
                .toList();
        chosen = scored.table();
        marked = MarkedRoles.on(scores, given)
                .or(() -> ScoreColumn.SCORE.find(given).flatMap(last -> MarkedRoles.on(last, given)));
        settings = marked.map(known -> known.complete(chosen)).orElse(chosen);
        roles = plan(settings);
        if (needsFlags && !hasFlags()) {
            throw new InputException("Nothing in the table says which values of " + Warnings.quote(scores.name())
                    + " are anomalies. Set a threshold of your own, or keep the column "
                    + Warnings.quote(ScoreColumn.FLAG.title()) + " that scoring appends.");
        }
    }

    /** Also accepts scores of which nothing says which are anomalies. */
    public static ScoredPlan forRanking(List<Column> given, ScoredSettings scored, OptionalDouble ownThreshold) {
        return new ScoredPlan(given, scored, ownThreshold, false);
    }

    /** The plan for a run, with the roles that the cells decide where scoring has marked none. */
    ScoredPlan settled(Table table, Warnings warnings, Monitor monitor) {
        marked.ifPresent(known -> known.reportLost(chosen, warnings));
        if (!settings.findRoles()) {
            return this;
        }
        TableSettings found = RoleSearch.settle(table, roles, warnings, monitor).withSignals(chosen.signals());
        return new ScoredPlan(columns, new ScoredSettings(found, Optional.of(scoreName())), ownThreshold, false);
    }

    /** Whether {@link #keys} is final. */
    public boolean areKeysKnown() {
        return chosen.keys().isPresent()
                || marked.map(MarkedRoles::areKeysKnown).orElseGet(roles::areKeysKnown);
    }

    public boolean hasFlags() {
        return hasThreshold() || companion(ScoreColumn.FLAG) >= 0;
    }

    public List<Column> keys() {
        return roles.keys();
    }

    public String scoreName() {
        return columns.get(score).name();
    }

    /** Whether a threshold is known, and not only the flags. */
    private boolean hasThreshold() {
        return ownThreshold.isPresent() || companion(ScoreColumn.THRESHOLD) >= 0;
    }

    /** The type of an event's times, unless only the cells tell it or the keys. */
    Optional<ColumnType> timeType() {
        boolean timeOpen = chosen.time() instanceof TimeChoice.Automatic
                && !marked.map(MarkedRoles::isTimeKnown).orElse(true);
        if (timeOpen || !roles.isTimeKnown() || !areKeysKnown()) {
            return Optional.empty();
        }
        ColumnType type = roles.time().map(Column::type).orElse(ColumnType.INTEGER);
        return Optional.of(type).filter(known -> known.isNumeric() || known.isTemporal());
    }

    RolePlan roles() {
        return roles;
    }

    /** A plan that finds the same time and groups, and reads no more signals than it must for that. */
    RolePlan rolesWithoutSignals() {
        return roles.isTimeKnown()
                ? RolePlan.of(columns, withScoreAsSignal(roles.roles().settings()))
                : roles;
    }

    /** Whether scoring read the same time and groups, and so has already warned of their faults. */
    boolean isReadAsInScoring() {
        return marked.map(MarkedRoles::roles)
                .filter(known -> known.settings().time().equals(settings.time())
                        && known.keys().equals(settings.chosenKeys()))
                .isPresent();
    }

    /** The signals that were scored, as far as the table tells; else those that were read. */
    List<String> scoredSignals(List<String> read) {
        return marked.map(known -> known.roles().signals()).orElse(read);
    }

    int score() {
        return score;
    }

    /** Whether the scores are this detector's, of which a normal row passes s once in 10<sup>s</sup> times. */
    public boolean isCalibrated() {
        return ScoreColumn.SCORE.matches(columns.get(score));
    }

    OptionalDouble ownThreshold() {
        return ownThreshold;
    }

    /** The position of the column that was appended together with the score; -1 if there is none. */
    int companion(ScoreColumn kind) {
        for (int i = score + 1; isCalibrated() && i < columns.size(); i++) {
            if (kind.matches(columns.get(i))) {
                return i;
            }
            if (ScoreColumn.SCORE.matches(columns.get(i))) {
                return -1;
            }
        }
        // The columns of a table that was scored once belong together in any order.
        boolean once = isCalibrated()
                && columns.stream().filter(ScoreColumn.SCORE::matches).count() == 1;
        return once ? kind.find(columns).map(columns::indexOf).orElse(-1) : -1;
    }

    /** Where the signal's expected value, lower and upper limit are; empty if the table lacks them. */
    List<Integer> band(String signal) {
        return bands.getOrDefault(signal, List.of());
    }

    /** A table may have lost all its signals; the plan, which needs one, then gets the score. */
    private RolePlan plan(TableSettings table) {
        try {
            return RolePlan.of(columns, table);
        } catch (InputException refusal) {
            if (!table.signals().isEmpty()) {
                throw refusal;
            }
            return RolePlan.of(columns, withScoreAsSignal(table));
        }
    }

    private TableSettings withScoreAsSignal(TableSettings table) {
        if (table.chosenKeys().contains(scoreName()) || table.time().equals(new TimeChoice.Named(scoreName()))) {
            throw new InputException("Column " + Warnings.quote(scoreName())
                    + " cannot be both the score and the time or group. Choose another column for one of them.");
        }
        return table.withSignals(List.of(scoreName())).withContext(List.of());
    }

    private static Column scoreColumn(List<Column> columns, Optional<String> name) {
        if (name.isEmpty()) {
            return ScoreColumn.SCORE
                    .find(columns)
                    .orElseThrow(() -> new InputException("The table has no column "
                            + Warnings.quote(ScoreColumn.SCORE.title())
                            + ". Score it first, or choose the column that holds its scores."));
        }
        Column column = columns.stream()
                .filter(candidate -> candidate.name().equals(name.get()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "The table has no column " + Warnings.quote(name.get()) + " to use as the score."));
        if (!column.type().isNumeric()) {
            throw new InputException("Column " + Warnings.quote(column.name())
                    + " is not numeric, so it cannot be the score. Convert it to numbers, or choose another.");
        }
        return column;
    }

    /** Gives back the marks that a file has lost, so that no result is taken for a signal or the time. */
    private static Column withMark(Column column, boolean isResult) {
        if (ScoreColumn.isOutput(column)) {
            return column;
        }
        return Arrays.stream(ScoreColumn.values())
                .filter(kind -> !kind.isPerSignal() && kind.matches(column))
                .findFirst()
                .or(() -> isResult ? Optional.of(ScoreColumn.SIGNAL_SCORE) : Optional.empty())
                .map(kind -> kind.column(column.name(), column.marks()))
                .map(result -> new Column(column.name(), column.type(), result.marks()))
                .orElse(column);
    }
}
