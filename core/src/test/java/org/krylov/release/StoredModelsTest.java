package org.krylov.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.krylov.settings.Alignment;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.Rows;
import org.krylov.table.Table;
import org.krylov.task.Appended;

/**
 * A model of any release gives the results that it gave. Nothing is fitted here, and only the promised classes are used,
 * so no change to the product is a reason to change this test or its files.
 */
class StoredModelsTest {
    /** The files hold seven digits, and processors differ in the last bit of a logarithm. */
    private static final double TOLERANCE = 1e-5;

    static Stream<Arguments> models() throws IOException {
        return StoredModel.all().stream()
                .flatMap(model -> Stream.of(Alignment.CENTRED, Alignment.LIVE).map(way -> Arguments.of(model, way)));
    }

    @ParameterizedTest(name = "{0}, {1}")
    @MethodSource("models")
    void givesTheResultsThatItGave(StoredModel model, Alignment alignment) throws IOException {
        Table stored = TableFile.read(model.results(alignment));
        try (Appended scored = model.score(alignment)) {
            Table now = scored.table();
            assertThat(titles(now)).startsWith(titles(stored).toArray(String[]::new));
            assertThat(now.rowCount()).isEqualTo(stored.rowCount());
            for (int column = 0; column < stored.columns().size(); column++) {
                assertSameCells(now, stored, column, model + ", " + alignment);
            }
        }
    }

    private static List<String> titles(Table table) {
        return table.columns().stream()
                .map(column -> column.name() + ": " + column.type())
                .toList();
    }

    private static void assertSameCells(Table now, Table stored, int index, String source) {
        Column column = stored.columns().get(index);
        try (Rows actual = now.rows();
                Rows expected = stored.rows()) {
            for (int row = 0; expected.next() && actual.next(); row++) {
                String place = source + ", '" + column.name() + "' of row " + row;
                if (column.type() == ColumnType.NUMBER && !expected.isMissing(index)) {
                    double value = expected.number(index);
                    assertThat(actual.number(index))
                            .as(place)
                            .isCloseTo(value, within(TOLERANCE * Math.max(1, Math.abs(value))));
                } else {
                    assertThat(TableFile.text(actual, index, column.type()))
                            .as(place)
                            .isEqualTo(TableFile.text(expected, index, column.type()));
                }
            }
        }
    }
}
