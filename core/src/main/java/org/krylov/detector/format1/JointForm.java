package org.krylov.detector.format1;

import java.util.ArrayList;
import java.util.List;
import org.krylov.codec.Decoder;
import org.krylov.operator.block.KernelFrame;
import org.krylov.operator.block.StateRun;
import org.krylov.state.SignalScale;

/** The states of several signals side by side, whitened, so that a broken relation between them lies far out. */
record JointForm(List<SignalForm> parts) implements StateForm {
    static final int TAG = 1;

    @Override
    public int width() {
        return parts.size() * parts.get(0).width();
    }

    @Override
    public int step() {
        return parts.get(0).step();
    }

    @Override
    public int span() {
        return parts.get(0).span();
    }

    @Override
    public int history() {
        return parts.stream().mapToInt(StateForm::history).max().orElseThrow();
    }

    @Override
    public int first(RowRange range, SignalScale scale) {
        return parts.stream().mapToInt(part -> part.first(range, scale)).max().orElseThrow();
    }

    @Override
    public KernelFrame.Kind frame() {
        return KernelFrame.Kind.WHITENED;
    }

    @Override
    public int signal(int coordinate) {
        return parts.get(coordinate / parts.get(0).width()).signal();
    }

    @Override
    public StateRun.Reader open(RowRange range, SignalScale scale) {
        StateRun.Reader[] readers =
                parts.stream().map(part -> part.open(range, scale)).toArray(StateRun.Reader[]::new);
        double[] part = new double[parts.get(0).width()];
        return (row, state) -> {
            for (int i = 0; i < readers.length; i++) {
                if (!readers[i].read(row, part)) {
                    return false;
                }
                System.arraycopy(part, 0, state, i * part.length, part.length);
            }
            return true;
        };
    }

    static JointForm read(Decoder in, int signals) {
        List<SignalForm> parts = new ArrayList<>();
        for (int left = in.integer(1, signals); left > 0; left--) {
            in.integer(SignalForm.TAG, SignalForm.TAG);
            SignalForm part = SignalForm.read(in, signals);
            parts.add(part);
            Decoder.require(part.width() == parts.get(0).width()
                    && part.span() == parts.get(0).span());
        }
        return new JointForm(List.copyOf(parts));
    }
}
