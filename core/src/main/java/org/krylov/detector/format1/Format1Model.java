package org.krylov.detector.format1;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.krylov.codec.Decoder;
import org.krylov.detector.Calibration;
import org.krylov.detector.FitFacts;
import org.krylov.detector.SeriesModel;
import org.krylov.detector.SeriesScores;
import org.krylov.math.PlainNumbers;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;
import org.krylov.settings.ScoreSettings;

/** A model of the default estimator, as format 1 stores it. */
public final class Format1Model implements SeriesModel {
    private final StoredOperators all;
    private final long trainingRows;

    private Format1Model(StoredOperators all, long trainingRows) {
        this.all = all;
        this.trainingRows = trainingRows;
    }

    @Override
    public SeriesScores score(Series series, ScoreSettings settings, Monitor monitor) {
        return all.score(series, settings, monitor);
    }

    @Override
    public FitFacts facts() {
        return new FitFacts(
                trainingRows,
                description(),
                all.reach(Alignment.CENTRED),
                all.reach(Alignment.LIVE),
                Calibration.lowestRate(trainingRows),
                all.scale().constantSignals(),
                List.of());
    }

    private String description() {
        Set<Integer> spans = new TreeSet<>();
        Set<Integer> periods = new TreeSet<>();
        for (StoredOperator stored : all.operators()) {
            if (stored.form() instanceof SignalForm form && form.period() > 0) {
                periods.add(form.period());
            } else {
                spans.add(stored.form().span());
            }
        }
        return PlainNumbers.counted(all.operators().size(), "operator") + " over " + list(spans) + " rows"
                + (periods.isEmpty() ? "" : "; cycle of " + list(periods) + " rows");
    }

    private static String list(Set<Integer> numbers) {
        return numbers.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    public static Format1Model read(Decoder in) {
        long trainingRows = in.count();
        return new Format1Model(StoredOperators.read(in), trainingRows);
    }
}
