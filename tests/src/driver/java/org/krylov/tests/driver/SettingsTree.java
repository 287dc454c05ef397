package org.krylov.tests.driver;

import java.util.LinkedHashMap;
import java.util.Map;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;

/** Reads and changes a node's nested settings by path. A path that does not exist is refused, so no typo passes. */
final class SettingsTree {
    private SettingsTree() {}

    static Map<String, String> flatten(NodeSettings settings) {
        Map<String, String> flat = new LinkedHashMap<>();
        for (String key : settings.keySet()) {
            if (settings.getEntry(key) instanceof NodeSettings child) {
                flatten(child).forEach((path, value) -> flat.put(key + "/" + path, value));
            } else {
                flat.put(key, settings.getEntry(key).toStringValue());
            }
        }
        return flat;
    }

    static void replace(NodeSettings model, String path, Object value) throws InvalidSettingsException {
        put(parent(model, path), path.substring(path.lastIndexOf('/') + 1), value);
    }

    private static void put(NodeSettings parent, String key, Object value) {
        if (value instanceof Map<?, ?> entries) {
            NodeSettings group = (NodeSettings) parent.addNodeSettings(key);
            entries.forEach((name, entry) -> put(group, (String) name, entry));
        } else if (value instanceof Integer number) {
            parent.addInt(key, number);
        } else if (value instanceof Long number) {
            parent.addLong(key, number);
        } else if (value instanceof Double number) {
            parent.addDouble(key, number);
        } else if (value instanceof Boolean flag) {
            parent.addBoolean(key, flag);
        } else if (value instanceof String[] texts) {
            parent.addStringArray(key, texts);
        } else {
            parent.addString(key, (String) value);
        }
    }

    /** Writes the tree that a dialog's flow variable tab writes. */
    static void drive(NodeSettings node, Map<String, String> variables) throws InvalidSettingsException {
        NodeSettings root = (NodeSettings) node.addNodeSettings("variables");
        root.addString("version", "V_2019_09_13");
        root.addNodeSettings("tree");
        for (var variable : variables.entrySet()) {
            parent(node.getNodeSettings("model"), variable.getKey());
            NodeSettings branch = root.getNodeSettings("tree");
            for (String key : variable.getKey().split("/")) {
                branch = branch.containsKey(key)
                        ? branch.getNodeSettings(key)
                        : (NodeSettings) branch.addNodeSettings(key);
            }
            branch.addString("used_variable", variable.getValue());
            branch.addString("exposed_variable", null);
        }
    }

    private static NodeSettings parent(NodeSettings model, String path) throws InvalidSettingsException {
        String[] keys = path.split("/");
        NodeSettings parent = model;
        for (int depth = 0; depth < keys.length; depth++) {
            if (!parent.containsKey(keys[depth])) {
                throw new IllegalArgumentException("No setting '" + path + "' among " + flatten(model));
            }
            if (depth < keys.length - 1) {
                parent = parent.getNodeSettings(keys[depth]);
            }
        }
        return parent;
    }
}
