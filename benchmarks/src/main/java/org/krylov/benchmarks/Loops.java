package org.krylov.benchmarks;

import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.krylov.detector.SeriesModel;
import org.krylov.detector.SeriesScores;
import org.krylov.detector.standard.StandardEstimator;
import org.krylov.math.RowLoops;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.ScoreSettings;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The inner loops under JMH. An operation is a row, and for {@link #combine} a multiply-add. */
@OutputTimeUnit(TimeUnit.SECONDS)
public class Loops {
    static final int TRAINING_ROWS = 10_000;
    private static final int ROWS = 32_768;

    // The shape in which scoring calls the loop.
    private static final int TILE = 1_024;
    private static final int TERMS = 64;
    private static final int OUTPUTS = 4;

    private static final Series ALL =
            Fleet.of(1, TRAINING_ROWS + ROWS, 1).machines().get(0);
    private static final Series NORMAL = ALL.slice(0, TRAINING_ROWS);
    private static final Series FRESH = ALL.slice(TRAINING_ROWS, ALL.rows());

    @State(Scope.Thread)
    public static class Fitted {
        final SeriesModel model = new StandardEstimator(0).fit(List.of(NORMAL), Monitor.SILENT);

        public Fitted() {}
    }

    @State(Scope.Thread)
    public static class Grown {
        private final Peer peer = new Peer();

        public Grown() {
            peer.scoreAndLearn(NORMAL);
        }
    }

    @State(Scope.Thread)
    public static class Tile {
        private final float[][] terms = random(TERMS, TILE);
        private final float[][] weights = random(OUTPUTS, TERMS);
        private final float[][] sums = new float[OUTPUTS][TILE];

        public Tile() {}
    }

    public Loops() {}

    @Benchmark
    @OperationsPerInvocation(ROWS)
    public SeriesScores score(Fitted fitted) {
        return fitted.model.score(FRESH, ScoreSettings.DEFAULT, Monitor.SILENT);
    }

    @Benchmark
    @OperationsPerInvocation(ROWS)
    public double peerScore(Grown grown) {
        return grown.peer.score(FRESH);
    }

    @Benchmark
    @OperationsPerInvocation(ROWS)
    public double peerScoreAndLearn(Grown grown) {
        return grown.peer.scoreAndLearn(FRESH);
    }

    @Benchmark
    @OperationsPerInvocation(TILE * TERMS * OUTPUTS)
    public float[][] combine(Tile tile) {
        RowLoops.combine(tile.terms, tile.weights, 0, tile.sums, TILE);
        return tile.sums;
    }

    private static float[][] random(int count, int length) {
        Random random = new Random(1);
        float[][] arrays = new float[count][length];
        for (float[] array : arrays) {
            for (int i = 0; i < length; i++) {
                array[i] = random.nextFloat();
            }
        }
        return arrays;
    }
}
