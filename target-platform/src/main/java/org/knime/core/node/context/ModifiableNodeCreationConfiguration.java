package org.knime.core.node.context;

public final class ModifiableNodeCreationConfiguration extends NodeCreationConfiguration {}
