package org.krylov.knime.dialog;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.krylov.knime.table.InputTable;
import org.krylov.task.FindRoles;

/** Fills the signal chooser with the automatic choice, so that whoever switches to it starts from there. */
final class AutomaticSignals implements StateProvider<ColumnFilter> {
    private Supplier<SeriesParameters.Signals> choice = () -> SeriesParameters.Signals.AUTOMATIC;
    private Supplier<ColumnFilter> chosen = ColumnFilter::new;

    @Override
    public void init(StateProviderInitializer initializer) {
        initializer.computeBeforeOpenDialog();
        choice = initializer.getValueSupplier(SeriesParameters.SignalsValue.class);
        chosen = initializer.getValueSupplier(SeriesParameters.SignalColumnsValue.class);
    }

    @Override
    public ColumnFilter computeState(NodeParametersInput input) {
        Optional<DataTableSpec> spec = input.getInTableSpec(0);
        if (choice.get() == SeriesParameters.Signals.CHOSEN || spec.isEmpty()) {
            return chosen.get();
        }
        List<String> signals = FindRoles.likelySignals(
                InputTable.columnsOf(spec.get()), input.getInTable(0).map(InputTable::new));
        return new ColumnFilter(signals.toArray(String[]::new));
    }
}
