package org.krylov.tests.harness;

import java.util.TreeMap;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
        return add(NodeType.CSV_READER).set(inData("settings/file_selection", file));
    }

    public Node write(Node.Port table, String file) throws Exception {
        return writer(add(NodeType.CSV_WRITER, table), "settings/file_chooser_settings", file);
    }

    public Node writeModel(Node.Port model, String file) throws Exception {
        return writer(add(NodeType.MODEL_WRITER, model), "filechooser", file);
    }

    public Node readModel(String file) throws Exception {
        return add(NodeType.MODEL_READER).set(inData("filechooser", file));
    }

    private Node writer(Node node, String chooser, String file) throws Exception {
        Files.createDirectories(data());
        return node.set(inData(chooser, file)).set(chooser + "/if_path_exists", "overwrite");
    }

    private static Map<String, Object> inData(String chooser, String file) {
        Map<String, Object> path = new TreeMap<>(Map.of("location_present", true, "file_system_type", "RELATIVE"));
        path.putAll(Map.of("file_system_specifier", "knime.workflow.data", "path", file));
        return Map.of(
                chooser + "/path", path,
                chooser + "/file_system_chooser__Internals/convenience_fs_category", "RELATIVE",
                chooser + "/file_system_chooser__Internals/relative_to", "knime.workflow.data");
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
