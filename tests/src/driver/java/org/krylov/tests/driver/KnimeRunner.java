package org.krylov.tests.driver;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.knime.core.data.DataRow;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.image.png.PNGImageValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.NodeLogger;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeContainerState;
import org.knime.core.node.workflow.WorkflowManager;
import org.krylov.tests.remote.Runner;
import org.krylov.tests.remote.Sheet;

final class KnimeRunner implements Runner {
    private final StringWriter log = new StringWriter();

    KnimeRunner() {
        NodeLogger.addKNIMEConsoleWriter(log, NodeLogger.LEVEL.WARN, NodeLogger.LEVEL.FATAL);
    }

    @Override
    public long execute(String id) throws InterruptedException {
        NodeContainer node = Nodes.node(id);
        long start = System.nanoTime();
        if (node instanceof WorkflowManager workflow) {
            workflow.executeAllAndWaitUntilDone();
        } else {
            node.getParent().executeUpToHere(node.getID());
            await(node);
        }
        return System.nanoTime() - start;
    }

    private static void await(NodeContainer node) throws InterruptedException {
        node.getParent().waitWhileInExecution(0, TimeUnit.SECONDS);
    }

    @Override
    public void reset(String id) {
        NodeContainer node = Nodes.node(id);
        if (node instanceof WorkflowManager workflow) {
            workflow.resetAndConfigureAll();
        } else {
            node.getParent().resetAndConfigureNode(node.getID());
        }
    }

    @Override
    public Cancellation cancelAt(String id, double wanted) throws InterruptedException {
        NodeContainer node = Nodes.node(id);
        node.getParent().executeUpToHere(node.getID());
        while (node.getNodeContainerState().isExecutionInProgress()) {
            Double progress = node.getProgressMonitor().getProgress();
            if (progress != null && progress >= wanted) {
                long start = System.nanoTime();
                node.getParent().cancelExecution(node);
                await(node);
                long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
                return new Cancellation(progress, millis, busyThreads());
            }
            Thread.sleep(2);
        }
        throw new IllegalStateException("The node ended before it reported that progress: " + status(id));
    }

    @Override
    public int executeWithThreads(String id, int limit) throws InterruptedException {
        int usual = KNIMEConstants.GLOBAL_THREAD_POOL.getMaxThreads();
        KNIMEConstants.GLOBAL_THREAD_POOL.setMaxThreads(limit);
        try {
            NodeContainer node = Nodes.node(id);
            node.getParent().executeUpToHere(node.getID());
            int most = 0;
            while (node.getNodeContainerState().isExecutionInProgress()) {
                most = Math.max(most, busyThreads().size());
                Thread.sleep(10);
            }
            return most;
        } finally {
            KNIMEConstants.GLOBAL_THREAD_POOL.setMaxThreads(usual);
        }
    }

    /**
     * A thread with only the monitor's frames is not busy. Its last task is done, and the node's thread, which it has
     * just woken to say so, may take its core until the node has ended.
     */
    private static List<String> busyThreads() {
        return Thread.getAllStackTraces().entrySet().stream()
                .filter(thread -> Arrays.stream(thread.getValue()).anyMatch(frame -> frame.getClassName()
                        .matches("org\\.krylov\\.(?!tests|knime\\.node\\.NodeMonitor).*")))
                .map(thread -> thread.getKey().getName())
                .toList();
    }

    @Override
    public Status status(String id) {
        NodeContainer node = Nodes.node(id);
        NodeContainerState state = node.getNodeContainerState();
        State light = state.isExecuted() ? State.EXECUTED : state.isConfigured() ? State.CONFIGURED : State.IDLE;
        return new Status(light, node.getNodeMessage().getMessage());
    }

    @Override
    public Sheet table(String node, int port) {
        BufferedDataTable table = output(node, port);
        List<String> rowIds = new ArrayList<>();
        List<Sheet.Column> columns = table.getDataTableSpec().stream()
                .map(spec -> new Sheet.Column(spec.getName(), Cells.kind(spec.getType()), new ArrayList<>()))
                .toList();
        try (CloseableRowIterator rows = table.iterator()) {
            while (rows.hasNext()) {
                DataRow row = rows.next();
                rowIds.add(row.getKey().getString());
                for (int index = 0; index < columns.size(); index++) {
                    Sheet.Column column = columns.get(index);
                    column.cells().add(Cells.value(column.kind(), row.getCell(index)));
                }
            }
        }
        return new Sheet(rowIds, columns);
    }

    @Override
    public byte[] image(String node, int port) {
        var image = (ImagePortObject) Nodes.node(node).getOutPort(port).getPortObject();
        return ((PNGImageValue) image.toDataCell()).getImageContent().getByteArray();
    }

    @Override
    public long rowCount(String node, int port) {
        return output(node, port).size();
    }

    private BufferedDataTable output(String node, int port) {
        if (Nodes.node(node).getOutPort(port).getPortObject() instanceof BufferedDataTable table) {
            return table;
        }
        throw new IllegalStateException("No table at port " + port + " of " + Nodes.node(node) + ": " + status(node));
    }

    @Override
    public List<String> takeLog() {
        StringBuffer text = log.getBuffer();
        synchronized (text) {
            List<String> lines = text.toString().lines().toList();
            text.setLength(0);
            return lines;
        }
    }
}
