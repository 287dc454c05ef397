package org.krylov.detector.standard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.krylov.detector.SeriesModel;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.ScoreSettings;

/** At the default rate, on processes in which nothing abnormal happens. */
class FalseAlarmsTest {
    private static final int ROWS = 5_000;
    private static final int SEEDS = 3;

    enum Process {
        WHITE_NOISE,
        WANDERING,
        HEAVY_TAILS,
        COUNTS,
        DAYS_AND_WEEKENDS;

        double[] draw(long seed) {
            SplittableRandom random = new SplittableRandom(seed);
            double[] values = new double[2 * ROWS];
            for (int row = 1; row < values.length; row++) {
                double noise = random.nextGaussian();
                values[row] = switch (this) {
                    case WHITE_NOISE -> noise;
                    case WANDERING -> 0.97 * values[row - 1] + noise;
                    case HEAVY_TAILS -> noise / Math.sqrt((random.nextExponential() + random.nextExponential()) / 2);
                    case COUNTS -> Signals.poisson(4, random);
                    case DAYS_AND_WEEKENDS -> (row / 24 % 7 < 5 ? 1 : 0.4) * (2 + Signals.wave(row, 24)) + 0.1 * noise;
                };
            }
            return values;
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {64, 96, 160})
    void aFreshTableMayStartAtAnyPhaseOfTheCycle(int period) {
        Series series = Series.of(Signals.noisy(ROWS, 0.1, 1, row -> Signals.wave(row, period)));
        SeriesModel model = Signals.fit(series, 3_000);
        for (int shift : new int[] {5, 14}) {
            Series fresh = Series.of(Arrays.copyOfRange(series.channel(0), 3_000 + shift, ROWS));
            assertThat(Signals.flagged(model.score(fresh, ScoreSettings.DEFAULT, Monitor.SILENT)
                            .score()))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void fewFreshRowsAreFlaggedWithTrainingRowsOrWithout(Process process) {
        for (int normalRows : new int[] {ROWS, 0}) {
            long flagged = 0;
            for (int seed = 0; seed < SEEDS; seed++) {
                double[] scores = Signals.detect(Signals.timed(process.draw(seed), 1 / 24.0), normalRows)
                        .score();
                flagged += Signals.flagged(Arrays.copyOfRange(scores, ROWS, 2 * ROWS)).length;
            }
            assertThat((double) flagged / SEEDS / ROWS)
                    .as("with %d normal rows", normalRows)
                    .isLessThanOrEqualTo(0.003);
        }
    }
}
