package org.krylov.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.krylov.run.InputException;

class CalendarsTest {
    @ParameterizedTest
    @CsvSource({
        "US, 2014-11-27, true",
        "US, 2014-11-28, false",
        "us, 2026-07-03, true",
        "DE, 2025-01-06, false",
        "DE-BY, 2025-01-06, true",
        "DE-BY, 2025-04-21, true",
        "DE-BE, 2025-01-06, false",
        "GB-ENG, 2022-09-19, true",
        "JP, 2024-05-03, true"
    })
    void aRegionHasItsCountrysHolidaysAndItsOwn(String code, LocalDate date, boolean holiday) {
        assertThat(Holidays.of(code).isHoliday(date.toEpochDay())).isEqualTo(holiday);
    }

    @Test
    void everyCountryHasHolidaysAndAName() {
        assertThat(Holidays.places()).contains(new Holidays.Place("DE-BY", "Germany: Bavaria"));
        assertThat(Holidays.places())
                .filteredOn(place -> !place.code().contains("-"))
                .hasSizeGreaterThan(80)
                .allMatch(place -> LongStream.range(20_000, 20_365).anyMatch(Holidays.of(place.code())::isHoliday));
        assertThat(Holidays.of("US").name(LocalDate.of(2014, 11, 27).toEpochDay()))
                .contains("Thanksgiving Day");
    }

    @ParameterizedTest
    @CsvSource({
        "UK, GB (United Kingdom)",
        "USA, US (United States)",
        "Germany, DE (Germany)",
        "bavaria, DE-BY (",
        "de_by, DE-BY (",
        "DE-BX, DE-BY (",
        "DX, DK (Denmark)",
        "'', such as US",
        "-, such as US"
    })
    void anUnknownCodeIsRefusedWithTheNearOnes(String code, String near) {
        assertThatThrownBy(() -> Holidays.of(code))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(near);
    }

    @ParameterizedTest
    @CsvSource({
        "0.25, '[96, 672]'",
        "1, '[24, 168]'",
        "24, '[7, 365]'",
        "33.6, '[5, 261]'",
        "168, [52]",
        "720, [12]",
        "744, [12]",
        "2208, [4]",
        "8760, []"
    })
    void aStepSuggestsItsPeriods(double hours, String periods) {
        assertThat(Arrays.toString(CalendarPeriods.of(TimeAxis.DATE_TIME, hours * TimeAxis.HOUR)))
                .isEqualTo(periods);
        assertThat(CalendarPeriods.of(TimeAxis.INTEGER, hours * TimeAxis.HOUR)).isEmpty();
    }
}
