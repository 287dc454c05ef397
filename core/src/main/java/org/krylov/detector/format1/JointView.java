package org.krylov.detector.format1;

import java.util.ArrayList;
import java.util.List;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.state.SignalScale;

/** The states of several signals side by side, whitened, so that a broken relation between them lies far out. */
record JointView(List<SignalView> parts) implements View {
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
        return parts.stream().mapToInt(View::history).max().orElseThrow();
    }

    @Override
    public int first(Piece piece, SignalScale scale) {
        return parts.stream().mapToInt(part -> part.first(piece, scale)).max().orElseThrow();
    }

    @Override
    public Frame.Kind frame() {
        return Frame.Kind.WHITENED;
    }

    @Override
    public int signal(int coordinate) {
        return parts.get(coordinate / parts.get(0).width()).signal();
    }

    @Override
    public Reader open(Piece piece, SignalScale scale) {
        Reader[] readers = parts.stream().map(part -> part.open(piece, scale)).toArray(Reader[]::new);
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

    @Override
    public void write(Encoder out) {
        out.integer(TAG).integer(parts.size());
        parts.forEach(part -> part.write(out));
    }

    static JointView read(Decoder in, int signals) {
        List<SignalView> parts = new ArrayList<>();
        for (int left = in.integer(1, signals); left > 0; left--) {
            in.integer(SignalView.TAG, SignalView.TAG);
            SignalView part = SignalView.read(in, signals);
            parts.add(part);
            Decoder.require(part.width() == parts.get(0).width()
                    && part.span() == parts.get(0).span());
        }
        return new JointView(List.copyOf(parts));
    }
}
