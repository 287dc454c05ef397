package org.krylov.tests.harness;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.InflaterInputStream;
import org.krylov.tests.remote.Runner;
import org.krylov.tests.remote.Sheet;

/** A node in an open workflow. Data ports are counted from 1, as in KNIME. */
public record Node(Workflow workflow, String id) {
    private static final Pattern TRACE = Pattern.compile("\"trace\":\"([^\"]+)\"");

    public record Port(Node node, int index) {}

    public Port out(int index) {
        return new Port(this, index);
    }

    /** Connects the data ports, in order. */
    public Node from(Port... inputs) throws Exception {
        for (int port = 0; port < inputs.length; port++) {
            knime().editor().connect(inputs[port].node().id(), inputs[port].index(), id, port + 1);
        }
        return this;
    }

    /** Makes this node wait for another and see its flow variables. */
    public Node after(Port variables) throws Exception {
        knime().editor().connect(variables.node().id(), variables.index(), id, 0);
        return this;
    }

    /** The workflow inside a component. */
    public Workflow inside() {
        return new Workflow(knime(), id, workflow.folder());
    }

    public Node set(String path, Object value) throws Exception {
        return set(Map.of(path, value));
    }

    /** Changes settings. One that is optional is switched on with it. */
    public Node set(Map<String, Object> values) throws Exception {
        knime().editor().set(id, switchedOn(values));
        return this;
    }

    /** Gives the settings their values through workflow variables, and leaves the saved ones as they are. */
    public Node drive(Map<String, Object> values) throws Exception {
        Map<String, String> variables = new HashMap<>();
        for (var value : switchedOn(values).entrySet()) {
            String variable = id + " " + value.getKey();
            knime().editor().define(workflow.id(), variable, value.getValue());
            variables.put(value.getKey(), variable);
        }
        knime().editor().drive(id, variables);
        return this;
    }

    private Map<String, Object> switchedOn(Map<String, Object> values) throws Exception {
        Map<String, String> existing = settings();
        Map<String, Object> all = new HashMap<>(values);
        values.keySet().stream()
                .map(path -> path + "_is_present")
                .filter(existing::containsKey)
                .forEach(flag -> all.putIfAbsent(flag, true));
        return all;
    }

    public Map<String, String> settings() throws Exception {
        return knime().editor().settings(id);
    }

    /** Runs the node and those before it, and fails unless it succeeds. */
    public Node run() throws Exception {
        attempt();
        requireExecuted();
        return this;
    }

    public Runner.Status attempt() throws Exception {
        knime().runner().execute(id);
        return status();
    }

    public void requireExecuted() throws Exception {
        if (status().state() != Runner.State.EXECUTED) {
            StringBuilder report = new StringBuilder("Node " + id + " has not run.");
            for (var node : knime().editor().nodes(workflow.id()).entrySet()) {
                report.append("\n" + node + " " + knime().runner().status(node.getKey()));
            }
            throw new AssertionError(report);
        }
    }

    public Node reset() throws Exception {
        knime().runner().reset(id);
        return this;
    }

    public Runner.Status status() throws Exception {
        return knime().runner().status(id);
    }

    /** The node's warning or error; empty where it has none. */
    public String message() throws Exception {
        return status().message();
    }

    public List<String> columns(int port) throws Exception {
        return knime().editor().columns(id, port);
    }

    public Sheet table(int port) throws Exception {
        return knime().runner().table(id, port);
    }

    public Node withImagePort() throws Exception {
        knime().editor().addPort(id, "Image");
        return this;
    }

    public byte[] image(int port) throws Exception {
        return knime().runner().image(id, port);
    }

    public String dialog() throws Exception {
        return knime().screens().dialog(id);
    }

    public String view() throws Exception {
        return knime().screens().view(id);
    }

    /** The data of the view's page. */
    public String viewJson() throws Exception {
        return view().split("<script id=\"data\"[^>]*>")[1].split("</script>")[0];
    }

    /** That data with its packed traces unpacked, so that the names in them can be found. */
    public String viewData() throws Exception {
        StringBuilder text = new StringBuilder();
        Matcher traces = TRACE.matcher(viewJson());
        while (traces.find()) {
            byte[] packed = Base64.getDecoder().decode(traces.group(1));
            try (var trace = new InflaterInputStream(new ByteArrayInputStream(packed))) {
                text.append(new String(trace.readAllBytes(), StandardCharsets.UTF_8).replaceAll("\\P{Print}", ""));
            }
        }
        return traces.replaceAll("") + text;
    }

    private Knime knime() {
        return workflow.knime();
    }
}
