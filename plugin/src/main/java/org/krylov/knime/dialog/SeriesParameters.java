package org.krylov.knime.dialog;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.choices.util.AllColumnsProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.krylov.knime.table.InputTable;
import org.krylov.run.InputException;
import org.krylov.settings.TableSettings;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.settings.TimeChoice;
import org.krylov.settings.ValueSettings;

/** How a table is read as series. */
@LoadDefaultsForAbsentFields
public final class SeriesParameters implements NodeParameters {
    /** Also asked by the Scorer, whose model answers the rest. */
    public static final String DATE_ORDER_TITLE = "Dates given as text";

    public static final String DATE_ORDER_HELP = """
            Whether 03/04/2025 is 3 April or 4 March. <b>Automatic</b> lets the column's other values decide, and \
            stops with a message if they cannot.""";

    enum Signals {
        @Label(value = "Automatic", description = """
                Every column of numbers but the time, the group, labels and IDs. In a scored table, the columns that were scored.""")
        AUTOMATIC,
        @Label(value = "Choose", description = "The columns that you include below.")
        CHOSEN
    }

    enum Time {
        @Label(value = "Automatic", description = """
                The first column that holds dates or times, also as text, or else rises evenly like a counter. \
                Without one, the order of the rows. In a scored table, the column that scoring used.""")
        AUTOMATIC,
        @Label(value = "Choose", description = "The column that you pick below.")
        COLUMN,
        @Label(value = "Row order", description = "The rows are in time order already, one step apart.")
        ROW_ORDER
    }

    @Widget(title = "Signals (the columns to look at)", description = """
            The measurements to look at. Leave out labels, IDs and other numbers that are not measurements.""")
    @ValueSwitchWidget
    @ValueReference(SignalsValue.class)
    @Persist(configKey = "signals")
    Signals signals = Signals.AUTOMATIC;

    @Widget(title = "Signal columns", description = "Numbers, integers, booleans and durations can be signals.")
    @ChoicesProvider(NumericColumns.class)
    @Effect(predicate = SignalsAreChosen.class, type = EffectType.SHOW)
    @ValueReference(SignalColumnsValue.class)
    @ValueProvider(AutomaticSignals.class)
    @Persist(configKey = "signal_columns")
    ColumnFilter signalColumns = new ColumnFilter();

    @Widget(title = "Time", description = "What puts the rows in order. The table need not be sorted.")
    @ValueSwitchWidget
    @ValueReference(TimeValue.class)
    @Persist(configKey = "time")
    Time time = Time.AUTOMATIC;

    @Widget(title = "Time column", description = "Dates, times, text that spells them, or a number that counts up.")
    @ChoicesProvider(AllColumnsProvider.class)
    @Effect(predicate = TimeIsChosen.class, type = EffectType.SHOW)
    @Persist(configKey = "time_column")
    String timeColumn = "";

    @Widget(title = "Choose the group column (machine, shop)", description = """
            The column that tells the machines, shops or patients apart. Each group is a series of its own, and their \
            rows may be mixed. If not chosen, it is found from the values, and a scored table keeps the groups that it \
            was scored by.""")
    @ChoicesProvider(AllColumnsProvider.class)
    @Persist(configKey = "group_column")
    Optional<String> groupColumn = Optional.empty();

    @Widget(title = "More group columns", description = """
            For series that take several columns to tell apart, such as store and product.""")
    @ChoicesProvider(AllColumnsProvider.class)
    @Advanced
    @Persist(configKey = "more_group_columns")
    String[] moreGroupColumns = {};

    @Widget(title = "The table is one series", description = """
            Looks for no group column, and uses none that is chosen above or that the table was scored by.""")
    @Advanced
    @Persist(configKey = "one_series")
    boolean oneSeries;

    @Widget(title = "Work out what each column is", description = """
            Finds what you have not chosen: the group columns, a time that is spread over columns such as year, month \
            and day, running totals, codes for no value, and the labels and IDs that are no signals. The node's \
            message says what was found.""")
    @Advanced
    @Migration(OffInSavedNodes.class)
    @Persist(configKey = "find_roles")
    boolean findRoles = true;

    @Widget(title = "Keep the codes for no value (such as -9999)", description = """
            Otherwise, if the node works out what each column is, such a code counts as missing where it recurs far outside \
            all other values.""")
    @Advanced
    @Persist(configKey = "keep_codes")
    boolean keepCodes;

    @Widget(title = "Set the gap length of an outage (in time steps)", description = """
            A pause longer than this many usual time steps is an outage. The rows on its two sides are not compared, \
            so the jump across it is no anomaly. If not set, the length is chosen from the data.""")
    @OptionalWidget(defaultProvider = Suggested.Gap.class)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Advanced
    @Persist(configKey = "gap_steps")
    Optional<Double> gapSteps = Optional.empty();

    @Widget(title = DATE_ORDER_TITLE, description = DATE_ORDER_HELP)
    @ValueSwitchWidget
    @Advanced
    @Persist(configKey = "date_order")
    DateOrder dateOrder = DateOrder.AUTOMATIC;

    /** Refuses what is wrong whatever the table. */
    public void check() {
        settings(List.of());
    }

    public TableSettings settings(DataTableSpec table) {
        return settings(signals == Signals.CHOSEN ? chosenSignals(table) : List.of());
    }

    /** What the node says of these settings. In the first release's component, an empty name meant one series. */
    public Optional<String> warning() {
        if (oneSeries) {
            return Optional.of("The table is taken as one series, so the group columns are not used.")
                    .filter(text -> !keys().isEmpty());
        }
        return Optional.of("The group column is ticked, but none is chosen. Pick one, or untick it.")
                .filter(text -> findRoles && groupColumn.isPresent() && keys().isEmpty());
    }

    private TableSettings settings(List<String> signalNames) {
        // Only the Detector and the Learner take increments; see SignalParameters.
        TableSettings table = new TableSettings(
                        signalNames, timeChoice(), Optional.empty(), Optionals.number(gapSteps), dateOrder)
                .withFindRoles(findRoles)
                .withValues(new ValueSettings(Optional.of(List.of()), Map.of(), findRoles && !keepCodes));
        return oneSeries ? table.withKeys(List.of()) : keys().isEmpty() ? table : table.withKeys(keys());
    }

    private List<String> keys() {
        return Stream.concat(Optionals.text(groupColumn).stream(), Optionals.texts(moreGroupColumns).stream())
                .toList();
    }

    private List<String> chosenSignals(DataTableSpec table) {
        List<DataColumnSpec> numeric =
                table.stream().filter(InputTable::isNumeric).toList();
        // Signals that the table has lost stay in, so that the core names them.
        List<String> chosen = Stream.of(signalColumns.filter(numeric), signalColumns.getMissingSelected(numeric))
                .flatMap(Stream::of)
                .toList();
        if (chosen.isEmpty()) {
            throw new InputException("No signal column is chosen. Include at least one, or set Signals to Automatic.");
        }
        return chosen;
    }

    private TimeChoice timeChoice() {
        return switch (time) {
            case AUTOMATIC -> new TimeChoice.Automatic();
            case COLUMN ->
                new TimeChoice.Named(Optionals.required(
                        timeColumn, "No time column is chosen. Pick one, or set Time to Automatic."));
            case ROW_ORDER -> new TimeChoice.RowOrder();
        };
    }

    interface SignalsValue extends ParameterReference<Signals> {}

    interface SignalColumnsValue extends ParameterReference<ColumnFilter> {}

    interface TimeValue extends ParameterReference<Time> {}

    static final class SignalsAreChosen implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer values) {
            return values.getEnum(SignalsValue.class).isOneOf(Signals.CHOSEN);
        }
    }

    static final class TimeIsChosen implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer values) {
            return values.getEnum(TimeValue.class).isOneOf(Time.COLUMN);
        }
    }
}
