package org.krylov.knime.node;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.node.DefaultModel;
import org.knime.node.DefaultModel.RequireModelParameters;
import org.knime.node.parameters.NodeParameters;
import org.krylov.run.InputException;

/** Makes a node's model of its two steps, and turns the core's refusals and cancelling into KNIME's. */
public final class Steps {
    /** Checks the settings against the input's columns and announces the output's. */
    public interface Configure<P> {
        void configure(P parameters, Plan plan);
    }

    /** Computes the outputs. */
    public interface Execute<P> {
        void execute(P parameters, Run run) throws CanceledExecutionException, IOException;
    }

    private Steps() {}

    /** @param tablePort the input port of the node's one table */
    public static <P extends NodeParameters> Function<RequireModelParameters, DefaultModel> model(
            Class<P> parameters, int tablePort, Configure<P> configure, Execute<P> execute) {
        return model -> model.parametersClass(parameters)
                .configure((in, out) -> check(
                        () -> configure.configure(parameters.cast(in.getParameters()), new Plan(in, out, tablePort))))
                .execute((in, out) -> run(execute, parameters.cast(in.getParameters()), new Run(in, out, tablePort)));
    }

    /** Runs checks of the core; what they refuse becomes the node's message. */
    public static void check(Runnable checks) throws InvalidSettingsException {
        try {
            checks.run();
        } catch (InputException refusal) {
            throw new InvalidSettingsException(refusal.getMessage(), refusal);
        }
    }

    private static <P> void run(Execute<P> step, P parameters, Run run)
            throws CanceledExecutionException, KNIMEException {
        try {
            step.execute(parameters, run);
        } catch (InputException | IOException | UncheckedIOException | CancellationException failure) {
            // Cancelling interrupts the thread, which an open file reports as an error of its own.
            run.context().checkCanceled();
            throw new KNIMEException(failure.getMessage(), failure);
        }
    }
}
