package org.krylov.evidence.operator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.evidence.Baseline;
import org.krylov.evidence.Curve;
import org.krylov.evidence.Evidence;
import org.krylov.evidence.Measure;
import org.krylov.evidence.Signal;
import org.krylov.evidence.Training;
import org.krylov.evidence.Windows;
import org.krylov.operator.block.BlockFit;
import org.krylov.operator.block.BlockOperator;
import org.krylov.operator.block.BlockSpectrum;
import org.krylov.operator.block.KernelFrame;
import org.krylov.operator.block.StateRun;
import org.krylov.operator.spectrum.Mode;
import org.krylov.operator.spectrum.Spectrum;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.Alignment;

/** The abnormality of each step under the block operator, on states of two lengths. */
public final class OperatorEvidence implements Evidence {
    private static final Measure STEP = new Measure("operator", 0.1);
    private static final int[] SIZES = {32, 128};
    private static final int LANDMARKS = 32;
    private static final double RIDGE = 1e-3;
    private static final int FOLDS = 2;
    private static final double WHOLE_WINDOWS = 4;
    private static final double LEAST_DEVIATION = 1e-2;

    /** An operator learns from about this many states at most, and from those of every phase until it has them. */
    private static final int STATES = 4_096;

    private record Scale(MeanStates states, BlockOperator operator, Baseline baseline) {}

    private final List<Scale> scales;

    private OperatorEvidence(List<Scale> scales) {
        this.scales = scales;
    }

    public static Optional<Learnt> fit(Training training) {
        BlockFit fit = new BlockFit(LANDMARKS, RIDGE, 1, training.seed());
        int longest = Arrays.stream(Windows.sizes(training.normal(), WHOLE_WINDOWS))
                .max()
                .orElse(0);
        Series rows = training.all().series();
        List<Scale> scales = new ArrayList<>();
        List<Curve> heldOut = new ArrayList<>();
        for (int size : Arrays.stream(SIZES).filter(size -> size <= longest).toArray()) {
            MeanStates states =
                    new MeanStates(size / MeanStates.WIDTH, training.traits().drifts());
            List<StateRun> learnt = sample(states.runs(training.normal(), Math.max(1, states.step() / 2)));
            double[] steps = blank(rows.rows());
            if (fit.followUnseen(
                    learnt,
                    states.runs(training.all(), states.step()),
                    FOLDS,
                    size,
                    training.monitor(),
                    step -> steps[step.row()] = step.abnormality())) {
                Windows windows = Windows.of(rows, size, Alignment.CENTRED);
                float[] values = ofWindows(steps, windows);
                Baseline baseline = training.baseline(windows, values, LEAST_DEVIATION);
                heldOut.add(new Curve(STEP, windows, baseline.standardise(values)));
                if (training.forFreshRows()) {
                    fit.fit(learnt, training.monitor())
                            .ifPresent(operator -> scales.add(new Scale(states, operator, baseline)));
                }
            }
        }
        return heldOut.isEmpty()
                ? Optional.empty()
                : Optional.of(new Learnt(new OperatorEvidence(List.copyOf(scales)), alignment -> heldOut.stream()
                        .map(curve -> curve.in(rows, alignment))
                        .toList()));
    }

    /** Short runs of states, evenly spread. */
    private static List<StateRun> sample(List<StateRun> runs) {
        long count = runs.stream().mapToLong(StateRun::count).sum();
        int length = STATES / 32;
        List<StateRun> sample = new ArrayList<>();
        double owed = 0;
        for (StateRun run : runs) {
            for (long from = run.from(); from < run.to(); from += (long) length * run.spacing()) {
                StateRun part = run.between(from, from + (long) length * run.spacing());
                owed += (double) STATES / count * part.count();
                if (owed > 0) {
                    sample.add(part);
                    owed -= part.count();
                }
            }
        }
        return count <= STATES ? runs : sample;
    }

    private static double[] blank(int rows) {
        double[] blank = new double[rows];
        Arrays.fill(blank, Double.NaN);
        return blank;
    }

    /** A window has the step into its own state. */
    private static float[] ofWindows(double[] steps, Windows windows) {
        float[] values = new float[windows.count()];
        for (int window = 0; window < values.length; window++) {
            values[window] = (float) steps[windows.starts()[window] + windows.size() - 1];
        }
        return values;
    }

    @Override
    public List<Curve> curves(Signal signal, Alignment alignment, Monitor monitor) {
        List<Curve> curves = new ArrayList<>();
        for (Scale scale : scales) {
            double[] steps = blank(signal.rows());
            for (StateRun run : scale.states.runs(signal, scale.states.step())) {
                scale.operator.follow(run, monitor, step -> steps[step.row()] = step.abnormality());
            }
            Windows windows = Windows.of(signal.series(), scale.states.span(), alignment);
            curves.add(new Curve(STEP, windows, scale.baseline.standardise(ofWindows(steps, windows))));
        }
        return curves;
    }

    /** The operators' eigenvalues, judged against the normal rows. */
    public List<Mode> spectrum(int signal, Signal normal, Monitor monitor) {
        return scales.stream()
                .flatMap(scale -> BlockSpectrum.of(
                        scale.operator,
                        new Spectrum(signal, scale.states.step(), scale.states.span()),
                        scale.states.runs(normal, scale.states.step()),
                        new int[] {0},
                        monitor)
                        .stream())
                .toList();
    }

    @Override
    public int history() {
        return Windows.reach(longestWindow()) + longestWindow() / MeanStates.WIDTH;
    }

    @Override
    public int longestWindow() {
        return scales.stream().mapToInt(scale -> scale.states.span()).max().orElse(1);
    }

    @Override
    public String description() {
        return "the operator";
    }

    @Override
    public void write(Encoder out) {
        Windows.write(scales.stream().mapToInt(scale -> scale.states.span()).toArray(), out);
        for (Scale scale : scales) {
            scale.operator.write(out.flag(scale.states.shapeOnly()));
            scale.baseline.write(out);
        }
    }

    public static Evidence read(Decoder in) {
        return new OperatorEvidence(Arrays.stream(Windows.readSizes(in))
                .mapToObj(size -> new Scale(
                        new MeanStates(size / MeanStates.WIDTH, in.flag()),
                        BlockOperator.read(in, KernelFrame.Kind.PLAIN, MeanStates.WIDTH),
                        Baseline.read(in)))
                .toList());
    }
}
