package org.krylov.evidence.season;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.krylov.math.Quantiles;

class SortedColumnsTest {
    @Test
    void sortsListsOfEveryLengthAndLeavesOutTheMissing() {
        Random random = new Random(1);
        for (int longest = 1; longest <= 32; longest++) {
            double[][] lists = new double[100][longest];
            SortedColumns sorted = new SortedColumns(longest, lists.length);
            sorted.clear();
            IntStream.range(0, lists.length).forEach(column -> {
                Arrays.setAll(lists[column], i -> random.nextInt(20) == 0 ? Double.NaN : random.nextGaussian());
                Arrays.stream(lists[column]).forEach(value -> sorted.add(column, value));
            });
            sorted.sort();
            IntStream.range(0, lists.length)
                    .forEach(column -> assertArrayEquals(
                            Arrays.stream(Quantiles.known(lists[column]))
                                    .sorted()
                                    .toArray(),
                            IntStream.range(0, sorted.count(column))
                                    .mapToDouble(place -> sorted.get(column, place))
                                    .toArray()));
        }
    }
}
