package org.krylov.benchmarks;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.krylov.evidence.exemplar.Search;
import org.krylov.math.RowLoops;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Scoring's main loop under JMH, and the bare inner product that it is built on, in the same shape. */
@OutputTimeUnit(TimeUnit.SECONDS)
@State(Scope.Thread)
public class Loops {
    private final Search search = newSearch();
    private final float[][] tile = random(Search.COORDINATES, Search.TILE);
    private final float[] exemplar = random(1, Search.COORDINATES)[0];
    private final float[] products = new float[Search.TILE];

    public Loops() {}

    static Search newSearch() {
        return new Search(Fleet.of(1, 100_000, 1).machines().get(0), 10_000);
    }

    @Benchmark
    public float[][] search() {
        return search.run();
    }

    @Benchmark
    public float[] innerProduct() {
        RowLoops.combine(tile, exemplar, products, Search.TILE);
        return products;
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
