package org.krylov.block;

import java.util.BitSet;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.ScoreSettings;

/** Finds the rows to keep out of learning when none is known to be normal. */
final class Screening {
    /** Few landmarks and a large ridge: such operators do not learn what is rare, even if it happens in every fold. */
    private static final OperatorFit.Effort COARSE = new OperatorFit.Effort(24, Knob.of("coarse", 0.5));

    private static final double SUSPECT_SCORE = Knob.of("suspect", 3);

    private Screening() {}

    static BitSet suspects(Training training, PanelFit.Plan plan, Monitor monitor) {
        Series series = training.pieces().get(0).series();
        BitSet suspects = new BitSet();
        new PanelFit(training, new PanelFit.Plan(plan.ladder(), COARSE, true, plan.seed(), plan.ablation()), monitor.part(0, 0.5))
                .fit()
                .ifPresent(panel -> {
                    double[] scores = panel.score(series, ScoreSettings.DEFAULT, plan.ablation(), monitor.part(0.5, 1)).score();
                    for (int row = 0; row < scores.length; row++) {
                        suspects.set(row, scores[row] > SUSPECT_SCORE);
                    }
                });
        return suspects;
    }
}
