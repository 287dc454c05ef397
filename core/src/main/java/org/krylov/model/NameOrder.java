package org.krylov.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.detector.Estimator;
import org.krylov.detector.FitFacts;
import org.krylov.detector.FittedModel;
import org.krylov.detector.SeriesModel;
import org.krylov.detector.SeriesScores;
import org.krylov.operator.spectrum.Mode;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.ScoreSettings;
import org.krylov.state.Embedding;

/**
 * Shows an estimator the signals in the order of their names, and gives its results back in the header's order. So the
 * order of a table's columns changes no score, not even by rounding.
 */
public final class NameOrder {
    /** For each of the estimator's signals, its position in the header. */
    private final int[] signals;

    private final int[] channels;

    public NameOrder(ModelHeader header) {
        signals = IntStream.range(0, header.signals().size())
                .boxed()
                .sorted(Comparator.comparing(header.signals()::get))
                .mapToInt(Integer::intValue)
                .toArray();
        int copies = header.embedding()
                .filter(Embedding::ready)
                .map(Embedding::window)
                .orElse(1);
        channels = IntStream.of(signals)
                .flatMap(signal -> IntStream.range(signal * copies, (signal + 1) * copies))
                .toArray();
    }

    public Estimator around(Estimator estimator) {
        return new Estimator() {
            @Override
            public FittedModel fit(List<Series> normal, Monitor monitor) {
                return new Fitted(estimator.fit(sorted(normal), monitor));
            }

            @Override
            public SelfScored scoreUnseen(Series series, ScoreSettings settings, Monitor monitor) {
                SelfScored scored = estimator.scoreUnseen(series.select(channels), settings, monitor);
                return new SelfScored(restored(scored.scores()), restored(scored.facts()));
            }
        };
    }

    SeriesModel around(SeriesModel model) {
        return new Scoring(model);
    }

    private class Scoring implements SeriesModel {
        private final SeriesModel model;

        Scoring(SeriesModel model) {
            this.model = model;
        }

        @Override
        public SeriesScores score(Series series, ScoreSettings settings, Monitor monitor) {
            return restored(model.score(series.select(channels), settings, monitor));
        }

        @Override
        public SeriesScores scoreInTable(Series series, int trainingRows, ScoreSettings settings, Monitor monitor) {
            return restored(model.scoreInTable(series.select(channels), trainingRows, settings, monitor));
        }

        @Override
        public Optional<List<Series>> normalRows() {
            int[] restored = new int[channels.length];
            IntStream.range(0, channels.length).forEach(channel -> restored[channels[channel]] = channel);
            return model.normalRows()
                    .map(kept ->
                            kept.stream().map(series -> series.select(restored)).toList());
        }

        @Override
        public FitFacts facts() {
            return restored(model.facts());
        }
    }

    private final class Fitted extends Scoring implements FittedModel {
        private final FittedModel fitted;

        Fitted(FittedModel fitted) {
            super(fitted);
            this.fitted = fitted;
        }

        @Override
        public List<Mode> spectrum(List<Series> normal, Monitor monitor) {
            return fitted.spectrum(sorted(normal), monitor).stream()
                    .map(mode -> mode.of(restored(mode.signal())))
                    .toList();
        }

        @Override
        public void write(Encoder out) {
            fitted.write(out);
        }
    }

    private List<Series> sorted(List<Series> normal) {
        return normal.stream().map(series -> series.select(channels)).toList();
    }

    private SeriesScores restored(SeriesScores scores) {
        short[] contributor = scores.contributor();
        for (int row = 0; row < contributor.length; row++) {
            contributor[row] = (short) restored(contributor[row]);
        }
        List<double[]> perSignal = IntStream.range(0, scores.perSignal().size())
                .boxed()
                .sorted(Comparator.comparingInt(this::restored))
                .map(scores.perSignal()::get)
                .toList();
        return new SeriesScores(scores.score(), contributor, perSignal, scores.details(), scores.notes());
    }

    private FitFacts restored(FitFacts facts) {
        List<Integer> constant =
                facts.constantSignals().stream().map(this::restored).sorted().toList();
        return new FitFacts(
                facts.trainingRows(),
                facts.description(),
                facts.centred(),
                facts.live(),
                facts.lowestRate(),
                constant,
                facts.notes());
    }

    /** A negative number stands for no signal or for all, and stays. */
    private int restored(int signal) {
        Decoder.require(signal < signals.length);
        return signal < 0 ? signal : signals[signal];
    }
}
