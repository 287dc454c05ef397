package org.krylov.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.krylov.FaultyCycle;
import org.krylov.Sheet;
import org.krylov.run.Monitor;
import org.krylov.settings.EventSettings;
import org.krylov.settings.ScoredSettings;
import org.krylov.settings.TableSettings;
import org.krylov.table.ColumnType;
import org.krylov.task.Events;

/** Kinds and sentences from the scores of some other detector, which here knows the faulty rows. */
class AccountsTest {
    private final Random random = new Random(1);

    static Sheet events(Sheet table, IntPredicate flagged) {
        return events(table, flagged, TableSettings.AUTOMATIC);
    }

    static Sheet events(Sheet table, IntPredicate flagged, TableSettings roles) {
        try (Events.Result result = Events.run(
                table.with("Other score", ColumnType.NUMBER, row -> flagged.test(row) ? 2.0 : 0.0),
                new ScoredSettings(roles, Optional.of("Other score")),
                new EventSettings(OptionalInt.empty(), 1, OptionalInt.empty(), OptionalDouble.of(1), true, true),
                Monitor.SILENT)) {
            return Sheet.of(result.events());
        }
    }

    private static String sentence(Sheet table, IntPredicate flagged) {
        return (String) events(table, flagged).column("Description").get(0);
    }

    /** 42, with a band of 39 to 45 and a fault at 31. */
    private static Sheet flow(int rows, IntPredicate faulty) {
        return Sheet.ofRows(rows)
                .with("Flow", ColumnType.NUMBER, row -> faulty.test(row) ? 31 + row % 2 / 10.0 : 41.5 + row % 2)
                .with("Flow expected", ColumnType.NUMBER, row -> 42.0)
                .with("Flow lower", ColumnType.NUMBER, row -> 39.0)
                .with("Flow upper", ColumnType.NUMBER, row -> 45.0);
    }

    @Test
    void tellsEachKindAlsoWhereMoreRowsAreFlaggedThanAreFaulty() {
        for (String kind : FaultyCycle.KINDS) {
            for (int margin : new int[] {0, 60}) {
                FaultyCycle cycle = FaultyCycle.of(kind, margin);
                Sheet events = events(
                        Sheet.of("Flow", cycle.values()),
                        row -> row >= cycle.from() - margin && row < cycle.to() + margin);
                assertThat(events.column("Kind")).containsExactly(kind);
                int peak = cycle.from() - margin;
                assertThat(events.numbers("Observed")).containsExactly(cycle.values()[peak]);
                assertThat(events.numbers("Expected")[0]).isCloseTo(cycle.course()[peak], within(cycle.noise()));
            }
        }
    }

    @Test
    void noiseThatLeavesAWideBandOnlyOnceIsNoSpike() {
        IntPredicate faulty = row -> row >= 500 && row < 560;
        Sheet wide = Sheet.ofRows(1_000)
                .with(
                        "Current",
                        ColumnType.NUMBER,
                        row -> row == 510 ? 2.0 : 14 + (faulty.test(row) ? 3 : 0.2) * random.nextDouble(-1, 1))
                .with("Current expected", ColumnType.NUMBER, row -> 14.0)
                .with("Current lower", ColumnType.NUMBER, row -> 6.0)
                .with("Current upper", ColumnType.NUMBER, row -> 22.0);
        assertThat(sentence(wide, faulty)).contains("was noisy for 60 rows");
        assertThat(events(wide, row -> row >= 300 && row < 700).column("Kind")).containsExactly("dip");
    }

    @Test
    void signalsThatStopMovingTogetherAreARelation() {
        double[] shared = new double[4_000];
        double[] own = new double[4_000];
        for (int row = 1; row < shared.length; row++) {
            shared[row] = 0.95 * shared[row - 1] + 0.3 * random.nextGaussian();
            own[row] = row < 3_500 ? shared[row] : 0.95 * own[row - 1] + 0.3 * random.nextGaussian();
        }
        IntPredicate faulty = row -> row >= 3_500 && row < 3_650;
        Sheet wandering = Sheet.ofRows(4_000)
                .with("A", ColumnType.NUMBER, row -> shared[row] + 0.1 * random.nextGaussian())
                .with(
                        "B",
                        ColumnType.NUMBER,
                        row -> (faulty.test(row) ? own : shared)[row] + 0.1 * random.nextGaussian());
        assertThat(events(wandering, faulty).column("Kind")).containsExactly("relation");

        Sheet cycling = Sheet.of("A", Sheet.wave(4_000, 1))
                .with(
                        "B",
                        ColumnType.NUMBER,
                        row -> (faulty.test(row) ? -1 : 1) * Math.sin(2 * Math.PI * row / 25)
                                + 0.1 * random.nextGaussian());
        assertThat(sentence(cycling, faulty)).startsWith("B was out of step with A for 1");
    }

    @Test
    void takesTheTablesOwnBandAndWordsEachKindOfTime() {
        IntPredicate faulty = row -> row >= 20 && row < 38;
        Sheet flow = flow(60, faulty);
        String values = ": 31, where 42 (39 to 45) was expected.";
        assertThat(sentence(flow, faulty)).isEqualTo("Flow was too low for 18 rows from row 21" + values);
        assertThat(sentence(flow.with("t", ColumnType.DATE_TIME, row -> Sheet.START.plusMinutes(5L * row)), faulty))
                .isEqualTo("Flow was too low for 1 hour 30 minutes from Mon 3 Mar 01:40" + values);
        LocalDate start = Sheet.START.toLocalDate();
        assertThat(sentence(flow.with("t", ColumnType.DATE, start::plusDays), faulty))
                .isEqualTo("Flow was too low for 18 days from Sun 23 Mar 2025" + values);
        assertThat(sentence(flow.with("t", ColumnType.DATE, start::plusMonths), faulty))
                .isEqualTo("Flow was too low for 18 months from Nov 2026" + values);
        assertThat(sentence(flow(60, row -> row == 20).with("t", ColumnType.DATE, start::plusDays), faulty))
                .isEqualTo("Flow dipped to 31 on Sun 23 Mar 2025, where 42 (39 to 45) was expected.");
        assertThat(sentence(flow.slice(0, 38), faulty)).isEqualTo("Flow has been too low since row 21" + values);
    }

    @Test
    void saysSoWhereNothingTellsWhatWasExpected() {
        Sheet events = events(Sheet.of("Flow", new double[] {3, 4.5, 3.5, 5}), row -> true);
        assertThat(events.column("Expected")).containsOnlyNulls();
        assertThat(events.column("Description"))
                .containsExactly("Flow was unusual for 4 rows from row 1, at 3; the table has too few normal rows to"
                        + " tell what was expected.");
        assertThat(sentence(Sheet.ofRows(9), row -> row == 4)).isEqualTo("The score was high in row 5: up to 2.00.");
    }

    @Test
    void aRunningTotalIsToldByItsIncrements() {
        double[] meter = IntStream.range(0, 400)
                .mapToDouble(row -> (row == 300 ? 20 : 5) + 0.2 * random.nextGaussian())
                .toArray();
        Arrays.parallelPrefix(meter, Double::sum);
        Sheet events = events(
                Sheet.of("Meter", meter), row -> row == 300, TableSettings.AUTOMATIC.withCounters(List.of("Meter")));
        assertThat(events.numbers("Observed")[0]).isCloseTo(20, within(1.0));
        assertThat((String) events.column("Description").get(0)).startsWith("The increase of Meter spiked to ");
    }

    @Test
    void aFreezeIsToldFromAPartOfIt() {
        FaultyCycle cycle = FaultyCycle.of("frozen", 104);
        Sheet events = events(Sheet.of("Flow", cycle.values()), row -> row >= cycle.to() - 30 && row < cycle.to());
        assertThat(events.column("Kind")).containsExactly("frozen");
    }

    @Test
    void aValueThatOftenRepeatsIsNotFrozen() {
        double[] sales = IntStream.range(0, 400)
                .mapToDouble(row -> row % 20 < 12 ? 0 : 50 + random.nextGaussian())
                .toArray();
        Arrays.fill(sales, 312, 320, 0);
        assertThat(events(Sheet.of("Sales", sales), row -> row >= 312 && row < 320)
                        .column("Kind"))
                .isEqualTo(List.of("low"));
    }

    @Test
    void aConstantThatTakesAnotherValueIsNotFrozen() {
        IntPredicate raised = row -> row >= 300 && row < 320;
        Sheet setPoint = Sheet.ofRows(400).with("Set point", ColumnType.NUMBER, row -> raised.test(row) ? 9.0 : 5.0);
        assertThat(sentence(setPoint, raised))
                .isEqualTo("Set point was too high for 20 rows from row 301: 9, where 5 was expected.");
    }

    @Test
    void aFaultTooLongToHoldIsStillToldWhole() {
        double[] values = Sheet.wave(80_000, 1);
        IntStream.range(5_000, values.length).forEach(row -> values[row] += 2);
        assertThat(sentence(Sheet.of("Flow", values), row -> row >= 5_000 && row < 79_000))
                .startsWith("Flow was too high for 74,000 rows from row 5001");
    }
}
