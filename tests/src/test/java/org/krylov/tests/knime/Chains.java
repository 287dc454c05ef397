package org.krylov.tests.knime;

import java.util.List;
import java.util.stream.IntStream;
import org.krylov.tests.harness.Node;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Settings;
import org.krylov.tests.harness.Sheets;
import org.krylov.tests.harness.Workflow;
import org.krylov.tests.remote.Sheet;

/** Puts any of our nodes into a workflow, behind the nodes that it needs. */
public final class Chains {
    private Chains() {}

    /** A node with default settings that works on the sheet. A Scorer's model is learnt from the normal rows. */
    public static Node endingIn(NodeType type, Workflow workflow, Sheet sheet) throws Exception {
        Node.Port table = workflow.source(sheet);
        return switch (type) {
            case SCORER, UPDATER -> workflow.add(type, learner(workflow, sheet).out(1), table);
            case EVENTS, VIEW, EVALUATOR ->
                workflow.add(type, detector(workflow, sheet).out(1));
            // Left automatic, the step would decide between dates and times only in the run.
            case PREPARER -> workflow.add(type, table).set("every", "CHOSEN");
            default -> workflow.add(type, table);
        };
    }

    static Node learner(Workflow workflow, Sheet sheet) throws Exception {
        return workflow.add(NodeType.LEARNER, workflow.source(sheet.head(Sheets.NORMAL_ROWS)));
    }

    static Node detector(Workflow workflow, Sheet sheet) throws Exception {
        return workflow.add(NodeType.DETECTOR, workflow.source(sheet)).set(Settings.firstRows(Sheets.NORMAL_ROWS));
    }

    public static List<Integer> tablePorts(NodeType type) {
        int last =
                switch (type) {
                    case VIEW -> 0;
                    case DETECTOR, EVALUATOR, UPDATER -> 2;
                    case LEARNER, FORECASTER -> 3;
                    default -> 1;
                };
        return IntStream.rangeClosed(type == NodeType.LEARNER || type == NodeType.UPDATER ? 2 : 1, last)
                .boxed()
                .toList();
    }
}
