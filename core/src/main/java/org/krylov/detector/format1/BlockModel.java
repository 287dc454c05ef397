package org.krylov.detector.format1;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.detector.Calibration;
import org.krylov.detector.FitFacts;
import org.krylov.detector.SeriesModel;
import org.krylov.detector.SeriesScores;
import org.krylov.operator.spectrum.Mode;
import org.krylov.run.Monitor;
import org.krylov.run.Parallel;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;
import org.krylov.settings.ScoreSettings;

/** What the block estimator learnt. */
public final class BlockModel implements SeriesModel {
    private final Panel panel;
    private final long trainingRows;
    private final Ablation ablation;

    BlockModel(Panel panel, long trainingRows, Ablation ablation) {
        this.panel = panel;
        this.trainingRows = trainingRows;
        this.ablation = ablation;
    }

    @Override
    public SeriesScores score(Series series, ScoreSettings settings, Monitor monitor) {
        return panel.score(series, settings, ablation, monitor);
    }

    @Override
    public FitFacts facts() {
        return new FitFacts(
                trainingRows,
                description(),
                panel.reach(Alignment.CENTRED),
                panel.reach(Alignment.LIVE),
                Calibration.lowestRate(trainingRows),
                panel.scale().constantSignals(),
                List.of());
    }

    private String description() {
        Set<Integer> spans = new TreeSet<>();
        Set<Integer> periods = new TreeSet<>();
        for (Rung rung : panel.rungs()) {
            if (rung.view() instanceof SignalView view && view.period() > 0) {
                periods.add(view.period());
            } else {
                spans.add(rung.view().span());
            }
        }
        int operators = panel.rungs().size();
        return (operators == 1 ? "1 operator over " : operators + " operators over ") + list(spans) + " rows"
                + (periods.isEmpty() ? "" : "; cycle of " + list(periods) + " rows");
    }

    private static String list(Set<Integer> numbers) {
        return numbers.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    @Override
    public List<Mode> spectrum(List<Series> normal, Monitor monitor) {
        List<Rung> rungs = panel.rungs().stream()
                .filter(rung -> BlockSpectrum.isListed(rung.view()))
                .toList();
        return Parallel.map(rungs.size(), monitor, i -> BlockSpectrum.of(rungs.get(i), panel.scale(), normal, monitor))
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void write(Encoder out) {
        panel.write(out.count(trainingRows));
    }

    public static BlockModel read(Decoder in) {
        long trainingRows = in.count();
        return new BlockModel(Panel.read(in), trainingRows, Ablation.NONE);
    }
}
