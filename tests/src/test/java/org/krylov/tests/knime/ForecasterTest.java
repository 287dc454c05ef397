package org.krylov.tests.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.krylov.tests.harness.InKnime;
import org.krylov.tests.harness.Node;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Workflow;
import org.krylov.tests.remote.Sheet;
import org.krylov.tests.remote.Sheet.Kind;
import org.krylov.time.Holidays;

/** The Forecaster with what is known of the future, and the holiday calendars inside the bundle. */
@ExtendWith(InKnime.class)
class ForecasterTest {
    private static final LocalDate START = LocalDate.of(2024, 1, 1);
    private static final int PAST = 352;
    private static final int PLANNED = 10;

    @Test
    void forecastsThePlannedRowsOverChristmas(Workflow workflow) throws Exception {
        Random random = new Random(1);
        double[] prices = random.doubles(PAST + PLANNED, 8, 12).toArray();
        Holidays holidays = Holidays.of("DE-BY");
        IntToDoubleFunction sales =
                row -> (row % 7 == 6 || holidays.isHoliday(START.toEpochDay() + row) ? 200 : 300) - 15 * prices[row];
        Sheet table = Sheet.ofRows(PAST + PLANNED)
                .with("Day", Kind.DATE, START::plusDays)
                .with("Price", Kind.DOUBLE, row -> prices[row])
                .with(
                        "Sales",
                        Kind.DOUBLE,
                        row -> row < PAST ? sales.applyAsDouble(row) + random.nextGaussian() : null);

        Node node = workflow.add(NodeType.FORECASTER, workflow.source(table))
                .drive(Map.of("context_columns", new String[] {"Price"}, "holidays/calendar", "DE-BY"))
                .run();

        assertThat(node.table(1).names())
                .containsExactly("Day", "Step", "Sales forecast", "Sales lower", "Sales upper");
        assertThat(node.table(1).numbers("Sales forecast"))
                .containsExactly(
                        IntStream.range(PAST, PAST + PLANNED).mapToDouble(sales).toArray(), within(4.0));
        assertThat(node.message()).isEmpty();
        assertThat(DialogTest.open(node).get("initialUpdates").toString()).contains("Germany: Bavaria (DE-BY)");
    }
}
