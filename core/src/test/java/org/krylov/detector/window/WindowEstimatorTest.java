package org.krylov.detector.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.Scaling;
import org.krylov.settings.ScoreSettings;
import org.krylov.state.Embedding;

class WindowEstimatorTest {
    @Test
    void anIdleFirstGroupDoesNotBlindAnUnscaledModelToASmallSignal() {
        Random random = new Random(1);
        double[] values = new double[1_500];
        Arrays.setAll(
                values,
                row -> 1e-9 * (Math.sin(row / (row >= 1_200 && row < 1_260 ? 1.5 : 5)) + 0.05 * random.nextGaussian()));
        List<Series> normal =
                List.of(Series.of(new double[100]), Series.of(values).slice(0, 1_000));

        double[] scores = new WindowEstimator(0, Scaling.NONE, new Embedding(12, 1, false))
                .fit(normal, Monitor.SILENT)
                .score(Series.of(values), ScoreSettings.DEFAULT, Monitor.SILENT)
                .score();

        double threshold = ScoreSettings.DEFAULT.threshold();
        assertThat(Arrays.stream(scores, 1_210, 1_250)).allMatch(score -> score > threshold);
        assertThat(Arrays.stream(scores, 1_000, 1_180)).allMatch(score -> score < threshold);
    }
}
