package org.krylov.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.krylov.Shared;
import org.krylov.Sheet;

/** New York's taxi rides, whose odd days are known from the calendar and the news. */
class TaxiTest {
    private record Occasion(String name, LocalDate first, int days) {
        boolean holds(LocalDateTime time) {
            return !time.toLocalDate().isBefore(first) && time.toLocalDate().isBefore(first.plusDays(days));
        }
    }

    private static final List<Occasion> OCCASIONS = List.of(
            new Occasion("marathon", LocalDate.of(2014, 11, 2), 1),
            new Occasion("Thanksgiving", LocalDate.of(2014, 11, 27), 2),
            new Occasion("Christmas", LocalDate.of(2014, 12, 24), 3),
            new Occasion("New Year", LocalDate.of(2014, 12, 31), 2),
            new Occasion("snowstorm", LocalDate.of(2015, 1, 26), 2));

    /** By their peaks, so that one long event cannot stand for two occasions. */
    @Test
    void everyKnownOccasionIsAnEventWithAtMostTwoOthers() {
        Sheet events = Runs.BLOCK
                .detect(Sheet.read(Shared.path("data/timestamps/nyc_taxi.csv")), 5_000)
                .events();

        List<LocalDateTime> peaks = IntStream.range(0, events.size())
                .mapToObj(rank -> (LocalDateTime) events.column("Peak").get(rank))
                .toList();

        assertThat(OCCASIONS).as("occasions with one of the peaks " + peaks).allMatch(occasion -> peaks.stream()
                .anyMatch(occasion::holds));
        assertThat(peaks)
                .filteredOn(peak -> OCCASIONS.stream().noneMatch(occasion -> occasion.holds(peak)))
                .hasSizeLessThanOrEqualTo(2);
    }
}
