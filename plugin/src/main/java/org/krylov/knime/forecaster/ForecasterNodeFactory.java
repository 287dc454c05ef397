package org.krylov.knime.forecaster;

import java.io.IOException;
import org.knime.node.DefaultNode;
import org.krylov.knime.node.PageNodeFactory;
import org.krylov.knime.node.PagePorts;
import org.krylov.knime.node.Plan;
import org.krylov.knime.node.Run;
import org.krylov.knime.node.Steps;
import org.krylov.knime.table.InputTable;
import org.krylov.task.FindRoles;
import org.krylov.task.Forecast;
import org.krylov.task.Report;

/** Krylov Forecaster: forecasts, and lists the cycles. */
public final class ForecasterNodeFactory extends PageNodeFactory {
    private static final String DESCRIPTION = """
            <p>Forecasts what comes after the last row, with a range around every value. For example, give it eight \
            weeks of hourly demand and ask for 168 steps to get next week, hour by hour. It carries on trends and \
            repeating patterns by itself, and one table may hold many shops or products.</p>
            <p>It can allow for public holidays, and for context whose future is known, such as a planned price. Of \
            demand that is mostly zero it forecasts the expected demand per step.</p>
            <p>The second output lists the cycles that were found, such as a day or a week. The third shows how well \
            the node would have forecast the latest rows, beside simply repeating the last value or the last cycle. \
            The node warns if it does no better than those.</p>
            <p>For a report or an e-mail, add the node's <i>Image</i> output port. It gives a picture of the \
            forecast.</p>""";

    public ForecasterNodeFactory() {
        super(
                ForecasterNodeFactory::node,
                "The history, the forecast with its interval, and the eigenvalues on the unit circle.");
    }

    private static DefaultNode node() {
        return DefaultNode.create()
                .name("Krylov Forecaster")
                .icon("icon.png")
                .shortDescription("Forecasts the next hours, days or months, with a range around each value.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .dynamicPorts(ports -> new PagePorts(ports)
                        .addInputTable("Series", "One row per time step, with one or more numeric columns.")
                        .addOutputTable(
                                "Forecast",
                                "One row per group and step, with each signal's forecast and its lower and upper bound.")
                        .addOutputTable(
                                "Cycles", "The cycles found, with their period, persistence and share of the signal.")
                        .addOutputTable("Accuracy", "The error on held-out rows, beside that of simple forecasts.")
                        .addOutputImage("Image", "A picture of the forecast, for reports and e-mails."))
                .model(Steps.model(
                        ForecasterParameters.class,
                        0,
                        ForecasterNodeFactory::configure,
                        ForecasterNodeFactory::execute))
                .nodeType(NodeType.Predictor)
                .keywords(
                        "forecast",
                        "predict",
                        "time series",
                        "seasonality",
                        "cycle",
                        "period",
                        "demand",
                        "sales",
                        "Koopman",
                        "DMD");
    }

    private static void configure(ForecasterParameters parameters, Plan plan) {
        plan.image();
        Forecast.Columns columns =
                Forecast.columns(plan.columns(), parameters.table(plan.spec()), parameters.settings());
        columns.forecast().ifPresent(forecast -> plan.table(0, forecast));
        if (FindRoles.areKeysKnown(plan.columns(), parameters.table(plan.spec()))) {
            plan.table(1, columns.cycles());
            plan.table(2, columns.accuracy());
        }
    }

    private static void execute(ForecasterParameters parameters, Run run) throws IOException {
        run.warn(parameters.series.warning());
        InputTable input = run.table();
        try (Forecast.Result result =
                Forecast.run(input, parameters.table(input.spec()), parameters.settings(), run.stage(0.95))) {
            run.write(0, "Forecast", result.forecast(), 0.03);
            run.write(1, "Cycle", result.cycles(), 0.01);
            run.write(2, "Accuracy", result.accuracy(), 0.01);
            run.show(Report.forecast(result, parameters.settings(), ""));
            run.draw(Report.forecastFigure(result, parameters.settings()));
            run.warn(result.warning());
        }
    }
}
