package org.krylov.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.krylov.Sheet;
import org.krylov.settings.Alignment;
import org.krylov.settings.ScoreSettings;
import org.krylov.task.Runs.Learnt;

/** A score depends on the rows that the fit summary states, and on no others. */
@ParameterizedClass
@EnumSource(Runs.class)
record HistoryTest(Runs runs) {
    private static final int ROWS = 3_500;

    /** Two signals with holes, a frozen stretch and an outage. */
    private static Sheet readings() {
        double[] x = Sheet.wave(ROWS, 1);
        double[] y = Sheet.wave(ROWS, 2);
        new Random(3).ints(100, 0, ROWS).forEach(row -> x[row] = Double.NaN);
        Arrays.fill(x, 2_400, 2_550, Double.NaN);
        Arrays.fill(y, 2_500, 2_900, 0.5);
        return Sheet.of("x", x).with("y", y).timed().where(row -> row < 2_000 || row >= 2_100);
    }

    @ParameterizedTest
    @EnumSource
    void laterRowsChangeNoScoreBeyondTheLookAheadAndEarlierOnesNoneBeyondTheHistory(
            Alignment alignment, @TempDir Path folder) {
        Sheet all = readings();
        Learnt model = runs.learn(all.slice(0, 800), folder);
        ScoreSettings settings = new ScoreSettings(alignment, 0.001, true);
        boolean live = alignment == Alignment.LIVE;
        int history = model.rows(live ? "History, live" : "History, centred");
        int lookAhead = live ? 0 : model.rows("Look-ahead, centred");
        Sheet whole = model.score(all, settings).appended();
        for (int cut : new int[] {1_501, 1_999, 2_003, 2_352, 2_455, 2_797, 3_399}) {
            Sheet earlier = model.score(all.slice(0, cut), settings).appended();
            assertThat(earlier.slice(0, cut - lookAhead).numbers(Runs.SCORE))
                    .as("up to row %d", cut)
                    .isEqualTo(whole.slice(0, cut - lookAhead).numbers(Runs.SCORE));
            Sheet latest =
                    model.score(all.slice(cut - history, all.size()), settings).appended();
            assertThat(latest.slice(history, latest.size()).numbers(Runs.SCORE))
                    .as("from row %d", cut)
                    .isEqualTo(whole.slice(cut, all.size()).numbers(Runs.SCORE));
        }
    }
}
