package org.krylov.knime.image;

import java.time.Duration;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.List;
import java.util.TimeZone;
import java.util.stream.DoubleStream;
import org.knowm.xchart.style.XYStyler;
import org.krylov.page.Figure;
import org.krylov.page.Figure.TimeUnit;

/** The range and the labels of a figure's time axis. */
final class TimeTicks {
    private static final int TICK_PIXELS = 110;
    private static final double MARGIN = 0.005;

    private final TimeUnit unit;
    private final double from;
    private final double to;

    TimeTicks(Figure figure) {
        unit = figure.unit();
        double first = DoubleStream.of(figure.times()).min().orElse(0);
        double last = DoubleStream.concat(
                        DoubleStream.of(figure.times()),
                        figure.shaded().stream().mapToDouble(Double::doubleValue))
                .max()
                .orElse(0);
        double alone = unit == TimeUnit.NUMBER
                ? Math.max(1, Math.abs(last) * 1e-9)
                : Duration.ofDays(1).toMillis();
        double margin = last > first ? MARGIN * (last - first) : alone;
        from = first - margin;
        to = last + margin;
    }

    double from() {
        return from;
    }

    double to() {
        return to;
    }

    /** XChart puts its ticks on round times only if it is given dates. */
    List<?> values(double[] times) {
        return DoubleStream.of(times)
                .mapToObj(time -> unit == TimeUnit.NUMBER ? (Object) time : new Date(Math.round(time)))
                .toList();
    }

    void style(XYStyler style) {
        style.setXAxisMin(from).setXAxisMax(to).setXAxisTickMarkSpacingHint(TICK_PIXELS);
        style.setTimezone(TimeZone.getTimeZone(ZoneOffset.UTC));
        if (unit != TimeUnit.NUMBER) {
            style.setDatePattern(pattern(Duration.ofMillis(Math.round(to - from))));
        }
    }

    private String pattern(Duration span) {
        if (unit == TimeUnit.DATE || span.toDays() >= 8) {
            return "d MMM yyyy";
        }
        if (span.toMinutes() >= 10) {
            return unit == TimeUnit.TIME_OF_DAY ? "HH:mm" : "d MMM HH:mm";
        }
        return span.toSeconds() >= 10 ? "HH:mm:ss" : "HH:mm:ss.SSS";
    }
}
