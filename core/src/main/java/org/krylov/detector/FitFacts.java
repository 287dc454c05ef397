package org.krylov.detector;

import java.util.List;
import org.krylov.settings.Alignment;

/**
 * What the fit summary and the warnings say of a model.
 *
 * @param description the choices made, in one line: time scales, or method, kernel scale, dimension and samples
 * @param lowestRate the lowest false alarm rate that the training rows support
 * @param constantSignals the signals that never changed in training
 * @param notes what else deserves a warning, each a sentence without its subject, as in {@link UnfitException}
 */
public record FitFacts(
        long trainingRows,
        String description,
        Reach centred,
        Reach live,
        double lowestRate,
        List<Integer> constantSignals,
        List<String> notes) {

    /** A row's score depends on {@code history} rows before it and {@code lookAhead} rows after it, and no others. */
    public record Reach(int history, int lookAhead) {}

    public Reach reach(Alignment alignment) {
        return alignment == Alignment.CENTRED ? centred : live;
    }
}
