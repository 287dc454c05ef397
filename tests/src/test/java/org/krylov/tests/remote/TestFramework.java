package org.krylov.tests.remote;

import java.io.Serializable;
import java.util.List;

/** KNIME's testing framework, which is an extension of its own. */
public interface TestFramework {
    /** How many of the framework's checks ran, and what they found. */
    record Outcome(int checks, List<String> problems) implements Serializable {}

    boolean isInstalled() throws Exception;

    /**
     * Loads, saves and reloads the test workflow, runs it, and checks its nodes' states, dialogs and messages, the log
     * and hiliting.
     */
    Outcome run(String folder) throws Exception;
}
