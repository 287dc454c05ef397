package org.krylov.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.krylov.forecast.Forecasted.noisy;
import static org.krylov.forecast.Forecasted.wave;

import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.krylov.run.Monitor;

class SeasonTest {
    @ParameterizedTest
    @CsvSource({"7, 60", "24, 500", "288, 3000", "365, 3000", "1440, 16000"})
    void aSmoothSeasonOnATrendIsFoundToTheRow(int season, int rows) {
        double[] values = noisy(rows, 0.2, row -> 3.0 * row / rows + wave(row, season));

        assertThat(Season.of(History.of(values, LongStream.range(0, rows).toArray()), Monitor.SILENT))
                .isEqualTo(season);
    }
}
