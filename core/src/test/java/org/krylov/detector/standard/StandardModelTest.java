package org.krylov.detector.standard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.detector.Estimator;
import org.krylov.detector.FitFacts;
import org.krylov.detector.FittedModel;
import org.krylov.detector.SeriesModel;
import org.krylov.detector.window.WindowEstimator;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.series.UnfitException;
import org.krylov.settings.Alignment;
import org.krylov.settings.Scaling;
import org.krylov.settings.ScoreSettings;
import org.krylov.state.Embedding;

class StandardModelTest {
    private static final int ROWS = 36_000;
    private static final Series SERIES = Series.of(Signals.noisy(ROWS, 0.3, 1, row -> Signals.wave(row, 400)));
    private static final FittedModel MODEL = Signals.fit(SERIES, 18_000);

    private static final Monitor TWO_THREADS = new Monitor() {
        @Override
        public int threads() {
            return 2;
        }

        @Override
        public void runAll(List<Runnable> tasks) {
            tasks.parallelStream().forEach(Runnable::run);
        }
    };

    private static byte[] bytes(FittedModel model) {
        Encoder out = new Encoder();
        model.write(out);
        return out.toBytes();
    }

    private static double[] scores(SeriesModel model, Series series, Alignment alignment) {
        return model.score(series, new ScoreSettings(alignment, 0.001, false), Monitor.SILENT)
                .score();
    }

    @Test
    void aStoredModelIsSmallAndScoresTheSame() {
        byte[] bytes = bytes(MODEL);
        assertThat(bytes.length).isLessThan(400_000);
        Series fresh = SERIES.slice(30_000, ROWS);
        assertThat(scores(StandardModel.read(new Decoder(bytes)), fresh, Alignment.CENTRED))
                .isEqualTo(scores(MODEL, fresh, Alignment.CENTRED));
    }

    @Test
    void theSeedDecidesTheModelAndTheThreadsDoNot() {
        List<Series> normal = List.of(SERIES.slice(0, 1_500));
        byte[] alone = bytes(Signals.ESTIMATOR.fit(normal, Monitor.SILENT));
        assertThat(bytes(Signals.ESTIMATOR.fit(normal, TWO_THREADS))).isEqualTo(alone);
        assertThat(bytes(new StandardEstimator(1).fit(normal, Monitor.SILENT))).isNotEqualTo(alone);
    }

    @ParameterizedTest
    @EnumSource(Alignment.class)
    void aScoreDependsOnTheStatedRowsAlone(Alignment alignment) {
        double[] whole = MODEL.score(SERIES, new ScoreSettings(alignment, 0.001, false), TWO_THREADS)
                .score();
        FitFacts.Reach reach = MODEL.facts().reach(alignment);
        for (int row : new int[] {5_003, 16_383, 16_384, 33_333}) {
            Series part = SERIES.slice(row - reach.history(), row + reach.lookAhead() + 1);
            assertThat(scores(MODEL, part, alignment)[reach.history()]).isEqualTo(whole[row]);
        }
    }

    @Test
    void theSummaryNamesTheCycleAndALiveScoreLooksNoRowAhead() {
        assertThat(MODEL.facts().description()).endsWith("cycle of 400 rows");
        assertThat(MODEL.facts().live().lookAhead()).isZero();
    }

    @Test
    void aChosenWindowGivesOneOperator() {
        Estimator estimator = new WindowEstimator(0, Scaling.STANDARD, new Embedding(12, 1, false));
        double[] values = Signals.noisy(1_500, 0.1, 1, row -> Signals.wave(row, 30) * (row / 30 == 40 ? 0.2 : 1));
        SeriesModel model = estimator.fit(List.of(Series.of(values).slice(0, 900)), Monitor.SILENT);
        assertThat(model.facts().description()).isEqualTo("1 operator over 12 rows");
        assertThat(Signals.highest(scores(model, Series.of(values), Alignment.CENTRED), 0, 1_500))
                .isBetween(1_200, 1_229);
    }

    @Test
    void tooFewRowsAreRefusedWithTheNumberNeeded() {
        assertThatThrownBy(() -> Signals.fit(SERIES, 11))
                .isInstanceOf(UnfitException.class)
                .hasMessageContainingAll("has 11 rows", "needs 12");
    }
}
