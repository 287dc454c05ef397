package org.krylov.detector.format1;

import org.krylov.codec.Decoder;
import org.krylov.operator.block.KernelFrame;
import org.krylov.operator.block.StateRun;
import org.krylov.settings.Alignment;
import org.krylov.state.Embedding;
import org.krylov.state.SignalScale;

/** One way of making states from a series. A state is named by its newest row. */
sealed interface StateForm permits SignalForm, JointForm, FixedForm {
    int SHORTEST_FROZEN = 8;

    /** States this short are there to place a spike on its row, so they are averaged less. */
    int SHARP_SPAN = 4;

    /** The coordinates of one state. */
    int width();

    /** The rows that one application of the operator advances. */
    int step();

    /** The newest rows, of which a state tells. */
    int span();

    /** The rows over which the form's abnormality is averaged. Averaging delays a live score, so that gets less. */
    default int averaged(Alignment alignment) {
        int centred = span() <= SHARP_SPAN ? span() / 2 : span() * 3 / 4;
        return Math.max(1, alignment == Alignment.LIVE ? span() / 8 : centred);
    }

    /** The most that one row's abnormality counts for in that average. */
    default double ceiling() {
        return Double.POSITIVE_INFINITY;
    }

    /** Whether its states can be too still. Short ones cannot, for a few values repeat by chance. */
    default boolean canFreeze() {
        return width() >= SHORTEST_FROZEN && span() >= SHORTEST_FROZEN;
    }

    /** The rows before its newest one on which a state can depend. */
    default int history() {
        return span() - 1;
    }

    /** The first row of the range's stretch that can have a state. */
    int first(RowRange range, SignalScale scale);

    KernelFrame.Kind frame();

    /** The signal that a coordinate belongs to. */
    int signal(int coordinate);

    /** Opens the states of the range's rows, none of which lies before {@link #first}. */
    StateRun.Reader open(RowRange range, SignalScale scale);

    static StateForm read(Decoder in, int signals) {
        return switch (in.integer(0, 2)) {
            case SignalForm.TAG -> SignalForm.read(in, signals);
            case JointForm.TAG -> JointForm.read(in, signals);
            default -> new FixedForm(Embedding.read(in), signals);
        };
    }
}
