package org.krylov.prepare;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.run.SettingName;
import org.krylov.run.Warnings;
import org.krylov.series.Roles;
import org.krylov.series.group.Group;
import org.krylov.series.group.SeriesTable;
import org.krylov.settings.PrepareSettings;
import org.krylov.settings.Step;
import org.krylov.settings.TimePart;
import org.krylov.time.NumberedTime;
import org.krylov.time.PaceFinder;
import org.krylov.time.TimeAxis;

/** Goes through the rows of a series in time order, holding few at once. Unix times and dates like 20250304 come as times. */
final class Readings {
    /** Stands for the rows themselves, each with the value 1. */
    static final int ROWS = -1;

    private static final int BLOCK = 1 << 13;

    /** Seconds from 1970 to 1990, and to 2100. */
    private static final double EARLIEST_STAMP = 6.3e8;

    private static final double LATEST_STAMP = 4.1e9;

    private final String timeName;
    private final TimeAxis stored;
    private final Optional<NumberedTime> numbered;
    private final double stampsPerSecond;
    private final Monitor monitor;

    /** Takes a reading. */
    interface Visitor {
        void visit(long key, double value);
    }

    /** @throws InputException if the table has no time, or one that the step does not suit */
    Readings(SeriesTable table, PrepareSettings settings, Monitor monitor) {
        this.monitor = monitor;
        stored = table.axis();
        if (table.roles().time().isEmpty() && !table.groups().isEmpty()) {
            throw noTime();
        }
        timeName = timeName(table.roles());
        String time = Warnings.quote(timeName);
        boolean plainStep =
                settings.every().filter(step -> step.unit() == Step.Unit.NUMBER).isPresent();
        List<Optional<NumberedTime>> forms = table.groups().stream()
                .filter(group -> group.rows() > 0)
                .map(Group::numbered)
                .distinct()
                .toList();
        numbered = forms.size() == 1 && !plainStep ? forms.get(0) : Optional.empty();
        stampsPerSecond =
                stored.isCalendar() || plainStep || numbered.isPresent() ? 0 : stampsPerSecond(table.groups());
        settings.every().filter(step -> !table.groups().isEmpty()).ifPresent(step -> {
            if (plainStep && stored.isCalendar()) {
                throw new InputException("The step " + step.words() + " lacks its unit, as column " + time
                        + " holds dates or times. Spell it like 30s, 1min, 1h, 1d, 1w, 1mo or 1q.");
            }
            if (!plainStep && !axis().isCalendar()) {
                throw new InputException("Column " + time + " holds plain numbers, which cannot be cut into steps of "
                        + step.words() + ". Give the step as a plain number, or choose another time column.");
            }
            if (stored == TimeAxis.TIME && Intervals.length(step) >= TimeAxis.DAY) {
                throw new InputException("Column " + time + " holds times of day without a date, which cannot be cut"
                        + " into steps of " + step.words() + ". Choose a shorter step, or another time column.");
            }
        });
    }

    static InputException noTime() {
        return new InputException("The rows can only be put on a regular step by their times, but no column of dates or"
                + " times was found. Choose the time column (" + SettingName.TIME
                + "). If the times are the names of the columns, say"
                + " so (" + SettingName.TIMES_ACROSS + ").");
    }

    /** The name of the result's time. That of a part, such as "year", would not suit the whole. */
    static String timeName(Roles roles) {
        return roles.time()
                .filter(name -> !name.equals(roles.timeParts().get(TimePart.YEAR)))
                .orElse("Time");
    }

    String timeName() {
        return timeName;
    }

    /** The axis of the keys that are handed out. */
    TimeAxis axis() {
        if (numbered.isPresent()) {
            return numbered.get().axis();
        }
        return isUnixTime() ? TimeAxis.ZONED_DATE_TIME : stored;
    }

    boolean isUnixTime() {
        return stampsPerSecond > 0;
    }

    /** Visits the rows in which the signal is not missing. */
    void forEach(Group series, int signal, Visitor visitor) {
        for (int from = 0; from < series.rows(); from += BLOCK) {
            monitor.checkCancelled();
            int to = Math.min(series.rows(), from + BLOCK);
            long[] times = series.times(from, to);
            double[] values = signal == ROWS ? new double[0] : series.values(signal, from, to);
            for (int i = 0; i < times.length; i++) {
                if (signal == ROWS || !Double.isNaN(values[i])) {
                    visitor.visit(key(times[i]), signal == ROWS ? 1 : values[i]);
                }
            }
        }
    }

    /** The longest pause between the signal's readings that is no outage, on {@link #axis}. */
    double gap(Group series, int signal) {
        PaceFinder.Steps pauses = visitor -> {
            long[] previous = {TimeAxis.MISSING};
            forEach(series, signal, (key, value) -> {
                if (previous[0] != TimeAxis.MISSING) {
                    visitor.visit(previous[0], axis().between(previous[0], key));
                }
                previous[0] = key;
            });
        };
        return new PaceFinder(pauses, axis())
                .find(series.rows(), OptionalDouble.empty())
                .gap();
    }

    /** A time, for a message. */
    String show(long key) {
        return axis().cell(key, ZoneOffset.UTC).toString();
    }

    /** Shows the clock each zone in which the series has rows. */
    void showZones(Group series, WallClock clock) {
        ZoneId current = null;
        for (int from = 0; stored == TimeAxis.ZONED_DATE_TIME && from < series.rows(); from += BLOCK) {
            int to = Math.min(series.rows(), from + BLOCK);
            long[] times = series.times(from, to);
            ZoneId[] zones = series.zones(from, to);
            for (int i = 0; i < zones.length; i++) {
                if (!zones[i].equals(current)) {
                    current = zones[i];
                    clock.see(times[i], current);
                }
            }
        }
    }

    private long key(long stamp) {
        if (!isUnixTime()) {
            return numbered.isPresent() ? numbered.get().key(stamp) : stamp;
        }
        return stored == TimeAxis.INTEGER && stampsPerSecond > TimeAxis.SECOND
                ? stamp / (long) (stampsPerSecond / TimeAxis.SECOND)
                : Math.round(stored.value(stamp) * (TimeAxis.SECOND / stampsPerSecond));
    }

    /** 0 unless all times are seconds, or thousandths of them and so on, from 1970 to a likely year. */
    private double stampsPerSecond(List<Group> groups) {
        var ends = groups.stream()
                .filter(group -> group.rows() > 0)
                .flatMapToLong(
                        group -> LongStream.of(group.times(0, 1)[0], group.times(group.rows() - 1, group.rows())[0]))
                .mapToDouble(stored::value)
                .summaryStatistics();
        for (double unit = 1; unit <= 1e9 && ends.getCount() > 0; unit *= 1_000) {
            if (ends.getMin() >= EARLIEST_STAMP * unit && ends.getMax() <= LATEST_STAMP * unit) {
                return unit;
            }
        }
        return 0;
    }
}
