package org.krylov.series;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.krylov.run.Warnings;

/**
 * The value that a group's rows share.
 *
 * @param cell as a {@link org.krylov.table.ListTable} holds it; null for a missing value, or without a group column
 */
public record GroupKey(@Nullable Object cell) {
    /** The value as text, the same for 7, 7.0 and "7", so that a model knows a group in a retyped column. */
    public Optional<String> name() {
        if (cell instanceof Double number && Double.isFinite(number)) {
            return Optional.of(BigDecimal.valueOf(number).stripTrailingZeros().toPlainString());
        }
        return Optional.ofNullable(cell).map(Object::toString);
    }

    /** The value as a message shows it. */
    public String quoted() {
        return name().map(Warnings::quote).orElse("(missing)");
    }
}
