package org.krylov.tests.remote;

import java.util.List;

/** What KNIME's front end asks the back end for. */
public interface Screens {
    /** The JSON that a node's or component's dialog is drawn from. */
    String dialog(String node) throws Exception;

    /** Sends the JSON that a dialog's OK button sends, and gives the answer. */
    String apply(String node, String json) throws Exception;

    /** The nodes whose views make up a component's view. */
    List<String> viewsIn(String component) throws Exception;

    /** The HTML of the node's view. */
    String view(String node) throws Exception;
}
