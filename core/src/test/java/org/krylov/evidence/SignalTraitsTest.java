package org.krylov.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.krylov.detector.standard.Planted;
import org.krylov.detector.standard.Signals;
import org.krylov.series.Series;
import org.krylov.settings.Scaling;
import org.krylov.state.SignalScale;

class SignalTraitsTest {
    private static SignalTraits of(int rows, IntToDoubleFunction course) {
        return traits(Signals.noisy(rows, 0.1, 1, course));
    }

    @Test
    void noiseHasNoCycleAndNoDrift() {
        assertThat(of(3_000, row -> 0))
                .extracting(SignalTraits::period, SignalTraits::drifts)
                .containsExactly(0, false);
    }

    @Test
    void aCycleIsFoundOnATrendAndATrendUnderACycle() {
        assertThat(of(3_000, row -> Signals.wave(row, 250) + 0.0003 * row))
                .extracting(SignalTraits::period, SignalTraits::drifts)
                .containsExactly(250, true);
    }

    @Test
    void aStepIsNoDrift() {
        assertThat(of(3_000, row -> row < 1_400 ? 0 : 2).drifts()).isFalse();
    }

    @Test
    void aWeekIsPreferredToItsDaysAndOneMissingDayMakesItNoFortnight() {
        assertThat(traits(Planted.MISSING_DAY_BY_THE_MINUTE.draw(1).channel(0)).period())
                .isCloseTo(10_080, within(5));
    }

    private static SignalTraits traits(double[] values) {
        Series series = Series.of(values);
        return SignalTraits.of(new Signal(series, SignalScale.fit(List.of(series), Scaling.STANDARD)), new int[0]);
    }
}
