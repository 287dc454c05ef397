package org.krylov.detector.format1;

/** What the benchmark puts in the operator's place, to show what the operator earns. */
public enum Ablation {
    NONE,
    /** The distance to the nearest landmark. */
    NO_OPERATOR,
    /** The prediction that the state stays as it is. */
    IDENTITY
}
