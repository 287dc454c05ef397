package org.krylov.evidence.season;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.evidence.Baseline;
import org.krylov.evidence.Curve;
import org.krylov.evidence.ErrorTail;
import org.krylov.evidence.Evidence;
import org.krylov.evidence.Measure;
import org.krylov.evidence.Signal;
import org.krylov.evidence.SignalTraits;
import org.krylov.evidence.Training;
import org.krylov.evidence.Windows;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;

/** How far a row, and the mean of a window, is from what trend and season say. */
public final class SeasonEvidence implements Evidence {
    private static final Measure ROW = new Measure("season", 0.5, Measure.Use.SCORES_AND_EXACT_EDGES);

    // Where a cycle slips out of step, a window's remainder says little. Next to a step the trend is off, so
    // windows do not say where a fault ends.
    private static final Measure WINDOW_IN_STEP = new Measure("season's level", 0.45, Measure.Use.SCORES);
    private static final Measure WINDOW = new Measure("cycle's level", 0.03, Measure.Use.SCORES);

    /** An error of one row below this share of the cycle's swing does not matter, nor that of a window below its square. */
    private static final double LEAST_SHARE_OF_SWING = 0.1;

    private final Remainders remainders;
    private final boolean keepsInStep;
    private final int[] sizes;
    private final Map<Alignment, Usual> usual;

    /** Live remainders rest on other cycles than centred ones do, so each has its own. */
    private record Usual(ErrorTail tail, List<Baseline> baselines) {}

    private SeasonEvidence(Remainders remainders, boolean keepsInStep, int[] sizes, Map<Alignment, Usual> usual) {
        this.remainders = remainders;
        this.keepsInStep = keepsInStep;
        this.sizes = sizes;
        this.usual = usual;
    }

    public static Optional<Learnt> fit(Training training) {
        int period = training.traits().period();
        if (period == 0) {
            return Optional.empty();
        }
        Signal normal = training.normal();
        Remainders remainders = Remainders.of(normal, period);
        // A fault of more than half a cycle passes for trend.
        int[] sizes = Arrays.stream(Windows.sizes(normal, 3))
                .filter(size -> 2 * size <= period)
                .toArray();
        double[] scaled = remainders.scaled(normal);
        double least = LEAST_SHARE_OF_SWING * SignalTraits.change(scaled, period / 2, 0.9);
        if (!(least > 0)) {
            return Optional.empty();
        }
        Map<Alignment, Usual> usual = new HashMap<>();
        Map<Alignment, List<Curve>> heldOut = new HashMap<>();
        SeasonEvidence evidence =
                new SeasonEvidence(remainders, training.traits().keepsInStep(), sizes, usual);
        for (Alignment alignment : training.forFreshRows() ? Alignment.values() : new Alignment[] {Alignment.CENTRED}) {
            double[] left = remainders.of(training.all(), alignment);
            Optional<ErrorTail> tail = ErrorTail.of(left, training, least);
            if (tail.isEmpty() && alignment == Alignment.CENTRED) {
                return Optional.empty();
            }
            // From the bulk, for odd days such as holidays are among the normal rows too.
            List<Baseline> baselines = Arrays.stream(sizes)
                    .mapToObj(size -> Windows.of(normal.series(), size, alignment))
                    .map(windows -> Baseline.ofBulk(
                            training.calm(windows, levels(left, windows)), least * LEAST_SHARE_OF_SWING))
                    .toList();
            usual.put(
                    alignment,
                    tail.map(own -> new Usual(own, baselines)).orElseGet(() -> evidence.usual(Alignment.CENTRED)));
            heldOut.put(alignment, evidence.curves(left, normal.series(), alignment));
        }
        return Optional.of(new Learnt(evidence, alignment -> heldOut.getOrDefault(alignment, List.of())));
    }

    private static float[] levels(double[] left, Windows windows) {
        float[] means = windows.means(left);
        for (int window = 0; window < means.length; window++) {
            means[window] = Math.abs(means[window]);
        }
        return means;
    }

    private Usual usual(Alignment alignment) {
        return Objects.requireNonNull(usual.get(alignment));
    }

    @Override
    public List<Curve> curves(Signal signal, Alignment alignment, Monitor monitor) {
        return curves(remainders.of(signal, alignment), signal.series(), alignment);
    }

    private List<Curve> curves(double[] left, Series series, Alignment alignment) {
        Usual own = usual(alignment);
        float[] rows = new float[left.length];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = own.tail.excess(left[row]);
        }
        List<Curve> curves = new ArrayList<>(List.of(new Curve(ROW, Windows.ofRows(series), rows)));
        for (int k = 0; k < sizes.length; k++) {
            Windows windows = Windows.of(series, sizes[k], alignment);
            curves.add(new Curve(
                    keepsInStep ? WINDOW_IN_STEP : WINDOW,
                    windows,
                    own.baselines.get(k).standardise(levels(left, windows))));
        }
        return curves;
    }

    @Override
    public int history() {
        return remainders.reach() + Windows.reach(longestWindow());
    }

    @Override
    public int lookAhead() {
        return history() - remainders.period();
    }

    @Override
    public int longestWindow() {
        return Arrays.stream(sizes).max().orElse(1);
    }

    @Override
    public String description() {
        return "cycle of " + remainders.period() + " rows";
    }

    @Override
    public void write(Encoder out) {
        out.integer(remainders.period()).integer((int) (2 * remainders.power())).number(remainders.lowest());
        Windows.write(sizes, out.flag(keepsInStep));
        for (Alignment alignment : Alignment.values()) {
            usual(alignment).tail.write(out);
            usual(alignment).baselines.forEach(baseline -> baseline.write(out));
        }
    }

    public static Evidence read(Decoder in) {
        Remainders remainders =
                new Remainders(in.integer(2, SignalTraits.LONGEST_PERIOD), in.integer(0, 2) / 2.0, in.number());
        Decoder.require(remainders.power() == 0 ? remainders.lowest() > 0 : remainders.lowest() >= 0);
        boolean keepsInStep = in.flag();
        int[] sizes = Windows.readSizes(in);
        Map<Alignment, Usual> usual = new HashMap<>();
        for (Alignment alignment : Alignment.values()) {
            ErrorTail tail = ErrorTail.read(in);
            usual.put(
                    alignment,
                    new Usual(
                            tail,
                            Stream.generate(() -> Baseline.read(in))
                                    .limit(sizes.length)
                                    .toList()));
        }
        return new SeasonEvidence(remainders, keepsInStep, sizes, usual);
    }
}
