package org.krylov.evidence.exemplar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.evidence.Baseline;
import org.krylov.evidence.Curve;
import org.krylov.evidence.Evidence;
import org.krylov.evidence.Measure;
import org.krylov.evidence.Signal;
import org.krylov.evidence.Training;
import org.krylov.evidence.Windows;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;

/** A window's distance from the nearest windows of the normal rows, at each size and in four descriptions. */
public final class ExemplarEvidence implements Evidence {
    /** In the order of {@link NearestSearch}'s descriptions. */
    private static final List<Measure> MEASURES = List.of(
            new Measure("course", 0.08),
            new Measure("form", 0.7),
            new Measure("roughness", 0.18),
            new Measure("band", 0.12));

    private static final double LEAST_DEVIATION = 0.003;

    /** A level is uncertain by this share of how far it has wandered. */
    private static final double WANDER = 0.2;

    /** Longer windows are judged less often, so they can have more exemplars at the same cost. */
    private static final int EXEMPLARS_PER_ROW = 16;

    private static final int MOST_EXEMPLARS = 2_048;
    private static final int HANDS = 3;
    // A size needs so many whole windows. A table needs more, since its faults take up a few of them.
    private static final double WHOLE_WINDOWS = 3;
    private static final double WHOLE_IN_TABLE = 8;

    // So few exemplars to a hand, from so far away, miss what is rare, even if it happens several times or lasts long.
    private static final int COARSE_HANDS = 6;
    private static final int COARSE_EXEMPLARS = 144;
    private static final int COARSE_PARTS = 8;

    private final boolean drifts;
    private final List<Exemplars> exemplars;
    private final List<Baseline> baselines;

    private ExemplarEvidence(boolean drifts, List<Exemplars> exemplars, List<Baseline> baselines) {
        this.drifts = drifts;
        this.exemplars = exemplars;
        this.baselines = baselines;
    }

    public static Optional<Learnt> fit(Training training) {
        int[] sizes = Windows.sizes(training.normal(), training.forFreshRows() ? WHOLE_WINDOWS : WHOLE_IN_TABLE);
        boolean drifts = training.traits().drifts();
        List<Exemplars> exemplars = exemplars(training.normal(), sizes);
        List<Baseline> baselines = new ArrayList<>();
        List<Curve> centred = new ArrayList<>();
        for (Exemplars some : exemplars) {
            centred.addAll(heldOut(training, some, HANDS, some.size, baselines));
        }
        Series rows = training.all().series();
        return sizes.length == 0
                ? Optional.empty()
                : Optional.of(new Learnt(
                        new ExemplarEvidence(drifts, exemplars, List.copyOf(baselines)), alignment -> centred.stream()
                                .map(curve -> curve.in(rows, alignment))
                                .toList()));
    }

    /** Rough centred curves of rows of which none is known to be normal. */
    public static List<Curve> coarse(Training training) {
        List<Curve> curves = new ArrayList<>();
        for (int size : Windows.sizes(training.normal(), WHOLE_WINDOWS)) {
            int apart = Math.max(size, training.all().rows() / COARSE_PARTS);
            Exemplars few = new Exemplars(training.normal(), size, COARSE_EXEMPLARS);
            curves.addAll(heldOut(training, few, COARSE_HANDS, apart, new ArrayList<>()));
        }
        return curves;
    }

    private static List<Curve> heldOut(
            Training training, Exemplars some, int hands, int apart, List<Baseline> baselines) {
        Windows windows = Windows.of(training.all().series(), some.size, Alignment.CENTRED);
        float[][] distances = new NearestSearch(some, hands, apart, windows.count())
                .distances(training.all().bridged(), windows.starts(), training.monitor());
        List<Curve> curves = new ArrayList<>();
        for (int k = 0; k < descriptions(training.traits().drifts()); k++) {
            Baseline baseline = training.baseline(
                    windows,
                    distances[k],
                    LEAST_DEVIATION
                            + (k == NearestSearch.BAND
                                    ? WANDER * training.traits().wander()
                                    : 0));
            baselines.add(baseline);
            curves.add(new Curve(MEASURES.get(k), windows, baseline.standardise(distances[k])));
        }
        return curves;
    }

    static List<Exemplars> exemplars(Signal normal, int[] sizes) {
        return Arrays.stream(sizes)
                .mapToObj(size -> new Exemplars(normal, size, Math.min(MOST_EXEMPLARS, EXEMPLARS_PER_ROW * size)))
                .toList();
    }

    /** The band, which comes last, says nothing of a signal that drifts. */
    private static int descriptions(boolean drifts) {
        return drifts ? NearestSearch.BAND : NearestSearch.DESCRIPTIONS;
    }

    @Override
    public List<Curve> curves(Signal signal, Alignment alignment, Monitor monitor) {
        List<Curve> curves = new ArrayList<>();
        for (Exemplars some : exemplars) {
            Windows windows = Windows.of(signal.series(), some.size, alignment);
            float[][] distances = new NearestSearch(some, HANDS, 0, windows.count())
                    .distances(signal.bridged(), windows.starts(), monitor);
            for (int k = 0; k < descriptions(drifts); k++) {
                curves.add(new Curve(
                        MEASURES.get(k), windows, baselines.get(curves.size()).standardise(distances[k])));
            }
        }
        return curves;
    }

    @Override
    public int longestWindow() {
        return exemplars.get(exemplars.size() - 1).size;
    }

    @Override
    public String description() {
        return "exemplars of " + exemplars.get(0).size + " to " + longestWindow() + " rows";
    }

    @Override
    public void write(Encoder out) {
        Windows.write(exemplars.stream().mapToInt(some -> some.size).toArray(), out.flag(drifts));
        baselines.forEach(baseline -> baseline.write(out));
    }

    public static Evidence read(Decoder in, Signal normal) {
        boolean drifts = in.flag();
        int[] sizes = Windows.readSizes(in);
        Decoder.require(sizes.length > 0);
        List<Baseline> baselines = Stream.generate(() -> Baseline.read(in))
                .limit((long) sizes.length * descriptions(drifts))
                .toList();
        return new ExemplarEvidence(drifts, exemplars(normal, sizes), baselines);
    }
}
