package org.krylov.evidence;

/**
 * One respect in which rows can be wrong. Of its curves over several window sizes, the strongest decides.
 *
 * @param weight of its square in a row's raw score
 */
public record Measure(String name, double weight, Use use) {
    public enum Use {
        /** It scores rows, and says where a fault ends. */
        SCORES_AND_EDGES,
        /** The same for single rows, on which a fault next to them leaves no trace. So it overrules the others there. */
        SCORES_AND_EXACT_EDGES,
        /** The same for single rows that are wrong even among the normal rows, and so do not set the scale. */
        NEVER_NORMAL,
        SCORES,
        /** It only tells rows that are well inside a fault. */
        INSIDE
    }

    public Measure(String name, double weight) {
        this(name, weight, Use.SCORES_AND_EDGES);
    }
}
