package org.krylov.tests.driver;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.Node;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.extension.NodeSpec;
import org.knime.core.node.extension.NodeSpecCollectionProvider;
import org.knime.core.node.workflow.NodeTimer;
import org.krylov.tests.remote.Catalogue;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

final class KnimeCatalogue implements Catalogue {
    @Override
    public String knimeVersion() {
        return KNIMEConstants.VERSION;
    }

    @Override
    public boolean sendsUsageStatistics() {
        return InstanceScope.INSTANCE
                .getNode("org.knime.workbench.core")
                .getBoolean(NodeTimer.PREF_KEY_SEND_ANONYMOUS_STATISTICS, true);
    }

    @Override
    public String start(String name) throws Exception {
        for (Bundle bundle :
                FrameworkUtil.getBundle(Platform.class).getBundleContext().getBundles()) {
            if (name.equals(bundle.getSymbolicName())) {
                bundle.start(Bundle.START_TRANSIENT);
                return bundle.getVersion().toString();
            }
        }
        throw new IllegalStateException("No bundle " + name + " is installed");
    }

    @Override
    public List<Entry> nodes(String bundle) throws Exception {
        List<Entry> entries = new ArrayList<>();
        var categories = NodeSpecCollectionProvider.getInstance().getCategoryExtensions();
        for (NodeSpec spec :
                NodeSpecCollectionProvider.getInstance().getActiveNodes().values()) {
            if (bundle.equals(spec.metadata().vendor().bundle().getSymbolicName())) {
                entries.add(entry(
                        spec, categories.get(spec.metadata().categoryPath()).getName()));
            }
        }
        return entries;
    }

    private static Entry entry(NodeSpec spec, String category) throws Exception {
        Node node = new Node(KnimeEditor.factory(spec.factory().className()));
        NodeDescription description = node.invokeGetNodeDescription();
        Map<String, String> options = new LinkedHashMap<>();
        description.getDialogOptionGroups().stream()
                .flatMap(group -> group.getOptions().stream())
                .forEach(option -> options.put(option.getName(), option.getDescription()));
        try (InputStream icon = spec.icon().openStream()) {
            return new Entry(
                    spec.factory().className(),
                    spec.metadata().nodeName(),
                    category,
                    description.getShortDescription().orElse(""),
                    description.getIntro().orElse(""),
                    List.copyOf(spec.metadata().keywords()),
                    options,
                    Stream.concat(spec.ports().inputPorts().stream(), spec.ports().outputPorts().stream())
                            .map(port -> port.description())
                            .toList(),
                    icon.readAllBytes(),
                    spec.icon().toString().equals(String.valueOf(NodeFactory.getDefaultIcon())));
        }
    }
}
