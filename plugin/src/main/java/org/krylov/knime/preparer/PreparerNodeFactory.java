package org.krylov.knime.preparer;

import java.util.Optional;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.krylov.knime.node.Plan;
import org.krylov.knime.node.Run;
import org.krylov.knime.node.Steps;
import org.krylov.knime.table.InputTable;
import org.krylov.task.Prepare;

/** Series Preparer: makes a table with one row a time step. */
public final class PreparerNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Turns the table that you have into the one that the Anomaly Detector and the Forecaster need: one row \
            for every minute, hour, day or month. For example, a log with a row for each error becomes the number of \
            errors in each hour, with 0 for the quiet hours.</p>
            <ul>
            <li><b>A log of events:</b> choose <i>Count of rows</i>.</li>
            <li><b>Sales or orders</b>, with no row where nothing was sold: choose <i>Sum</i>.</li>
            <li><b>A tag export</b> with the columns tag, time and value needs no setting: each tag becomes a \
            column that holds its last value.</li>
            <li><b>Readings at uneven times</b>, or too many of them: choose <i>Average</i>.</li>
            <li><b>A sheet with a column for each month:</b> say that the times run across.</li>
            </ul>
            <p>Each row is stamped with the start of its interval. Days begin at local midnight, and weeks on Monday. \
            Whatever the node has chosen for you, it says in its message.</p>""";

    public PreparerNodeFactory() {
        super(DefaultNode.create()
                .name("Series Preparer")
                .icon("icon.png")
                .shortDescription("Resamples logs, tag exports and uneven readings to one row per time step.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable(
                                "Table", "Events or readings with their times, in any order and at any spacing.")
                        .addOutputTable("Series", "One row per group and time step, in time order."))
                .model(Steps.model(
                        PreparerParameters.class, 0, PreparerNodeFactory::configure, PreparerNodeFactory::execute))
                .nodeType(NodeType.Manipulator)
                .keywords(
                        "resample",
                        "aggregate",
                        "time series",
                        "regular",
                        "interval",
                        "fill gaps",
                        "event log",
                        "historian",
                        "pivot",
                        "unpivot",
                        "Krylov"));
    }

    private static void configure(PreparerParameters parameters, Plan plan) {
        Prepare.columns(plan.columns(), parameters.series.settings(plan.spec()), parameters.settings(plan.spec()))
                .ifPresent(columns -> plan.table(0, columns));
    }

    private static void execute(PreparerParameters parameters, Run run) {
        run.warn(parameters.series.warning());
        InputTable input = run.table();
        try (Prepare.Result result = Prepare.run(
                input, parameters.series.settings(input.spec()), parameters.settings(input.spec()), run.stage(0.8))) {
            run.write(0, "Step", result.table(), 0.2);
            run.warn(result.warning());
            run.warn(result.guessed() ? Optional.of(result.summary()) : Optional.empty());
        }
    }
}
