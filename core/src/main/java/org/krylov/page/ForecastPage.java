package org.krylov.page;

import static org.krylov.math.PlainNumbers.counted;
import static org.krylov.page.Wording.count;
import static org.krylov.page.Wording.rounded;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.krylov.forecast.Accuracy;
import org.krylov.forecast.Outlook;
import org.krylov.forecast.SignalForecast;
import org.krylov.operator.spectrum.Cycle;
import org.krylov.operator.spectrum.Mode;
import org.krylov.operator.spectrum.SpectrumRows;
import org.krylov.series.GroupKey;
import org.krylov.time.TimeAxis;

/** The page of a forecast: history, forecast and interval, the held-out error, the cycles and the eigenvalues. */
public final class ForecastPage {
    /** History, forecast, lower and upper end. */
    private static final int CURVES = 4;

    private ForecastPage() {}

    /** @param title may be empty */
    public static String html(List<Outlook> outlooks, ForecastLayout layout, String title, Optional<String> warning) {
        boolean grouped = !layout.keys().isEmpty();
        int groups = layout.groups();
        List<Json> charts = outlooks.stream()
                .map(outlook -> new Json()
                        .with("label", outlook.group().orElse(GroupKey.MISSING))
                        .with("trace", trace(outlook, layout.axis(outlook))))
                .toList();
        List<String> notes = new ArrayList<>(warning.stream().toList());
        if (grouped && outlooks.size() < groups) {
            notes.add("The page holds " + count(outlooks.size()) + " of " + counted(groups, "group")
                    + ". To see another, filter the table to it.");
        }
        if (outlooks.stream().anyMatch(outlook -> outlook.signals().size() > GroupChart.MOST_SIGNALS)) {
            notes.add("The page holds the first " + GroupChart.MOST_SIGNALS + " signals.");
        }
        String summary =
                layout.horizon() + " · " + layout.interval() + (grouped ? " · " + counted(groups, "group") : "");
        return new HtmlDocument(title.isBlank() ? "Forecast" : title, summary, layout.groupTitle(), charts, notes)
                .html("forecast", new Json().with("interval", layout.interval()));
    }

    private static String trace(Outlook outlook, TimeAxis axis) {
        List<Outlook.Signal> signals =
                outlook.signals().stream().limit(GroupChart.MOST_SIGNALS).toList();
        double[] times = outlook.times();
        double unit = outlook.dated() ? 1_000 : 1;
        double[] steps = IntStream.range(1, times.length)
                .mapToDouble(row -> times[row] - times[row - 1])
                .sorted()
                .toArray();
        Clock clock = new Clock(axis, 0, steps.length == 0 ? 0 : unit * steps[steps.length / 2]);
        TraceEncoder encoder = new TraceEncoder(CURVES * signals.size());
        int history = signals.isEmpty() ? times.length : signals.get(0).history().length;
        double[] values = new double[CURVES * signals.size()];
        for (int row = 0; row < times.length; row++) {
            for (int index = 0; index < signals.size(); index++) {
                Outlook.Signal signal = signals.get(index);
                SignalForecast ahead = signal.forecast();
                values[CURVES * index] = at(signal.history(), row);
                values[CURVES * index + 1] = at(ahead.forecast(), row - history);
                values[CURVES * index + 2] = at(ahead.lower(), row - history);
                values[CURVES * index + 3] = at(ahead.upper(), row - history);
            }
            encoder.startBucket(false);
            encoder.add(clock.advance(unit * times[row]), values);
        }
        List<Json> about =
                signals.stream().map(signal -> about(signal, outlook.wording())).toList();
        return encoder.pack(clock, new Json().with("historyRows", history).with("signals", about));
    }

    /** NaN outside the array. */
    static double at(double[] values, int index) {
        return index >= 0 && index < values.length ? values[index] : Double.NaN;
    }

    private static Json about(Outlook.Signal signal, SpectrumRows wording) {
        SignalForecast forecast = signal.forecast();
        Accuracy accuracy = forecast.accuracy();
        List<Json> cycles = forecast.cycles().stream()
                .map(cycle -> json(cycle.base(), cycle.periodRows(), cycle.share(), wording)
                        .with("harmonics", cycle.harmonics().size()))
                .toList();
        List<Json> modes = forecast.modes().stream()
                .map(mode -> json(mode, mode.periodRows(), mode.share(), wording)
                        .with("real", mode.real())
                        .with("imaginary", mode.imaginary())
                        .with("cycle", cycleOf(mode, forecast.cycles())))
                .toList();
        return new Json()
                .with("name", signal.name())
                .with("method", accuracy.method())
                .with("error", accuracy.error())
                .with("lastValueError", accuracy.lastValueError())
                .with("lastSeasonError", accuracy.lastSeasonError())
                .with("cycles", cycles)
                .with("modes", modes);
    }

    private static Json json(Mode mode, double periodRows, double share, SpectrumRows wording) {
        return new Json()
                .with("period", Double.isFinite(periodRows) ? length(periodRows, wording) : "no period")
                .with("persistence", mode.lasts() ? "" : length(mode.persistenceRows(), wording))
                .with("share", share)
                .with("residual", mode.residual());
    }

    private static String length(double rows, SpectrumRows wording) {
        return Objects.requireNonNullElse(wording.inTime(rows), rounded(rows) + " rows");
    }

    /** The place of the cycle that the mode or its conjugate belongs to; -1 for none. */
    private static int cycleOf(Mode mode, List<Cycle> cycles) {
        return IntStream.range(0, cycles.size())
                .filter(place -> Stream.concat(
                                Stream.of(cycles.get(place).base()), cycles.get(place).harmonics().stream())
                        .anyMatch(member -> member.real() == mode.real() && member.modulus() == mode.modulus()))
                .findFirst()
                .orElse(-1);
    }
}
