package org.krylov.detector.format1;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class HabitsTest {
    private static Habits of(int rows, IntToDoubleFunction course) {
        return Habits.of(Signals.noisy(rows, 0.1, 1, course));
    }

    @Test
    void noiseHasNoHabits() {
        assertThat(of(3_000, row -> 0)).isEqualTo(new Habits(0, false));
    }

    @Test
    void aCycleIsFoundOnATrendAndATrendUnderACycle() {
        assertThat(of(3_000, row -> Signals.wave(row, 250) + 0.0003 * row)).isEqualTo(new Habits(250, true));
    }

    @Test
    void aStepIsNoDrift() {
        assertThat(of(3_000, row -> row < 1_400 ? 0 : 2).drifts()).isFalse();
    }

    @Test
    void aWeekIsPreferredToItsDaysAndOneMissingDayMakesItNoFortnight() {
        assertThat(Habits.of(Planted.MISSING_DAY_BY_THE_MINUTE.draw(1).channel(0))
                        .period())
                .isCloseTo(10_080, within(5));
    }
}
