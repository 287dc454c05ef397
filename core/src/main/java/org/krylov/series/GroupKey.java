package org.krylov.series;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.krylov.run.Warnings;

/**
 * The values that a group's rows share.
 *
 * @param cells one for each key column, as a {@link org.krylov.table.ListTable} holds it; null for a missing value
 */
public record GroupKey(List<@Nullable Object> cells) {
    /** The key of a table that is one series. */
    public static final GroupKey NONE = new GroupKey(List.of());

    /** What stands for a missing value wherever a group is named. */
    public static final String MISSING = "(missing)";

    private static final String SEPARATOR = "\u001f";
    private static final String ESCAPE = "\u001e";
    private static final Pattern DECIMAL = Pattern.compile("-?\\d+([.,]\\d+)?([eE][+-]?\\d{1,2})?");

    public GroupKey {
        cells = Collections.unmodifiableList(new ArrayList<>(cells));
    }

    /** The values as a person reads them: "North / A". Empty if there is no value. */
    public Optional<String> name() {
        return cells.size() > 1
                ? Optional.of(texts().map(text -> text.orElse(MISSING)).collect(Collectors.joining(" / ")))
                : id();
    }

    /** What a model knows the group by, whatever the columns' types. No two keys of a table share it. */
    public Optional<String> id() {
        if (cells.size() <= 1) {
            return texts().findFirst().flatMap(text -> text);
        }
        return Optional.of(
                texts().map(text -> text.map(GroupKey::escaped).orElse(ESCAPE)).collect(Collectors.joining(SEPARATOR)));
    }

    /** An {@link #id} with its numbers in one spelling, for a file that has 7.0 where another had 7. */
    public static String withPlainNumbers(String id) {
        return Stream.of(id.split(SEPARATOR, -1))
                .map(part -> DECIMAL.matcher(part).matches() ? plain(new BigDecimal(part.replace(',', '.'))) : part)
                .collect(Collectors.joining(SEPARATOR));
    }

    /** The values as a message shows them. */
    public String quoted() {
        return name().map(Warnings::quote).orElse(MISSING);
    }

    public Stream<Optional<String>> texts() {
        return cells.stream().map(GroupKey::text);
    }

    private static Optional<String> text(@Nullable Object cell) {
        if (cell instanceof Double number && Double.isFinite(number)) {
            return Optional.of(plain(BigDecimal.valueOf(number)));
        }
        return Optional.ofNullable(cell).map(Object::toString);
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    private static String escaped(String text) {
        return text.replace(ESCAPE, ESCAPE + "0").replace(SEPARATOR, ESCAPE + "1");
    }
}
