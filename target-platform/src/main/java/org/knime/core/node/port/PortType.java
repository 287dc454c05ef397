package org.knime.core.node.port;

public final class PortType {
    @Override
    public native boolean equals(Object other);

    @Override
    public native int hashCode();
}
