package org.krylov.detector.format1;

import org.krylov.operator.block.KernelFrame;
import org.krylov.operator.block.StateRun;
import org.krylov.state.Embedding;
import org.krylov.state.SignalScale;
import org.krylov.state.States;

/** The one state that the user chose, by a window or by Delay Embedding: all signals with their lags. */
record FixedForm(Embedding embedding, int signals) implements StateForm {

    @Override
    public int width() {
        return signals * embedding.window();
    }

    @Override
    public int step() {
        return 1;
    }

    @Override
    public int span() {
        return embedding.span();
    }

    @Override
    public int first(RowRange range, SignalScale scale) {
        return new States(range.series(), embedding, scale).first(range.stretch());
    }

    @Override
    public KernelFrame.Kind frame() {
        return KernelFrame.Kind.PLAIN;
    }

    @Override
    public int signal(int coordinate) {
        return coordinate / embedding.window();
    }

    @Override
    public StateRun.Reader open(RowRange range, SignalScale scale) {
        States states = new States(range.series(), embedding, scale);
        return (row, state) -> !states.isBlank(row) && states.read(row, state) < width();
    }
}
