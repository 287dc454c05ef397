package org.krylov.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.krylov.Shapes;
import org.krylov.Sheet;
import org.krylov.run.Monitor;
import org.krylov.settings.EventSettings;
import org.krylov.settings.ScoredSettings;
import org.krylov.settings.TableSettings;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.SideBySide;

/** What later steps make of the roles that scoring marked, when the table has changed or is only planned. */
class MarkedRolesTest {
    private static final Sheet FLEET = Shapes.stacked("Machine", List.of("A", "B"), 0, 1)
            .with("Site", ColumnType.TEXT, row -> "Oslo")
            .with(
                    "Load",
                    ColumnType.NUMBER,
                    row -> Math.sin(row / 4.0) + Math.sin(row * row) / 10 + (row == 700 ? 9 : 0));
    private static final Sheet SCORED = Sheet.of(new SideBySide(
            FLEET, Runs.BLOCK.detect(FLEET, TableSettings.FIND_ROLES, 250).appended()));

    private String said = "";

    private static Sheet renamed(Sheet table, String old, String name) {
        List<Column> columns = table.columns().stream()
                .map(column -> column.name().equals(old) ? new Column(name, column.type(), column.marks()) : column)
                .toList();
        return new Sheet(columns, table.cells(), table.size());
    }

    private static Sheet without(Sheet table, String name) {
        return table.select(
                table.names().stream().filter(other -> !other.equals(name)).toArray(String[]::new));
    }

    private Sheet events(Sheet scored, TableSettings table) {
        try (Events.Result result = Events.run(
                scored, new ScoredSettings(table, Optional.empty()), EventSettings.DEFAULT, Monitor.SILENT)) {
            said = result.warning().orElse("");
            return Sheet.of(result.events());
        }
    }

    @Test
    void aRenamedKeyAndTimeAreFollowed() {
        Sheet events = events(renamed(renamed(SCORED, "Machine", "Asset"), "Time", "When"), TableSettings.AUTOMATIC);
        assertThat(events.names()).startsWith("Asset");
        assertThat(events.cells())
                .isEqualTo(events(SCORED, TableSettings.AUTOMATIC).cells());
    }

    @Test
    void aLostKeyIsRefusedEvenIfOtherTextTakesItsPlace() {
        Sheet lost = without(SCORED, "Machine");
        assertThatThrownBy(() -> events(lost, TableSettings.AUTOMATIC))
                .hasMessageContaining("grouped by 'Machine', which it now lacks");
        assertThat(events(lost, TableSettings.AUTOMATIC.withKeys(List.of())).names())
                .startsWith("Rank");
    }

    @Test
    void aLostTimeOrSignalIsNamed() {
        events(without(renamed(SCORED, "Load", "Power"), "Time"), TableSettings.AUTOMATIC);
        assertThat(said).contains("in the order of 'Time', which it now lacks", "The signal 'Load' was scored");
    }

    @Test
    void aScoredFileHasItsKeysFoundAgain() {
        Sheet file = new Sheet(
                SCORED.columns().stream()
                        .map(column -> new Column(column.name(), column.type()))
                        .toList(),
                SCORED.cells(),
                SCORED.size());
        assertThat(events(file, TableSettings.FIND_ROLES).column("Machine")).startsWith("B");
    }

    @Test
    void eventsAreAnnouncedOnlyWhereTheKeysAreKnown() {
        Function<TableSettings, Optional<List<Column>>> announced = table -> {
            Layout scores = Detect.columns(FLEET.columns(), Runs.BLOCK.settings(table, 0));
            return Events.columns(
                    Stream.concat(FLEET.columns().stream(), scores.columns().stream())
                            .toList(),
                    ScoredSettings.AUTOMATIC,
                    EventSettings.DEFAULT);
        };
        assertThat(announced.apply(TableSettings.FIND_ROLES)).isEmpty();
        assertThat(announced.apply(TableSettings.FIND_ROLES.withKeys(List.of("Machine"))))
                .contains(events(SCORED, TableSettings.AUTOMATIC).columns());
    }
}
