package org.krylov.detector.format1;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.krylov.math.Quantiles;
import org.krylov.run.Monitor;
import org.krylov.run.Parallel;

/** Finds the rows to keep out of learning when none is known to be normal. */
final class Screening {
    /** About one normal row in a thousand has a higher raw score. */
    private static final double SUSPECT_SCORE = 2.5;

    /** Whatever takes up more than this share of a piece is part of what is normal. */
    private static final double MOST_SUSPECTS = 0.25;

    private Screening() {}

    /** @param training of one series */
    static Training withoutSuspects(Training training, PanelFit.Plan plan, Monitor monitor) {
        PanelFit.Plan coarse =
                new PanelFit.Plan(plan.ladder(), PanelFit.Purpose.SCREENING, plan.seed(), plan.ablation());
        return new PanelFit(training, coarse, monitor.part(0, 0.5))
                .fit()
                .map(panel ->
                        training.without(suspects(panel, training.pieces(), plan.ablation(), monitor.part(0.5, 1))))
                .orElse(training);
    }

    private static List<BitSet> suspects(Panel panel, List<Piece> pieces, Ablation ablation, Monitor monitor) {
        Scoring scoring = new Scoring(panel.scale(), ablation, monitor);
        Progress progress = new Progress(monitor, pieces.size(), "Looking for normal rows");
        List<List<BitSet>> found = Parallel.map(pieces.size(), monitor, i -> {
            List<BitSet> rows = panel.rawScores(pieces.get(i), scoring).stream()
                    .map(Screening::suspects)
                    .toList();
            progress.advance();
            return rows;
        });
        List<BitSet> suspects =
                Stream.generate(BitSet::new).limit(panel.own().size()).toList();
        for (int i = 0; i < pieces.size(); i++) {
            int from = pieces.get(i).from();
            for (int signal = 0; signal < suspects.size(); signal++) {
                found.get(i).get(signal).stream().map(row -> from + row).forEach(suspects.get(signal)::set);
            }
        }
        return suspects;
    }

    private static BitSet suspects(double[] raw) {
        double limit = Math.max(SUSPECT_SCORE, Quantiles.of(raw, 1 - MOST_SUSPECTS));
        BitSet rows = new BitSet();
        IntStream.range(0, raw.length).filter(row -> raw[row] > limit).forEach(rows::set);
        return rows;
    }
}
