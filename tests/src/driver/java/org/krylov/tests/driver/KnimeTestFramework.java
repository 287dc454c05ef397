package org.krylov.tests.driver;

import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.krylov.tests.remote.TestFramework;

/** Runs the suite that KNIME's own runner makes of a workflow. By reflection, so that the driver compiles without it. */
final class KnimeTestFramework implements TestFramework {
    /** Views need a display. */
    private static final Map<String, Boolean> OPTIONS = Map.of(
            "setLoadSaveLoad", true,
            "setCheckForLoadWarnings", true,
            "setReportDeprecatedNodes", true,
            "setTestMUIDialogs", true,
            "setTestViews", false);

    @Override
    public boolean isInstalled() {
        return Platform.getBundle("org.knime.testing.application") != null;
    }

    @Override
    public Outcome run(String folder) throws Exception {
        Object options = load("TestrunConfiguration").getConstructor().newInstance();
        for (var option : OPTIONS.entrySet()) {
            options.getClass().getMethod(option.getKey(), boolean.class).invoke(options, option.getValue());
        }
        File workflow = new File(folder);
        Object suite = load("ng.WorkflowTestSuite")
                .getConstructor(File.class, File.class, options.getClass(), IProgressMonitor.class)
                .newInstance(workflow, workflow.getParentFile(), options, null);
        Object result = load("ng.WorkflowTestResult").getConstructors()[0].newInstance(suite);
        suite.getClass()
                .getMethod("run", result.getClass().getMethod("runCount").getDeclaringClass())
                .invoke(suite, result);

        List<String> problems = new ArrayList<>();
        for (String kind : List.of("errors", "failures")) {
            Collections.list((Enumeration<?>) get(result, kind)).forEach(problem -> problems.add(problem.toString()));
        }
        return new Outcome((Integer) get(result, "runCount"), problems);
    }

    private static Class<?> load(String name) throws ClassNotFoundException {
        return Platform.getBundle("org.knime.testing").loadClass("org.knime.testing.core." + name);
    }

    private static Object get(Object owner, String method) throws ReflectiveOperationException {
        return owner.getClass().getMethod(method).invoke(owner);
    }
}
