package org.krylov.knime.dialog;

import java.util.List;
import java.util.Optional;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.krylov.time.Holidays;

/** The choice of a holiday calendar. */
@LoadDefaultsForAbsentFields
public final class HolidayParameters implements NodeParameters {
    @Widget(title = "Allow for public holidays", description = """
            The country or region whose public holidays change the signals, as they do sales, traffic and power \
            demand. It needs a time column with dates. For days that the calendar lacks, such as a works holiday, use \
            a context column.""")
    @ChoicesProvider(Places.class)
    @Persist(configKey = "calendar")
    Optional<String> calendar = Optional.empty();

    /** The calendar's code; throws if there is no such calendar. */
    public Optional<String> code() {
        return Optionals.text(calendar).map(code -> Holidays.of(code).place().code());
    }

    static final class Places implements StringChoicesProvider {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return Holidays.places().stream()
                    .map(place -> new StringChoice(place.code(), place.name() + " (" + place.code() + ")"))
                    .toList();
        }
    }
}
