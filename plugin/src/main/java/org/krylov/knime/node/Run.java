package org.krylov.knime.node;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.krylov.knime.image.FigureImage;
import org.krylov.knime.table.InputTable;
import org.krylov.knime.table.OutputColumns;
import org.krylov.page.Figure;
import org.krylov.run.Monitor;
import org.krylov.run.Warnings;
import org.krylov.table.Table;
import org.krylov.task.Appended;

/** A node while it executes. Each stage is given its share of the progress bar; the shares add up to 1. */
public final class Run {
    private final ExecuteInput in;
    private final ExecuteOutput out;
    private final BufferedDataTable table;
    private final Set<String> warnings = new LinkedHashSet<>();

    Run(ExecuteInput in, ExecuteOutput out, int tablePort) {
        this.in = in;
        this.out = out;
        this.table = in.getInTable(tablePort);
    }

    public ExecutionContext context() {
        return in.getExecutionContext();
    }

    public InputTable table() {
        return new InputTable(table);
    }

    public <O extends PortObject> O input(int port, Class<O> type) {
        return type.cast(in.getInPortObject(port));
    }

    /** A monitor for the next stage. */
    public Monitor stage(double share) {
        return new NodeMonitor(context().createSubProgress(share));
    }

    public void output(int port, PortObject object) {
        out.setOutData(port, object);
    }

    /** Puts out a table of its own, whose row IDs are the name and a number. */
    public void write(int port, String rowName, Table result, double share) {
        output(
                port,
                new OutputColumns(result.columns(), table.getSpec()).write(result, rowName, context(), stage(share)));
    }

    /** Puts out the input table with more columns, and shows their warning. */
    public void append(int port, Appended result, double share) throws CanceledExecutionException {
        OutputColumns columns = new OutputColumns(result.table().columns(), table.getSpec());
        output(port, columns.append(result.table(), table, context(), context().createSubProgress(share)));
        warn(result.warning());
    }

    /** Adds to the node's one message, in which what is wrong comes before mere notes. */
    public void warn(Optional<String> warning) {
        warning.ifPresent(text -> {
            warnings.add(text);
            out.setWarningMessage(warnings.stream()
                    .sorted(Comparator.comparing(Warnings::isNote))
                    .collect(Collectors.joining(" ")));
        });
    }

    /** Puts out the figure as a picture, if the user has added the node's image port. */
    public void draw(Figure figure) throws IOException {
        OptionalInt port = PagePorts.image(in.getOutPortTypes());
        if (port.isPresent()) {
            PNGImageContent picture = new PNGImageContent(FigureImage.png(figure));
            output(port.getAsInt(), new ImagePortObject(picture, PagePorts.imageSpec()));
        }
    }

    /** Keeps the page that the node's view shows. The node's factory must be a {@link PageNodeFactory}. */
    public void show(String html) throws IOException {
        out.setInternalData(StoredPage.store(html, context()));
    }
}
