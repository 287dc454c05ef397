package org.krylov.series;

import java.util.Arrays;
import java.util.Map;
import org.krylov.math.PlainNumbers;

/**
 * A column that explains a series' signals and raises no alarm itself.
 *
 * @param values one for each row, NaN for missing: numbers as they are, booleans as 0 and 1, and text as a code that
 *     depends on nothing but the text. Text that spells a number or a boolean has that as its code.
 * @param isText whether the values are codes, of which only equality means anything
 * @param words the texts that the codes stand for
 */
public record ContextColumn(String name, double[] values, boolean isText, Map<Double, String> words) {

    /** One of the values, not NaN, as the table has it. */
    public String text(double value) {
        String word = words.get(value);
        return word != null ? word : PlainNumbers.plain(value);
    }

    public ContextColumn withValues(double[] others) {
        return new ContextColumn(name, others, isText, words);
    }

    ContextColumn slice(int from, int to) {
        return withValues(Arrays.copyOfRange(values, from, to));
    }
}
