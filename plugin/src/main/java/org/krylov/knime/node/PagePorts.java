package org.krylov.knime.node;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.knime.node.RequirePorts.DynamicPortsAdder;

/** Declares the ports of a node with a view: its tables, and last an image that the user may add. */
public final class PagePorts {
    private final DynamicPortsAdder ports;

    public PagePorts(DynamicPortsAdder ports) {
        this.ports = ports;
    }

    public PagePorts addInputTable(String name, String description) {
        ports.addInputPortGroup(
                name, group -> group.name(name).description(description).fixed(BufferedDataTable.TYPE));
        return this;
    }

    public PagePorts addOutputTable(String name, String description) {
        ports.addOutputPortGroup(
                name, group -> group.name(name).description(description).fixed(BufferedDataTable.TYPE));
        return this;
    }

    /** A saved workflow knows the port by this name. */
    public void addOutputImage(String name, String description) {
        ports.addOutputPortGroup(
                name,
                group -> group.name(name).description(description).optional().supportedTypes(ImagePortObject.TYPE));
    }

    static OptionalInt image(PortType[] outputs) {
        return IntStream.range(0, outputs.length)
                .filter(port -> outputs[port].equals(ImagePortObject.TYPE))
                .findFirst();
    }

    static ImagePortObjectSpec imageSpec() {
        return new ImagePortObjectSpec(PNGImageContent.TYPE);
    }
}
