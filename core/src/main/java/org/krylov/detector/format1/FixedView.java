package org.krylov.detector.format1;

import java.util.BitSet;
import org.krylov.codec.Encoder;
import org.krylov.state.Embedding;
import org.krylov.state.SignalScale;
import org.krylov.state.States;

/** The one state that the user chose, by a window or by Delay Embedding: all signals with their lags. */
record FixedView(Embedding embedding, int signals) implements View {
    static final int TAG = 2;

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
    public int first(Piece piece, SignalScale scale) {
        return new States(piece.series(), embedding, scale).first(piece.stretch());
    }

    @Override
    public Frame.Kind frame() {
        return Frame.Kind.PLAIN;
    }

    @Override
    public int signal(int coordinate) {
        return coordinate / embedding.window();
    }

    @Override
    public Reader open(Piece piece, SignalScale scale) {
        States states = new States(piece.series(), embedding, scale);
        BitSet touched = new BitSet();
        Piece needed = piece.moved((long) piece.from() - history(), piece.to());
        for (BitSet leftOut : piece.leftOut()) {
            leftOut.get(needed.from(), needed.to()).stream()
                    .forEach(row -> touched.set(row, Math.min(needed.rows(), row + span())));
        }
        return (row, state) ->
                !touched.get(row - needed.from()) && !states.isBlank(row) && states.read(row, state) < width();
    }

    @Override
    public void write(Encoder out) {
        embedding.write(out.integer(TAG));
    }
}
