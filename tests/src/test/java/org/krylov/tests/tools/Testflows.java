package org.krylov.tests.tools;

import java.nio.file.Path;
import java.util.Locale;
import org.krylov.tests.Project;
import org.krylov.tests.harness.Knime;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Sheets;
import org.krylov.tests.harness.Workflow;
import org.krylov.tests.remote.Sheet;
import org.krylov.tests.remote.Sheet.Kind;

/**
 * Makes a test workflow for each node, in the form that KNIME's testing framework runs. They hold the present results,
 * so they show that a later KNIME gives the same. That those are right is for the other tests to show.
 */
public final class Testflows {
    private Testflows() {}

    public static Path file(NodeType type) {
        return Project.path("tests/src/test/workflows/" + type.name().toLowerCase(Locale.ROOT) + ".knwf");
    }

    public static void main(String[] arguments) throws Exception {
        try (Knime knime = Export.anonymousKnime("testflows")) {
            for (NodeType type : NodeType.ours()) {
                Workflow workflow = knime.create(type.title());
                try (workflow) {
                    Testflow testflow = new Testflow(workflow, type);
                    testflow.add("Usual table", Sheets.labelled(), Sheets.ROWS);
                    testflow.add("Missing values", withHoles(), Sheets.ROWS);
                    testflow.add("Empty table", Sheets.labelled(), 0);
                    testflow.finish();
                }
                Export.write(knime, workflow.folder(), file(type));
            }
        }
    }

    /** Each column has missing cells, in the normal rows and after them. */
    private static Sheet withHoles() {
        Sheet whole = Sheets.labelled();
        Sheet holed = Sheet.ofRows(whole.size());
        for (Sheet.Column column : whole.columns()) {
            int first = 50 + 7 * holed.columns().size();
            int length = column.kind() == Kind.DOUBLE ? 3 : 1;
            holed = holed.with(
                    column.name(),
                    column.kind(),
                    row -> Math.floorMod(row - first, 200) < length
                            ? null
                            : column.cells().get(row));
        }
        return holed;
    }
}
