package org.krylov.tests.remote;

import java.io.Serializable;
import java.util.List;

/** What turns a working workflow into one for other people: layout, notes, components and export. */
public interface Publisher {
    record Box(int x, int y, int width, int height) implements Serializable {}

    /** Moves the node and writes a comment under it. */
    void place(String node, int x, int y, String comment) throws Exception;

    /** Puts a framed note, given as HTML, on the canvas of a workflow or component. */
    void annotate(String container, Box box, String html) throws Exception;

    void describe(String workflow, String description) throws Exception;

    /** Wraps the nodes in a component, and gives its ID. Ports are named and described in order. */
    String wrap(List<String> nodes, String name, String description, List<Port> inputs, List<Port> outputs)
            throws Exception;

    record Port(String name, String description) implements Serializable {}

    /** Saves a component in a folder of its own, as sharing it does, with a node's table as its example input. */
    void share(String component, String example, String folder) throws Exception;

    /** Drops a shared component into the workflow. */
    String addShared(String workflow, String folder) throws Exception;

    /** Writes a saved workflow or component as a .knwf file, with KNIME's own exporter. */
    void export(String folder, String file) throws Exception;
}
