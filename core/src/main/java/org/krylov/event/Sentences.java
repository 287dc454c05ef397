package org.krylov.event;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.krylov.detector.expected.Band;
import org.krylov.series.group.Group;
import org.krylov.time.Pace;

/** Says what happened in an event of one group, so that the sentence can stand alone in a message. */
final class Sentences {
    private static final MathContext WITHOUT_BAND = new MathContext(6);
    private static final int MOST_PLACES = 9;

    private final ScoredTable table;
    private final TimeWords times;
    private final String where;

    Sentences(ScoredTable table, Group group, Pace pace) {
        this.table = table;
        times = new TimeWords(table, group, pace);
        where = where(table, group);
    }

    /** What names the group after a noun: " (Fan 07)", or nothing if there are no groups. */
    static String where(ScoredTable table, Group group) {
        return table.series().roles().group().isPresent()
                ? " (" + group.key().name().orElse("missing") + ")"
                : "";
    }

    /** For a table that holds no signal. */
    String ofScore(Event event) {
        return "The score" + where + " was high " + times.during(event.first(), event.last()) + ": up to "
                + rounded(event.score(), Math.abs(event.score()) / 10) + ".";
    }

    String of(Departure departure, Excerpt excerpt, NormalTraits normal) {
        Band band = excerpt.band();
        int row = departure.shown();
        int first = excerpt.first() + departure.from();
        String during = times.during(first, excerpt.first() + departure.to() - 1);
        String signal = table.signals().get(excerpt.signal());
        boolean total = table.series().roles().values().chosenCounters().contains(signal);
        String name = (total ? "The increase of " : "") + signal + where;
        if (Double.isNaN(excerpt.value(row))) {
            return name + " was flagged " + during + ", but has no value there.";
        }
        double width = band.width(row);
        String value = rounded(excerpt.value(row), width);
        if (Double.isNaN(width) && departure.kind() != Kind.FROZEN) {
            return name + " was unusual " + during + ", at " + value
                    + "; the table has too few normal rows to tell what was expected.";
        }
        String expected = Double.isNaN(width) ? "." : ", where " + expected(band, row) + " was expected.";
        String side = excerpt.deviations(row) > 0 ? "high" : "low";
        return name
                + switch (departure.kind()) {
                    case SPIKE -> " spiked to " + value + " " + during + expected;
                    case DIP -> " dipped to " + value + " " + during + expected;
                    case HIGH, LOW -> " was too " + side + " " + during + ": " + value + expected;
                    case LASTING_CHANGE ->
                        " has been too " + side + " since " + times.moment(first) + ": " + value + expected;
                    case FROZEN -> " was frozen at " + value + " " + during + ranges(departure, excerpt, false);
                    case NOISY -> " was noisy " + during + ranges(departure, excerpt, true);
                    case RELATION ->
                        " was out of step with "
                                + table.signals().get(normal.partner().orElseThrow()) + " " + during + ": " + value
                                + expected;
                    case PATTERN, NO_DATA -> " took an unusual course " + during + ": " + value + expected;
                };
    }

    /** What the signal ranged over, and what it should have. */
    private static String ranges(Departure departure, Excerpt excerpt, boolean observed) {
        int from = departure.from();
        int to = Math.min(departure.to(), excerpt.rows());
        Band band = excerpt.band().slice(from, to);
        double width = band.width(departure.shown() - from);
        DoubleSummaryStatistics values = known(excerpt.values(from, to));
        DoubleSummaryStatistics lower = known(band.lower());
        DoubleSummaryStatistics upper = known(band.upper());
        String seen = observed ? ": " + range(values.getMin(), values.getMax(), width) : "";
        return lower.getCount() == 0 || upper.getCount() == 0
                ? seen + "."
                : seen + ", where " + range(lower.getMin(), upper.getMax(), width) + " was expected.";
    }

    private static DoubleSummaryStatistics known(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    }

    private static String expected(Band band, int row) {
        double width = band.width(row);
        String limits = range(band.lower()[row], band.upper()[row], width);
        if (Double.isNaN(band.expected()[row])) {
            return limits;
        }
        String value = rounded(band.expected()[row], width);
        return limits.equals(value) ? value : value + " (" + limits + ")";
    }

    private static String range(double lowest, double highest, double width) {
        String low = rounded(lowest, width);
        return low.equals(rounded(highest, width)) ? low : low + " to " + rounded(highest, width);
    }

    /** With as many places as tell values within a band of this width apart. */
    private static String rounded(double value, double width) {
        BigDecimal exact = BigDecimal.valueOf(value);
        double places = Math.ceil(-Math.log10(width / 5));
        if (Math.abs(places) <= MOST_PLACES && Math.abs(value) < 1e15) {
            return exact.setScale((int) Math.max(0, places), RoundingMode.HALF_EVEN)
                    .toPlainString();
        }
        BigDecimal digits = exact.round(WITHOUT_BAND).stripTrailingZeros();
        return Math.abs(digits.scale()) > MOST_PLACES ? digits.toString() : digits.toPlainString();
    }
}
