package org.knime.core.node;

public abstract class NodeFactory<T extends NodeModel> {
    public enum NodeType {
        Learner,
        Predictor,
        Manipulator,
        Visualizer,
        Other
    }

    protected NodeFactory(boolean lazy) {}

    public synchronized native void init();

    protected native NodeDescription createNodeDescription() throws Exception;

    protected abstract int getNrNodeViews();

    public abstract NodeView<T> createNodeView(int index, T model);

    protected abstract boolean hasDialog();
}
