package org.krylov.math;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class QuantilesTest {
    @Test
    void selectionGivesWhatSortingGivesAmongTiesAndInfinities() {
        Random random = new Random(1);
        for (int count = 1; count < 200; count++) {
            double[] values = random.ints(count, -3, 1 + count % 17)
                    .mapToDouble(n -> n < -1 ? (n + 2.5) * Double.POSITIVE_INFINITY : n)
                    .toArray();
            double[] before = values.clone();
            double[] sorted = Arrays.stream(values).sorted().toArray();
            double[] shares = {0, random.nextDouble(), random.nextDouble(), 0.5, 0.5, 1};
            double[] expected = Arrays.stream(shares)
                    .map(share -> Quantiles.ofSorted(sorted, share))
                    .toArray();
            assertArrayEquals(expected, Quantiles.ofEach(values, shares));
            assertEquals(expected[1], Quantiles.of(values, shares[1]));
            assertArrayEquals(before, values);
        }
    }
}
