package org.krylov.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.krylov.cli.csv.Use;
import org.krylov.run.InputException;
import org.krylov.run.Warnings;
import org.krylov.series.ScoreColumn;
import org.krylov.settings.TableSettings;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.settings.TimeChoice;
import org.krylov.settings.ValueSettings;
import picocli.CommandLine.Option;

/** The options that say which columns are the signals, the time and the group. */
final class TableOptions {
    @Option(
            names = "--columns",
            paramLabel = "A,B",
            description = "The signals. Default: every numeric column but the time, the group, labels and IDs.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--exclude",
            paramLabel = "A,B",
            description = "Numeric columns that are no signals, such as labels.")
    private List<String> excluded = new ArrayList<>();

    @Option(
            names = "--time",
            paramLabel = "COLUMN",
            description =
                    "What orders the rows. Default: the first column that holds dates or times, or else rises evenly.")
    private Optional<String> time = Optional.empty();

    @Option(names = "--no-time", description = "Take the rows in the file's order.")
    private boolean noTime;

    @Option(
            names = "--group",
            paramLabel = "A,B",
            description = "What tells several series apart, such as store and product. Default: found by itself.")
    private List<String> keys = new ArrayList<>();

    @Option(names = "--no-group", description = "Take the table as one series.")
    private boolean noGroup;

    @Option(
            names = "--gap",
            paramLabel = "STEPS",
            description = "A pause of more than this many usual steps is an outage, which no window spans.")
    private OptionalDouble gap = OptionalDouble.empty();

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "day-first or month-first, for dates such as 03/04/2025.")
    private DateOrder dateOrder = DateOrder.AUTOMATIC;

    @Option(names = "--keep-codes", description = "Take -9999 and its like as readings, not as missing values.")
    private boolean keepCodes;

    /** Refuses what is wrong whatever the file holds. */
    void check() {
        if (noTime && time.isPresent()) {
            throw new InputException("--time and --no-time contradict each other. Leave one out.");
        }
        if (noGroup && !keys.isEmpty()) {
            throw new InputException("--group and --no-group contradict each other. Leave one out.");
        }
        settings(new Names(List.of()));
    }

    TableSettings settings(Names names) {
        List<String> signals = new ArrayList<>(names.findAll(columns));
        if (signals.removeAll(names.findAll(excluded)) && signals.isEmpty()) {
            throw new InputException("--exclude leaves none of --columns. Keep at least one signal.");
        }
        TimeChoice unnamed = noTime ? new TimeChoice.RowOrder() : new TimeChoice.Automatic();
        TimeChoice order =
                time.map(names::find).<TimeChoice>map(TimeChoice.Named::new).orElse(unnamed);
        TableSettings settings = new TableSettings(signals, order, Optional.empty(), gap, dateOrder)
                .withFindRoles(true)
                .withValues(new ValueSettings(Optional.empty(), Map.of(), !keepCodes));
        return noGroup || !keys.isEmpty() ? settings.withKeys(names.findAll(keys)) : settings;
    }

    /** @param others the use of a column that no option names, if the signals are not named either */
    Function<String, Use> uses(Names names, Use others) {
        return uses(settings(names), names, others);
    }

    /** @param table these options' settings, with what other options add */
    Function<String, Use> uses(TableSettings table, Names names, Use others) {
        List<String> left = names.findAll(excluded);
        left.stream()
                .filter(name -> !names.columns().contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException("The table has no column " + Warnings.quote(name)
                            + " to exclude. Its columns are " + Warnings.list(names.columns()) + ".");
                });
        return uses(table, left, others);
    }

    /** The uses in a table that has scores, whose signals are only looked at. */
    Function<String, Use> usesBeside(Optional<String> score, Names names) {
        String scores = score.orElse(ScoreColumn.SCORE.title());
        Function<String, Use> others = uses(names, Use.ANY);
        return name -> name.equals(scores) ? Use.NUMBERS : others.apply(name);
    }

    static Function<String, Use> uses(TableSettings table, List<String> excluded, Use others) {
        return name -> {
            if (table.chosenKeys().contains(name)) {
                return Use.TEXT;
            }
            if (table.time().equals(new TimeChoice.Named(name))
                    || table.context().contains(name)) {
                return Use.ANY;
            }
            if (table.signals().contains(name)) {
                return Use.NUMBERS;
            }
            return excluded.contains(name) ? Use.TEXT : table.signals().isEmpty() ? others : Use.ANY;
        };
    }
}
