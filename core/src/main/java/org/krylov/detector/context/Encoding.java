package org.krylov.detector.context;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;

/** How a context column's values become features of a regression. The usual value has the features 0. */
sealed interface Encoding permits NumberEncoding, LevelEncoding {
    /** A value holds for so many blank rows after it, as hourly weather does in a table of minutes. */
    int HELD_ROWS = 64;

    /**
     * Empty for text of too many kinds to learn from, such as an identifier.
     *
     * @param rows how many rows there are for this column's features
     */
    static Optional<Encoding> fit(double[] values, boolean isText, int rows) {
        long distinct = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .distinct()
                .limit(3)
                .count();
        return isText || distinct < 3
                ? LevelEncoding.fit(values, isText)
                : Optional.of(NumberEncoding.fit(values, rows));
    }

    /** The values with their blanks filled, as far as they can be. */
    default double[] filled(double[] values) {
        double[] filled = values.clone();
        int last = -HELD_ROWS - 1;
        for (int row = 0; row < values.length; row++) {
            if (!Double.isNaN(values[row])) {
                last = row;
            } else if (row - last <= HELD_ROWS) {
                filled[row] = values[last];
            }
        }
        return filled;
    }

    /** Whether the features say anything of this filled value. If not, they are those of the usual value. */
    boolean knows(double value);

    /** Whether the normal rows had this filled value, or nearly. */
    boolean hasSeen(double value);

    /**
     * One array per feature.
     *
     * @param extrapolate false to take a number beyond those of the normal rows as the nearest of them
     */
    List<double[]> features(double[] filled, boolean extrapolate);

    void write(Encoder out);

    static Encoding read(Decoder in) {
        return in.flag() ? NumberEncoding.read(in) : LevelEncoding.read(in);
    }
}
