package org.krylov.tests.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Skips tests where there is no installation. Otherwise gives them, as parameters, the {@link Installation}, the one
 * running {@link Knime} that all of them share, or a new {@link Workflow} in it that is closed after the test.
 */
public final class InKnime implements ExecutionCondition, ParameterResolver {
    private static final Namespace NAMESPACE = Namespace.create(InKnime.class);

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        try {
            return Installation.find().isPresent()
                    ? ConditionEvaluationResult.enabled("KNIME is installed")
                    : ConditionEvaluationResult.disabled(Installation.ABSENT);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return List.of(Installation.class, Knime.class, Workflow.class)
                .contains(parameter.getParameter().getType());
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        Class<?> type = parameter.getParameter().getType();
        try {
            Installation installation = Installation.require();
            if (type == Installation.class) {
                return installation;
            }
            Knime knime = context.getRoot()
                    .getStore(NAMESPACE)
                    .getOrComputeIfAbsent(Knime.class, key -> start(installation), Knime.class);
            if (type == Knime.class) {
                return knime;
            }
            Workflow workflow = knime.create("Test");
            context.getStore(NAMESPACE).put(workflow, workflow);
            return workflow;
        } catch (Exception e) {
            throw new ParameterResolutionException(e.getMessage(), e);
        }
    }

    private static Knime start(Installation installation) {
        try {
            // KNIME's own switch for a component's web dialog; the classic one cannot open without a display.
            return new Knime(installation, "shared", "-Dorg.knime.component.ui.mode=js");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
