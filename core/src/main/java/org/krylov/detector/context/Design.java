package org.krylov.detector.context;

import static org.krylov.time.TimeAxis.DAY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.series.Series;
import org.krylov.time.Holidays;

/**
 * Which features the context gives, for all signals alike.
 *
 * @param encodings one for each context column; empty for one that is of no use
 */
record Design(List<Optional<Encoding>> encodings, Week week, Optional<Holidays> holidays) {
    /** The values of a column with no more than these also change the week's course and the numbers' slopes. */
    private static final int MOST_MARKS = 8;

    /** The owner of the features that no column gives. */
    static final int CALENDAR = -1;

    static Design fit(List<Series> normal, Optional<Holidays> holidays) {
        int columns = normal.get(0).context().size();
        List<Optional<Encoding>> encodings = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
            int at = column;
            double[] values = normal.stream()
                    .flatMapToDouble(
                            part -> Arrays.stream(part.context().get(at).values()))
                    .toArray();
            boolean isText =
                    normal.stream().anyMatch(part -> part.context().get(at).isText());
            encodings.add(Encoding.fit(values, isText, values.length / columns));
        }
        boolean usesWeek = holidays.isPresent() || Week.repeatsIn(normal);
        Week week = normal.stream()
                .map(Week::of)
                .filter(of -> usesWeek && of.slotsPerDay() > 0)
                .findFirst()
                .orElse(new Week(0));
        return new Design(List.copyOf(encodings), week, holidays);
    }

    /** @param extrapolate see {@link Encoding#features} */
    Features features(Series series, boolean extrapolate) {
        int[] slots = new int[series.rows()];
        double[] holiday = new double[series.rows()];
        if (week.places(series)) {
            long[] local = series.times().orElseThrow().local();
            Arrays.setAll(slots, row -> week.slot(local[row]));
            holidays.ifPresent(
                    days -> Arrays.setAll(holiday, row -> days.isHoliday(Math.floorDiv(local[row], DAY)) ? 1 : 0));
        }
        List<Features.Column> columns = new ArrayList<>(List.of(new Features.Column(CALENDAR, holiday, true)));
        List<Features.Column> lines = new ArrayList<>();
        for (int owner = 0; owner < encodings.size(); owner++) {
            if (encodings.get(owner).isPresent()) {
                Encoding encoding = encodings.get(owner).get();
                List<double[]> features = encoding.features(filled(series, owner), extrapolate);
                boolean isNumber = encoding instanceof NumberEncoding;
                for (double[] values : features) {
                    columns.add(new Features.Column(owner, values, !isNumber && features.size() < MOST_MARKS));
                }
                if (isNumber) {
                    lines.add(columns.get(columns.size() - features.size()));
                }
            }
        }
        for (Features.Column mark : columns.stream()
                .skip(1)
                .filter(Features.Column::isMark)
                .limit(MOST_MARKS)
                .toList()) {
            for (Features.Column line : lines) {
                double[] product = new double[series.rows()];
                Arrays.setAll(product, row -> mark.values()[row] * line.values()[row]);
                columns.add(new Features.Column(line.owner(), product, false));
            }
        }
        return new Features(columns, slots, week);
    }

    /** The values of a column that has an encoding, with their blanks filled. */
    double[] filled(Series series, int column) {
        return encodings
                .get(column)
                .orElseThrow()
                .filled(series.context().get(column).values());
    }

    void write(Encoder out) {
        out.integer(encodings.size());
        for (Optional<Encoding> encoding : encodings) {
            out.flag(encoding.isPresent());
            encoding.ifPresent(present -> present.write(out));
        }
        out.integer(week.slotsPerDay())
                .text(holidays.map(days -> days.place().code()).orElse(""));
    }

    static Design read(Decoder in) {
        List<Optional<Encoding>> encodings = IntStream.range(0, in.length(Integer.BYTES))
                .mapToObj(column -> in.flag() ? Optional.of(Encoding.read(in)) : Optional.<Encoding>empty())
                .toList();
        Week week = new Week(in.integer(0, Week.MOST_SLOTS_PER_DAY));
        return new Design(
                encodings,
                week,
                Optional.of(in.text()).filter(code -> !code.isEmpty()).map(Holidays::of));
    }
}
