package org.krylov.knime.dialog;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.krylov.run.InputException;

/** KNIME's optional settings as the core's. */
public final class Optionals {
    private Optionals() {}

    public static OptionalInt integer(Optional<Integer> setting) {
        return setting.map(OptionalInt::of).orElseGet(OptionalInt::empty);
    }

    public static OptionalDouble number(Optional<Double> setting) {
        return setting.map(OptionalDouble::of).orElseGet(OptionalDouble::empty);
    }

    /** A ticked box with nothing chosen counts as not ticked. */
    public static Optional<String> text(Optional<String> setting) {
        return setting.filter(text -> !text.isEmpty());
    }

    /**
     * The name in a chooser that must not be left empty.
     *
     * @throws InputException with the refusal, if it is
     */
    public static String required(@Nullable String setting, String refusal) {
        return text(Optional.ofNullable(setting)).orElseThrow(() -> new InputException(refusal));
    }

    /** The names in a chooser of several columns, of which a flow variable may have left none. */
    public static List<String> texts(String @Nullable [] setting) {
        return setting == null
                ? List.of()
                : Stream.of(setting)
                        .filter(text -> text != null && !text.isEmpty())
                        .toList();
    }
}
