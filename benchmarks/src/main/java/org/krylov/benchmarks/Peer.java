package org.krylov.benchmarks;

import com.amazon.randomcutforest.RandomCutForest;
import org.krylov.series.Series;

/** Random Cut Forest on one signal, with nothing around it that would count towards its time. */
final class Peer {
    private final RandomCutForest forest = Forests.randomCutForest(1);

    /** A new forest for each machine scores each row and then learns it. Returns the sum of the scores. */
    static double scoreAndLearn(Fleet fleet) {
        return fleet.machines().stream()
                .mapToDouble(series -> new Peer().scoreAndLearn(series))
                .sum();
    }

    double scoreAndLearn(Series series) {
        double sum = 0;
        for (double value : series.channel(0)) {
            float[] point = {(float) value};
            sum += forest.getAnomalyScore(point);
            forest.update(point);
        }
        return sum;
    }

    /** A forest that does not learn does not move its shingle either, so it is handed whole ones. */
    double score(Series series) {
        double[] values = series.channel(0);
        float[] shingle = new float[forest.getShingleSize()];
        double sum = 0;
        for (double value : values) {
            System.arraycopy(shingle, 1, shingle, 0, shingle.length - 1);
            shingle[shingle.length - 1] = (float) value;
            sum += forest.getAnomalyScore(shingle);
        }
        return sum;
    }
}
