package org.krylov.evidence.level;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.evidence.Baseline;
import org.krylov.evidence.Curve;
import org.krylov.evidence.Evidence;
import org.krylov.evidence.Measure;
import org.krylov.evidence.Signal;
import org.krylov.evidence.Training;
import org.krylov.evidence.Windows;
import org.krylov.math.Quantiles;
import org.krylov.run.Monitor;
import org.krylov.settings.Alignment;

/** How far a long window's mean is from the usual level. Exemplars miss this where a signal stays long at a rare level. */
public final class LevelEvidence implements Evidence {
    public static final Measure LEVEL = new Measure("level", 0.5, true);
    private static final int LONGEST = 256;
    private static final double WHOLE_WINDOWS = 1.5;

    /** In the signal's deviations: any real level wanders a little. */
    private static final double LEAST_DEVIATION = 0.1;

    private static final double WANDER = 0.2;

    private final int size;

    /** How many of a window's rows make its mean: whole cycles, if it holds any. */
    private final int rows;

    private final double centre;
    private final Baseline baseline;

    private LevelEvidence(int size, int rows, double centre, Baseline baseline) {
        this.size = size;
        this.rows = rows;
        this.centre = centre;
        this.baseline = baseline;
    }

    public static Optional<Learnt> fit(Training training) {
        int size = Math.min(
                LONGEST,
                Arrays.stream(Windows.sizes(training.normal(), WHOLE_WINDOWS))
                        .max()
                        .orElse(0));
        if (size == 0 || training.traits().drifts()) {
            return Optional.empty();
        }
        Windows windows = Windows.of(training.all().series(), size, Alignment.CENTRED);
        int period = training.traits().period();
        int rows = period == 0 || period > size ? size : size / period * period;
        float[] means = windows.means(training.normal().values(), rows);
        double centre = Quantiles.median(
                IntStream.range(0, means.length).mapToDouble(i -> means[i]).toArray());
        if (Double.isNaN(centre)) {
            return Optional.empty();
        }
        Baseline baseline = training.baseline(
                windows,
                distances(training.all(), windows, rows, centre),
                LEAST_DEVIATION + WANDER * training.traits().wander());
        return Optional.of(Learnt.of(new LevelEvidence(size, rows, centre, baseline), training));
    }

    private static float[] distances(Signal signal, Windows windows, int rows, double centre) {
        float[] means = windows.means(signal.values(), rows);
        for (int window = 0; window < means.length; window++) {
            means[window] = (float) Math.abs(means[window] - centre);
        }
        return means;
    }

    @Override
    public List<Curve> curves(Signal signal, Alignment alignment, Monitor monitor) {
        Windows windows = Windows.of(signal.series(), size, alignment);
        return List.of(new Curve(LEVEL, windows, baseline.standardise(distances(signal, windows, rows, centre))));
    }

    @Override
    public int longestWindow() {
        return size;
    }

    @Override
    public String description() {
        return "level over " + size + " rows";
    }

    @Override
    public void write(Encoder out) {
        Windows.write(new int[] {size}, out);
        baseline.write(out.integer(rows).number(centre));
    }

    public static Evidence read(Decoder in) {
        int[] sizes = Windows.readSizes(in);
        Decoder.require(sizes.length == 1);
        return new LevelEvidence(sizes[0], in.integer(1, sizes[0]), in.number(), Baseline.read(in));
    }
}
