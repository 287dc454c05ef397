package org.krylov.tests.harness;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.krylov.tests.remote.Sheet;
import org.krylov.tests.remote.Simulation;

/** An open workflow, and the folder that it is saved in. */
public record Workflow(Knime knime, String id, Path folder) implements AutoCloseable {
    /** Adds a node and connects its data ports, in order. */
    public Node add(NodeType type, Node.Port... inputs) throws Exception {
        return node(knime.editor().add(id, type.factory())).from(inputs);
    }

    public Node node(String nodeId) {
        return new Node(this, nodeId);
    }

    public Node.Port source(Sheet sheet) throws Exception {
        return node(knime.editor().addSource(id, sheet)).out(1);
    }

    public Node.Port source(Simulation simulation) throws Exception {
        return node(knime.editor().addSimulation(id, simulation)).out(1);
    }

    /** A Table Partitioner whose first output holds the table's first rows. */
    public Node firstRows(Node.Port table, long rows) throws Exception {
        return add(NodeType.PARTITIONER, table)
                .set(Map.of("partitioningMode", "ABSOLUTE", "rowCount", rows, "mode", "FIRST_ROWS"));
    }

    /** The folder whose files travel with the workflow. */
    public Path data() {
        return folder.resolve("data");
    }

    /** A CSV Reader on a copy of the file in the workflow's data folder. */
    public Node read(Path csv) throws Exception {
        return read(csv.getFileName().toString(), Files.readAllBytes(csv));
    }

    /** A CSV Reader on a new file that holds the sheet, whose cells must need no quotes. */
    public Node read(String file, Sheet sheet) throws Exception {
        StringBuilder csv = new StringBuilder(String.join(",", sheet.names()));
        for (int index = 0; index < sheet.size(); index++) {
            int row = index;
            csv.append(sheet.columns().stream()
                    .map(column -> Objects.toString(column.cells().get(row), ""))
                    .collect(Collectors.joining(",", "\n", "")));
        }
        return read(file, csv.toString().getBytes(StandardCharsets.UTF_8));
    }

    private Node read(String file, byte[] content) throws Exception {
        Folders.write(data().resolve(file), content);
        return inData(add(NodeType.CSV_READER), file);
    }

    public Node write(Node.Port table, String file) throws Exception {
        return inData(add(NodeType.CSV_WRITER, table), file);
    }

    public Node writeTable(Node.Port table, String file) throws Exception {
        return inData(add(NodeType.TABLE_WRITER, table), file);
    }

    public Node readTable(String file) throws Exception {
        return inData(add(NodeType.TABLE_READER), file);
    }

    public Node writeModel(Node.Port model, String file) throws Exception {
        return inData(add(NodeType.MODEL_WRITER, model), file);
    }

    public Node readModel(String file) throws Exception {
        return inData(add(NodeType.MODEL_READER), file);
    }

    /** Points a reader or writer at a file in the data folder. Where its settings lie differs by node and release. */
    private Node inData(Node node, String file) throws Exception {
        Files.createDirectories(data());
        Map<String, Object> location = new TreeMap<>(Map.of(
                "location_present",
                true,
                "file_system_type",
                "RELATIVE",
                "file_system_specifier",
                "knime.workflow.data",
                "path",
                file));
        Map<String, Object> values = new TreeMap<>();
        for (String path : node.settings().keySet()) {
            int slash = path.lastIndexOf('/');
            switch (path.substring(slash + 1)) {
                case "file_system_type" -> values.put(path.substring(0, slash), location);
                case "convenience_fs_category" -> values.put(path, "RELATIVE");
                case "relative_to" -> values.put(path, "knime.workflow.data");
                case "if_path_exists" -> values.put(path, "overwrite");
                default -> {}
            }
        }
        return node.set(values);
    }

    public List<Node> nodes() throws Exception {
        return knime.editor().nodes(id).keySet().stream().map(this::node).toList();
    }

    /** The nodes with this name, in the order in which they were added. */
    public List<Node> all(String name) throws Exception {
        return knime.editor().nodes(id).entrySet().stream()
                .filter(node -> node.getValue().equals(name))
                .map(node -> node(node.getKey()))
                .toList();
    }

    public Node first(NodeType type) throws Exception {
        return all(type.title()).get(0);
    }

    /** Runs every node, and fails unless all of them succeed. */
    public void run() throws Exception {
        knime.runner().execute(id);
        for (Node node : nodes()) {
            node.requireExecuted();
        }
    }

    public void reset() throws Exception {
        knime.runner().reset(id);
    }

    public void save() throws Exception {
        knime.editor().save(id);
    }

    @Override
    public void close() throws Exception {
        knime.editor().close(id);
    }
}
