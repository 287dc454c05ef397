package org.krylov.tests.remote;

import java.util.List;
import java.util.Map;

/** What a user does in the workflow editor. A setting's path is its keys joined by slashes. */
public interface Editor {
    /** A new workflow that lives in the folder. */
    String create(String folder) throws Exception;

    /** Loads a workflow, and fails if KNIME reports any error or warning about it. */
    String open(String folder) throws Exception;

    void save(String workflow) throws Exception;

    void close(String workflow) throws Exception;

    /** The name of each node of a workflow or component, by ID. */
    Map<String, String> nodes(String container) throws Exception;

    String add(String workflow, String factory) throws Exception;

    /** A node whose output is the sheet. */
    String addSource(String workflow, Sheet sheet) throws Exception;

    String addSimulation(String workflow, Simulation simulation) throws Exception;

    /** A node that appends a score, a threshold and a flag without computing anything. */
    String addYardstick(String workflow) throws Exception;

    /** Copies and pastes a node, without its connections. */
    String copy(String node) throws Exception;

    /** Adds an optional port, as the node's menu does. */
    void addPort(String node, String name) throws Exception;

    void remove(String node) throws Exception;

    void connect(String source, int sourcePort, String target, int targetPort) throws Exception;

    /** The nodes that {@link #addSource} has added. */
    List<String> sources(String workflow) throws Exception;

    /** Whether any node takes this one's output. */
    boolean isConnected(String node) throws Exception;

    /** Lets all nodes that take one node's output take the other's. */
    void handOver(String from, String to) throws Exception;

    /** The node's settings by path, each as text. */
    Map<String, String> settings(String node) throws Exception;

    /** Changes settings that exist. A value is a String, Integer, Long, Double, Boolean, String[] or a Map of such. */
    void set(String node, Map<String, Object> values) throws Exception;

    /** Defines or changes a workflow variable. */
    void define(String workflow, String variable, Object value) throws Exception;

    /** Lets flow variables drive settings: variable names by path. */
    void drive(String node, Map<String, String> variables) throws Exception;

    /** The names of the columns that a port is known to have, before or after the node has run. */
    List<String> columns(String node, int port) throws Exception;
}
