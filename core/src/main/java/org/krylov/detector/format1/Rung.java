package org.krylov.detector.format1;

import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.settings.Alignment;

/** One view of the ladder, with its operators and its baseline for each alignment. */
record Rung(Operators operators, Baseline centred, Baseline live) {
    View view() {
        return operators.view();
    }

    Excess excess(Piece piece, Alignment alignment, Scoring scoring) {
        Curve curve = Curve.of(view(), operators.trace(piece, alignment, scoring), piece, alignment);
        return (alignment == Alignment.LIVE ? live : centred).excess(curve);
    }

    /** The operator of a model, as opposed to those of folds. */
    BlockOperator operator() {
        return operators.parts().get(0).operator();
    }

    void write(Encoder out) {
        view().write(out);
        operator().write(out);
        centred.write(out);
        live.write(out);
    }

    static Rung read(Decoder in, int signals) {
        View view = View.read(in, signals);
        return new Rung(Operators.of(view, BlockOperator.read(in, view)), Baseline.read(in), Baseline.read(in));
    }
}
