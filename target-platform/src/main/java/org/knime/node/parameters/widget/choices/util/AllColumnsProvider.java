package org.knime.node.parameters.widget.choices.util;

public class AllColumnsProvider {}
