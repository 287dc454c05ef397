package org.krylov.knime.dialog;

import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.OptionalWidget.DefaultValueProvider;
import org.krylov.settings.ScoreSettings;

/** What an optional setting shows when its box is first ticked. */
public abstract class Suggested<T> implements DefaultValueProvider<T> {
    private final T value;

    private Suggested(T value) {
        this.value = value;
    }

    @Override
    public final T computeState(NodeParametersInput input) {
        return value;
    }

    /** For a count. */
    public static final class Ten extends Suggested<Integer> {
        public Ten() {
            super(10);
        }
    }

    /** For the published estimator's samples, as in its paper. */
    static final class Forty extends Suggested<Integer> {
        Forty() {
            super(40);
        }
    }

    /** For the normal rows that a model keeps. */
    public static final class KeptRows extends Suggested<Integer> {
        public KeptRows() {
            super(5_000);
        }
    }

    /** For a scale. */
    public static final class One extends Suggested<Double> {
        public One() {
            super(1.0);
        }
    }

    /** For a gap, in usual steps. */
    static final class Gap extends Suggested<Double> {
        Gap() {
            super(10.0);
        }
    }

    /** For a threshold: that of the default false alarm rate. */
    public static final class Threshold extends Suggested<Double> {
        public Threshold() {
            super(ScoreSettings.DEFAULT.threshold());
        }
    }
}
