package org.krylov.benchmarks;

import static org.krylov.benchmarks.Markdown.format;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.krylov.math.Quantiles;

/**
 * How one detector did on one series in one mode.
 *
 * @param flags empty for a detector that has none
 * @param blame see {@link Faults#blamedRightly}
 */
record Verdict(double vusPr, Optional<Flags> flags, List<Boolean> blame) {
    static final List<String> FIGURES = List.of(
            "VUS-PR",
            "Normal rows flagged, mean",
            "Median",
            "Pooled",
            "Abnormal rows found, pooled",
            "Row F1",
            "Event F1",
            "Blamed rightly");

    /** The {@link #FIGURES} of some series. A mean leaves out those that lack the figure, and may so be empty. */
    static List<String> figures(List<Verdict> verdicts) {
        List<Flags> flags =
                verdicts.stream().flatMap(verdict -> verdict.flags.stream()).toList();
        double[] falseShares = known(flags, Flags::falseShare);
        List<Boolean> blame =
                verdicts.stream().flatMap(verdict -> verdict.blame.stream()).toList();
        return List.of(
                meanVusPr(verdicts),
                percent(mean(falseShares)),
                percent(falseShares.length == 0 ? Double.NaN : Quantiles.median(falseShares)),
                percent(pooled(flags, Flags::normalFlagged, Flags::normalRows)),
                percent(pooled(flags, Flags::abnormalFlagged, Flags::abnormalRows)),
                decimal(mean(known(flags, Flags::rowF1))),
                decimal(mean(known(flags, Flags::eventF1))),
                blame.isEmpty() ? "" : blame.stream().filter(right -> right).count() + " of " + blame.size());
    }

    static String meanVusPr(List<Verdict> verdicts) {
        return decimal(mean(known(verdicts, Verdict::vusPr)));
    }

    private static <T> double[] known(List<T> all, ToDoubleFunction<T> figure) {
        return all.stream()
                .mapToDouble(figure)
                .filter(value -> !Double.isNaN(value))
                .toArray();
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(Double.NaN);
    }

    private static double pooled(List<Flags> flags, ToIntFunction<Flags> part, ToIntFunction<Flags> whole) {
        return (double) flags.stream().mapToInt(part).sum()
                / flags.stream().mapToInt(whole).sum();
    }

    private static String percent(double share) {
        return Double.isNaN(share) ? "" : format("%.2f%%", 100 * share);
    }

    private static String decimal(double value) {
        return Double.isNaN(value) ? "" : format("%.3f", value);
    }
}
