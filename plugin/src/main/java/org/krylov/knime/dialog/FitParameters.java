package org.krylov.knime.dialog;

import java.util.Objects;
import java.util.Optional;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.krylov.settings.EstimatorSettings;
import org.krylov.settings.EstimatorSettings.Kernel;
import org.krylov.settings.EstimatorSettings.Method;
import org.krylov.settings.EstimatorSettings.Published;
import org.krylov.settings.FitSettings;
import org.krylov.settings.Scaling;
import org.krylov.settings.Shift;

/** How the operator is learnt. */
@LoadDefaultsForAbsentFields
public final class FitParameters implements NodeParameters {
    enum Estimator {
        @Label(value = "Automatic", description = """
                Needs no settings, watches several time scales at once, and finds more. Use it unless you are \
                repeating the paper's results.""")
        BLOCK,
        @Label(value = "Published", description = """
                The estimator of Hashimoto et al. (2020) with all its parameters. Scoring then also gives the \
                paper's abnormality, prediction error and prediction strength.""")
        PUBLISHED
    }

    @Widget(title = "Estimator", description = "The method by which normal behaviour is learnt.")
    @ValueSwitchWidget
    @ValueReference(EstimatorValue.class)
    @Persist(configKey = "estimator")
    Estimator estimator = Estimator.BLOCK;

    @Widget(title = "Scaling", description = """
            <b>Standard</b> takes off each signal's normal level and divides by its normal spread, so that units do \
            not matter. <b>None</b> uses the values as they are.""")
    @ValueSwitchWidget
    @Persist(configKey = "scaling")
    Scaling scaling = FitSettings.DEFAULT.scaling();

    @Widget(title = "Set the window (in rows)", description = """
            How many consecutive rows make one state (the paper's p). If not set, it is chosen from the data, or \
            taken from the Delay Embedding node before this one.""")
    @OptionalWidget(defaultProvider = Suggested.Ten.class)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Persist(configKey = "window")
    Optional<Integer> window = Optional.empty();

    @Widget(title = "Random seed", description = """
            Decides which states are kept as typical ones. The same seed and data always give the same scores.""")
    @Effect(predicate = IsPublished.class, type = EffectType.HIDE)
    @Persist(configKey = "seed")
    int seed;

    @Widget(title = "Method", description = """
            <b>Arnoldi</b> builds the Krylov subspace of the operator itself. <b>Shift invert</b> builds that of its \
            shifted inverse, and also converges where the operator is unbounded.""")
    @ValueSwitchWidget
    @ValueReference(MethodValue.class)
    @Effect(predicate = IsPublished.class, type = EffectType.SHOW)
    @Persist(configKey = "method")
    Method method = Published.DEFAULT.method();

    @Widget(title = "Shift", description = """
            The paper's γ: a real or complex number outside the operator's spectrum, such as 1.25 or -0.5+1.5i.""")
    @Effect(predicate = IsShiftInvert.class, type = EffectType.SHOW)
    @Persist(configKey = "shift")
    String shift = Double.toString(Published.DEFAULT.shift().real());

    @Widget(title = "Kernel", description = """
            How alike two states are: <b>Gaussian</b> falls with their squared distance, <b>Laplacian</b> with the \
            sum of their absolute differences.""")
    @ValueSwitchWidget
    @Effect(predicate = IsPublished.class, type = EffectType.SHOW)
    @Persist(configKey = "kernel")
    Kernel kernel = Published.DEFAULT.kernel();

    @Widget(title = "Set the kernel scale (c)", description = """
            A larger scale tells closer states apart. If not set, it comes from the distances in the data.""")
    @OptionalWidget(defaultProvider = Suggested.One.class)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Effect(predicate = IsPublished.class, type = EffectType.SHOW)
    @Persist(configKey = "kernel_scale")
    Optional<Double> kernelScale = Optional.empty();

    @Widget(title = "Set the dimension (S)", description = """
            The dimension of the Krylov subspace. If not set, it grows until the abnormality settles.""")
    @OptionalWidget(defaultProvider = Suggested.Ten.class)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = IsPublished.class, type = EffectType.SHOW)
    @Persist(configKey = "dimension")
    Optional<Integer> dimension = Optional.empty();

    @Widget(title = "Set the samples (N)", description = """
            How many states are averaged for each vector of the subspace. The fit takes N × (S + 1) states. If not \
            set, it follows from the rows there are.""")
    @OptionalWidget(defaultProvider = Suggested.Forty.class)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = IsPublished.class, type = EffectType.SHOW)
    @Persist(configKey = "samples")
    Optional<Integer> samples = Optional.empty();

    public FitSettings settings() {
        return new FitSettings(
                estimator == Estimator.BLOCK ? new EstimatorSettings.Block(seed) : published(),
                scaling,
                Optionals.integer(window));
    }

    private Published published() {
        return new Published(
                method,
                kernel,
                Optionals.number(kernelScale),
                Optionals.integer(dimension),
                Optionals.integer(samples),
                method == Method.SHIFT_INVERT ? Shift.parse(Objects.toString(shift, "")) : Published.DEFAULT.shift());
    }

    interface EstimatorValue extends ParameterReference<Estimator> {}

    interface MethodValue extends ParameterReference<Method> {}

    static final class IsPublished implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer values) {
            return values.getEnum(EstimatorValue.class).isOneOf(Estimator.PUBLISHED);
        }
    }

    static final class IsShiftInvert implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer values) {
            return values.getPredicate(IsPublished.class)
                    .and(values.getEnum(MethodValue.class).isOneOf(Method.SHIFT_INVERT));
        }
    }
}
