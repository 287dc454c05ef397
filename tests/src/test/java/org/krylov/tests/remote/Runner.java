package org.krylov.tests.remote;

import java.io.Serializable;
import java.util.List;

/** Runs nodes and reads what comes out. */
public interface Runner {
    /** The node's traffic light: red, yellow or green. */
    enum State {
        IDLE,
        CONFIGURED,
        EXECUTED
    }

    /** The message is the node's warning or error, and empty where it has none. */
    record Status(State state, String message) implements Serializable {}

    /** How far the node had got, how long it ran on after it was cancelled, and the threads still in our code. */
    record Cancellation(double progress, long millisToStop, List<String> busyThreads) implements Serializable {}

    /** Runs a whole workflow, or a node and those before it, and waits. Gives the elapsed nanoseconds. */
    long execute(String workflowOrNode) throws Exception;

    void reset(String workflowOrNode) throws Exception;

    /** Starts the node, and cancels it once it has reported at least this share of its work as done. */
    Cancellation cancelAt(String node, double progress) throws Exception;

    /** Runs the node while KNIME may use this many threads, and gives the most that were seen in our code at once. */
    int executeWithThreads(String node, int limit) throws Exception;

    Status status(String node) throws Exception;

    Sheet table(String node, int port) throws Exception;

    /** The PNG file at an image port. */
    byte[] image(String node, int port) throws Exception;

    long rowCount(String node, int port) throws Exception;

    /** The warnings and errors that KNIME has logged since the last call. */
    List<String> takeLog() throws Exception;
}
