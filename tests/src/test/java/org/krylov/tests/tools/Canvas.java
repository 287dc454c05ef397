package org.krylov.tests.tools;

import org.krylov.tests.harness.Node;
import org.krylov.tests.harness.Workflow;
import org.krylov.tests.remote.Publisher;

/** Lays a template out on a grid: an introduction on top, then a row of framed steps, each with its text and nodes. */
final class Canvas {
    private static final int MARGIN = 20;
    private static final int COLUMN = 200;
    private static final int INTRODUCTION = 130;
    private static final int TOP = 2 * MARGIN + INTRODUCTION;
    private static final int STEP_TEXT = 190;
    private static final int LANE = 120;
    private static final int NODE = 32;

    private final Publisher publisher;
    private final Workflow workflow;
    private final int lanes;
    private int nextColumn;
    private int stepColumn;

    /** @param lanes how many nodes a step may hold one above the other */
    Canvas(Workflow workflow, int columns, int lanes, String title, String introduction) throws Exception {
        this.publisher = workflow.knime().publisher();
        this.workflow = workflow;
        this.lanes = lanes;
        publisher.describe(workflow.id(), introduction.replaceAll("<[^>]+>", ""));
        publisher.annotate(
                workflow.id(),
                new Publisher.Box(MARGIN, MARGIN, columns * COLUMN - MARGIN, INTRODUCTION),
                "<h4>" + title + "</h4><p>" + introduction + "</p>");
    }

    /** Starts the next step to the right. */
    Canvas step(int columns, String heading, String text) throws Exception {
        stepColumn = nextColumn;
        nextColumn += columns;
        publisher.annotate(
                workflow.id(),
                new Publisher.Box(MARGIN + stepColumn * COLUMN, TOP, columns * COLUMN - MARGIN, height()),
                "<h5>" + heading + "</h5><p>" + text + "</p>");
        return this;
    }

    /** Puts a node into the current step, at a column and lane counted within the step; halves lie between. */
    Node place(Node node, double column, double lane, String comment) throws Exception {
        int x = (int) ((stepColumn + column) * COLUMN) + (COLUMN + MARGIN - NODE) / 2;
        publisher.place(node.id(), x, TOP + STEP_TEXT + (int) (lane * LANE), comment);
        return node;
    }

    private int height() {
        return STEP_TEXT + lanes * LANE - MARGIN;
    }
}
