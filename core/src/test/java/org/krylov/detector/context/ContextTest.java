package org.krylov.detector.context;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.krylov.time.TimeAxis.DAY;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.run.Monitor;
import org.krylov.series.ContextColumn;
import org.krylov.series.RowTimes;
import org.krylov.series.Series;
import org.krylov.time.Holidays;

/** The remainder is the signal as it would have been in the usual context. */
class ContextTest {
    private static final LocalDate MONDAY = LocalDate.of(2023, 1, 2);
    private static final Optional<Holidays> GERMANY = Optional.of(Holidays.of("DE"));

    private final Random random = new Random(1);

    private static double[] rows(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).toArray();
    }

    private static Series series(int perDay, double[] signal, ContextColumn... context) {
        long[] local = IntStream.range(0, signal.length)
                .mapToLong(row -> MONDAY.toEpochDay() * DAY + row * (DAY / perDay))
                .toArray();
        RowTimes times = new RowTimes(local, (double) DAY / perDay, true);
        return new Series(new double[][] {signal}, new int[] {0}, List.of(context), Optional.of(times));
    }

    /** By a model that was stored and read again. */
    private static Context.Explained explain(Series series, int normal, Optional<Holidays> holidays) {
        Encoder out = new Encoder();
        Context.fit(List.of(series.slice(0, normal)), holidays, Monitor.SILENT)
                .orElseThrow()
                .write(out);
        return Context.read(new Decoder(out.toBytes()), 1).explain(series, Monitor.SILENT);
    }

    /** The deviation of the remainder from the course, on some rows and but for a constant. */
    private static double error(Context.Explained explained, double[] course, IntPredicate rows) {
        double[] gaps = rows(course.length, row -> explained.remainder().channel(0)[row] - course[row]);
        double usual = Arrays.stream(gaps).sorted().toArray()[gaps.length / 3];
        return Math.sqrt(IntStream.range(0, gaps.length)
                .filter(rows)
                .mapToDouble(row -> Math.pow(gaps[row] - usual, 2))
                .average()
                .orElseThrow());
    }

    private double[] weather(int hours) {
        double[] spell = new double[hours];
        for (int row = 1; row < hours; row++) {
            spell[row] = 0.98 * spell[row - 1] + random.nextGaussian();
        }
        return rows(hours, row -> 12 + spell[row] - 4 * Math.cos(2 * Math.PI * row / 24));
    }

    private static double office(int hour) {
        return hour / 24 % 7 < 5 && hour % 24 >= 8 && hour % 24 < 18 ? 140 : 100;
    }

    private static boolean isHoliday(int day) {
        return GERMANY.orElseThrow().isHoliday(MONDAY.toEpochDay() + day);
    }

    private static ContextColumn numbers(String name, double[] values) {
        return new ContextColumn(name, values, false, Map.of());
    }

    @Test
    void aHeatingLoadLosesItsWeatherAndKeepsItsWeek() {
        double[] outside = weather(3_000);
        double[] course = rows(3_000, row -> office(row) + random.nextGaussian());
        double[] load = rows(3_000, row -> course[row] + 5 * Math.max(0, 15 - outside[row]));
        Context.Explained explained = explain(series(24, load, numbers("Outside", outside)), 2_000, Optional.empty());
        assertThat(error(explained, course, row -> row >= 2_000 && outside[row] > 0))
                .isLessThan(1);
        assertThat(explained.effects().get(0).restore(explained.remainder().channel(0))[2_500])
                .isCloseTo(load[2_500], within(1e-9));
    }

    @Test
    void aColdNeverSeenIsWarnedOfAndOnlyAGrossFaultIsJudgedInIt() {
        double[] outside = weather(3_000);
        Arrays.fill(outside, 2_500, 2_600, -30);
        double[] load =
                rows(3_000, row -> 100 + 5 * Math.min(25, Math.max(0, 15 - outside[row])) + random.nextGaussian());
        load[2_550] = 2_000;
        Context.Explained explained = explain(series(24, load, numbers("Outside", outside)), 2_000, Optional.empty());
        assertThat(IntStream.range(2_500, 2_600)
                        .filter(row -> !explained.remainder().isBlank(row)))
                .containsExactly(2_550);
        assertThat(explained.notes()).singleElement().asString().contains("'Outside'", "normal rows");
    }

    @Test
    void eachProductHasItsLevelAndANewOneIsNotJudged() {
        double[] product = rows(2_000, row -> row >= 1_900 ? 13 : 10 + row / 70 % 3);
        double[] course = rows(2_000, row -> 50 + random.nextGaussian());
        double[] force = rows(2_000, row -> course[row] + new double[] {0, 30, -20, 90}[(int) product[row] - 10]);
        ContextColumn column = new ContextColumn("Product", product, true, Map.of(13.0, "<new>"));
        Context.Explained explained = explain(series(144, force, column), 1_500, Optional.empty());
        assertThat(error(explained, course, row -> row < 1_900)).isLessThan(0.7);
        assertThat(Arrays.copyOfRange(explained.remainder().channel(0), 1_900, 2_000))
                .containsOnly(Double.NaN);
        assertThat(explained.notes()).singleElement().asString().contains("'Product'", "'<new>'");
    }

    @Test
    void aShiftPlanThatFollowsTheClockExplainsAnExtraShift() {
        int saturday = 24 * 47;
        double[] working = rows(1_300, row -> office(row) > 100 || row >= saturday + 8 && row < saturday + 18 ? 1 : 0);
        double[] course = rows(1_300, row -> 20 + random.nextGaussian());
        double[] power = rows(1_300, row -> course[row] + 40 * working[row]);
        Context.Explained explained = explain(series(24, power, numbers("Shift", working)), 1_000, Optional.empty());
        assertThat(error(explained, course, row -> row >= saturday + 8 && row < saturday + 18))
                .isLessThan(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void holidaysOfAGrowingShopBecomeOrdinaryDaysButAFaultAmongThemStays(boolean byCalendar) {
        double[] week = {900, 1_000, 970, 950, 1_100, 430, 280};
        double[] course = rows(730, day -> week[day % 7] * (1 + day / 1_500.0) * (1 + 0.03 * random.nextGaussian()));
        double[] orders = rows(730, day -> isHoliday(day) ? course[day] / week[day % 7] * 95 : course[day]);
        int fault = (int) (LocalDate.of(2024, 5, 1).toEpochDay() - MONDAY.toEpochDay());
        orders[fault] *= 5;
        ContextColumn mark = numbers("Holiday", rows(730, day -> isHoliday(day) ? 1 : 0));
        double[] remainder = explain(
                        byCalendar ? series(1, orders) : series(1, orders, mark),
                        730,
                        byCalendar ? GERMANY : Optional.empty())
                .remainder()
                .channel(0);
        IntStream.range(0, 730).filter(day -> day != fault).forEach(day -> assertThat(remainder[day] / course[day])
                .isBetween(0.9, 1.1));
        assertThat(remainder[fault] / course[fault]).isGreaterThan(2);
    }

    @Test
    void theFirstHolidayIsJudgedAgainstSundays() {
        int goodFriday = (int) (LocalDate.of(2023, 4, 7).toEpochDay() - MONDAY.toEpochDay());
        int easterMonday = goodFriday + 3;
        assertThat(MONDAY.plusDays(easterMonday).getDayOfWeek()).isEqualTo(DayOfWeek.MONDAY);
        double[] course = rows(24 * 105, row -> office(row) + random.nextGaussian());
        double[] power = rows(course.length, row -> course[row] + (row / 24 == goodFriday ? 100 - office(row) : 0));
        Context.Explained explained = explain(series(24, power), 24 * 84, GERMANY);
        assertThat(error(explained, course, row -> row / 24 == goodFriday)).isLessThan(1.5);
        assertThat(explained.remainder().channel(0)[24 * easterMonday + 12]).isGreaterThan(146);
    }

    @Test
    void holidaysWithoutDatesAndIdentifiersAsContextAreWarnedOf() {
        double[] values = rows(300, row -> random.nextGaussian());
        ContextColumn serial = new ContextColumn("Serial", rows(300, row -> row), true, Map.of());
        Series series = new Series(new double[][] {values}, new int[] {0}, List.of(serial), Optional.empty());
        Context.Explained explained = explain(series, 200, GERMANY);
        assertThat(explained.remainder().channel(0)).isEqualTo(values);
        assertThat(explained.notes()).hasSize(2);
        assertThat(String.join(" ", explained.notes())).contains("'Serial'", "no dates");
    }
}
