package org.krylov.tests.tools;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.krylov.tests.harness.Node;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Workflow;
import org.krylov.tests.knime.Chains;
import org.krylov.tests.remote.Editor;
import org.krylov.tests.remote.Runner;
import org.krylov.tests.remote.Sheet;

/** One node's test workflow. In each case the node reads a stored table, and its outputs are compared with stored ones. */
final class Testflow {
    private static final String OWNER = "Krylov Anomaly Detection contributors";
    private static final String CHECKERS = "org.knime.testing.internal.diffcheckers.";
    /** Processors differ in the last bits, and the Table Reader keeps neither properties nor domains. */
    private static final Map<String, Object> LENIENCE =
            Map.of("epsilon", 1e-4, "ignoreColumnProperties", true, "ignoreDomain", true);

    private static final int COLUMN = 160;
    private static final int LANE = 110;

    private final Workflow workflow;
    private final Editor editor;
    private final NodeType type;
    private final List<String> failing = new ArrayList<>();
    private int files;
    private int lane;

    Testflow(Workflow workflow, NodeType type) {
        this.workflow = workflow;
        this.editor = workflow.knime().editor();
        this.type = type;
    }

    /** @param rows how many of the sheet's rows the node gets. A model before it is learnt from the normal ones anyway */
    void add(String title, Sheet sheet, int rows) throws Exception {
        List<Node> earlier = workflow.nodes();
        Node tested = Chains.endingIn(type, workflow, sheet);
        List<Node> chain = new ArrayList<>(workflow.nodes());
        chain.removeAll(earlier);
        List<Node> sources =
                editor.sources(workflow.id()).stream().map(workflow::node).toList();
        chain.removeAll(sources);
        int top = ++lane;
        for (Node source : sources) {
            if (editor.isConnected(source.id())) {
                Sheet table = source.run().table(1);
                Node.Port kept = workflow.source(table.size() == sheet.size() ? table.head(rows) : table);
                Node reader = place(stored(kept), 0, lane++, title);
                editor.handOver(source.id(), reader.id());
                editor.remove(kept.node().id());
            }
            editor.remove(source.id());
        }
        for (Node node : chain) {
            place(node, 1 + chain.indexOf(node), top, "");
        }
        if (rows == 0 && tested.attempt().state() != Runner.State.EXECUTED) {
            failing.add(number(tested));
            return;
        }
        tested.run();
        int bottom = lane;
        lane = top;
        for (int port : Chains.tablePorts(type)) {
            Node expected = place(stored(tested.out(port)), chain.size() + 1, lane + 1, "Expected");
            place(checker(tested.out(port), expected), chain.size() + 2, lane, "Output " + port);
            lane += 2;
        }
        lane = Math.max(lane, bottom);
    }

    /** Notes each node's message as the expected one, and saves the workflow reset. */
    void finish() throws Exception {
        Map<String, String> warnings = new LinkedHashMap<>();
        Map<String, String> errors = new LinkedHashMap<>();
        for (Node node : workflow.nodes()) {
            if (!node.message().isEmpty()) {
                (failing.contains(number(node)) ? errors : warnings).put(number(node), node.message());
            }
        }
        place(workflow.add(NodeType.TESTFLOW_CONFIGURATION), 0, 0, "")
                .set(Map.of(
                        "owner", OWNER,
                        "failingNodes", failing.toArray(String[]::new),
                        "requiredNodeWarnings", listed(warnings),
                        "requiredNodeErrors", listed(errors)));
        workflow.reset();
        workflow.save();
    }

    /** A Table Reader on a file that holds the port's table. */
    private Node stored(Node.Port table) throws Exception {
        String file = ++files + ".table";
        editor.remove(workflow.writeTable(table, file).run().id());
        return workflow.readTable(file).set("settings/has_row_id", true);
    }

    private Node checker(Node.Port actual, Node expected) throws Exception {
        Map<String, Object> columns = new HashMap<>();
        for (Sheet.Column column : expected.run().table(1).columns()) {
            String kind = column.kind() == Sheet.Kind.DOUBLE ? "EpsilonNumberChecker" : "EqualityChecker";
            columns.put(
                    "columnConfig_" + column.name(),
                    Map.of("checkerFactory", CHECKERS + kind + "$Factory", "internals", LENIENCE));
        }
        return workflow.add(NodeType.DIFFERENCE_CHECKER, actual, expected.out(1))
                .set(columns)
                .run();
    }

    private Node place(Node node, int column, int row, String comment) throws Exception {
        workflow.knime().publisher().place(node.id(), (column + 1) * COLUMN, (row + 1) * LANE, comment);
        return node;
    }

    private String number(Node node) {
        return node.id().substring(workflow.id().length() + 1);
    }

    private static Map<String, Object> listed(Map<String, String> messages) {
        Map<String, Object> settings = new HashMap<>(Map.of("count", messages.size()));
        int index = 0;
        for (var message : messages.entrySet()) {
            settings.put("nodeID_" + index, message.getKey());
            settings.put("message_" + index++, message.getValue());
        }
        return settings;
    }
}
