package org.krylov.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.krylov.run.InputException;

class ShiftTest {
    @ParameterizedTest
    @CsvSource({"1.25,1.25,0", "-0.5+1.5i,-0.5,1.5", "2i,0,2", "1 - i,1,-1", "1e-3-2e+1j,0.001,-20", "12i,0,12"})
    void readsRealAndComplexShifts(String text, double real, double imaginary) {
        assertThat(Shift.parse(text)).isEqualTo(new Shift(real, imaginary));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1,25", "1+", "NaN", "i1", "1e9"})
    void refusesAnythingElse(String text) {
        assertThatThrownBy(() -> Shift.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("The shift");
    }
}
