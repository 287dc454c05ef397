package org.krylov.tests.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.krylov.tests.harness.InKnime;
import org.krylov.tests.harness.Knime;
import org.krylov.tests.harness.Node;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Sheets;
import org.krylov.tests.harness.Workflow;
import org.krylov.tests.remote.Sheet;

/** Each view shows the data that its own node ran on. The page itself is tested in a browser, elsewhere. */
@ExtendWith(InKnime.class)
class ViewTest {
    private static final Sheet BOILER = Sheets.plain("BoilerSignal", 1);
    private static final Sheet TURBINE = Sheets.plain("TurbineSignal", 2);

    @ParameterizedTest
    @EnumSource(names = {"DETECTOR", "VIEW", "FORECASTER"})
    void copyAndOriginalShowTheirOwnDataAlsoAfterReloading(NodeType type, Knime knime) throws Exception {
        Path folder;
        String boilerPage;
        String turbinePage;
        try (Workflow workflow = knime.create("Views")) {
            Node original = workflow.add(type, input(type, workflow, BOILER)).run();
            boilerPage = original.view();
            assertThat(boilerPage).startsWithIgnoringCase("<!DOCTYPE html>");
            assertThat(original.viewData()).contains("BoilerSignal");

            Node copy = workflow.node(knime.editor().copy(original.id()));
            turbinePage = copy.from(input(type, workflow, TURBINE)).run().view();
            assertThat(copy.viewData()).contains("TurbineSignal").doesNotContain("BoilerSignal");
            assertThat(original.view()).isEqualTo(boilerPage);
            workflow.save();
            folder = workflow.folder();
        }
        try (Workflow workflow = knime.open(folder)) {
            Node original = workflow.all(type.title()).get(0);
            Node copy = workflow.all(type.title()).get(1);
            assertThat(original.view()).isEqualTo(boilerPage);
            assertThat(copy.view()).isEqualTo(turbinePage);

            copy.reset();
            assertThat(original.view()).isEqualTo(boilerPage);
            assertThat(original.reset()
                            .from(input(type, workflow, TURBINE))
                            .run()
                            .view())
                    .isEqualTo(turbinePage);
        }
    }

    /** Through a CSV Reader, because the driver's own source node cannot be saved. */
    private static Node.Port input(NodeType type, Workflow workflow, Sheet sheet) throws Exception {
        Node.Port table = workflow.read(sheet.names().get(1) + ".csv", sheet).out(1);
        return type == NodeType.VIEW ? workflow.add(NodeType.DETECTOR, table).out(1) : table;
    }
}
