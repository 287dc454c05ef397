package org.krylov.detector.window;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.krylov.detector.FitFacts;
import org.krylov.math.WildValues;
import org.krylov.operator.block.StateRun;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;
import org.krylov.state.Embedding;
import org.krylov.state.SignalScale;
import org.krylov.state.States;

/** The one state that the user chose, by a window or by Delay Embedding: all signals with their lags. */
record ChosenStates(Embedding embedding, SignalScale scale) {
    int width() {
        return scale.signals() * embedding.window();
    }

    /**
     * One run for each stretch.
     *
     * @param offset is added to the rows' numbers
     * @param leftOut the rows whose states are left out
     */
    List<StateRun> runs(Series series, int offset, BitSet leftOut) {
        States states = new States(series, embedding, scale);
        StateRun.Reader reader = (row, state) -> !leftOut.get(row - offset)
                && !states.isBlank(row - offset)
                && states.read(row - offset, state) < width();
        return IntStream.range(0, series.stretches())
                .mapToObj(stretch -> new StateRun(
                        reader, width(), offset + states.first(stretch), offset + series.end(stretch), 1, 1))
                .toList();
    }

    /** The rows whose states hold a wild value. */
    BitSet wild(Series series) {
        BitSet rows = new BitSet();
        for (int signal = 0; signal < scale.signals(); signal++) {
            double[] values = series.channel(embedding.channel(signal));
            WildValues rule = WildValues.among(values);
            IntStream.range(0, values.length)
                    .filter(row -> rule.isWild(values[row]))
                    .forEach(row -> rows.set(row, (int) Math.min(values.length, (long) row + embedding.span())));
        }
        return rows;
    }

    /** The rows over which the abnormality is averaged. Averaging delays a live score, so that gets fewer. */
    int averaged(Alignment alignment) {
        return Math.max(1, alignment == Alignment.LIVE ? embedding.span() / 8 : embedding.span() * 3 / 4);
    }

    /** Centred, an average is put on the middle of the rows that its states hold. */
    int lookAhead(Alignment alignment) {
        return alignment == Alignment.LIVE ? 0 : (embedding.span() + averaged(alignment)) / 2 - 1;
    }

    FitFacts.Reach reach(Alignment alignment) {
        return new FitFacts.Reach(averaged(alignment) + embedding.span() - 1, lookAhead(alignment));
    }
}
