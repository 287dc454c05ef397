package org.krylov.tests.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.krylov.tests.harness.InKnime;
import org.krylov.tests.harness.Node;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Sheets;
import org.krylov.tests.harness.Workflow;
import org.krylov.tests.remote.Sheet;
import org.krylov.tests.remote.Sheet.Kind;

/** Each kind of table goes through the Series Preparer. */
@ExtendWith(InKnime.class)
class PreparerTest {
    @Test
    void aLogIsCountedWithNoSettingAndTheStepIsSaid(Workflow workflow) throws Exception {
        Sheet log = Sheet.ofRows(1_440)
                .with("Time", Kind.DATE_TIME, Sheets.START::plusMinutes)
                .with("Message", Kind.TEXT, row -> "Disk full");
        Node preparer = workflow.add(NodeType.PREPARER, workflow.source(log)).run();
        assertThat(preparer.table(1).numbers("Count")).hasSize(144).containsOnly(10);
        assertThat(preparer.message()).contains("count of rows", "10 minutes");
        assertThat(workflow.add(NodeType.DETECTOR, workflow.source(log))
                        .attempt()
                        .message())
                .contains("Series Preparer");
    }

    @Test
    void aTagExportGetsAColumnForEachTagWithNoSetting(Workflow workflow) throws Exception {
        Sheet export = Sheet.ofRows(200)
                .with("Tag", Kind.TEXT, row -> row % 2 == 0 ? "Flow" : "Pressure")
                .with("Time", Kind.DATE_TIME, row -> Sheets.START.plusMinutes(row / 2))
                .with("Value", Kind.DOUBLE, row -> Math.sin(row));
        Node preparer = workflow.add(NodeType.PREPARER, workflow.source(export)).run();
        assertThat(preparer.table(1).names()).containsExactly("Time", "Flow", "Pressure");
        assertThat(preparer.message()).startsWith("Each row holds the last value");

        preparer.set("names", "COLUMNS").run();
        assertThat(preparer.table(1).names()).containsExactly("Tag", "Time", "Value");
        assertThat(preparer.message()).startsWith("The table looks like a tag export.");
    }

    @Test
    void salesAreSummedByLocalDayThroughAClockChange(Workflow workflow) throws Exception {
        var start = LocalDate.of(2025, 3, 29).atStartOfDay(ZoneId.of("Europe/Berlin"));
        Sheet sales = Sheet.ofRows(71)
                .with("Time", Kind.ZONED_DATE_TIME, start::plusHours)
                .with("Units", Kind.DOUBLE, row -> 2.0);
        Node preparer = workflow.add(NodeType.PREPARER, workflow.source(sales))
                .set(Map.of("every", "CHOSEN", "step_unit", "DAY", "combine", "SUM"))
                .run();
        assertThat(preparer.table(1).cells("Time")).endsWith(LocalDate.of(2025, 3, 31));
        assertThat(preparer.table(1).numbers("Units")).containsExactly(48, 46, 48);
        assertThat(preparer.message()).isEmpty();
    }

    @Test
    void monthsAcrossBecomeRows(Workflow workflow) throws Exception {
        Sheet accounts = Sheet.ofRows(2)
                .with("Account", Kind.TEXT, List.of("Rent", "Travel")::get)
                .with("Jan 2025", Kind.DOUBLE, row -> 1.0 + row)
                .with("Feb 2025", Kind.DOUBLE, row -> 3.0 + row);
        Sheet rows = workflow.add(NodeType.PREPARER, workflow.source(accounts))
                .set("times", "ACROSS")
                .run()
                .table(1);
        assertThat(rows.names()).containsExactly("Account", "Time", "Value");
        assertThat(rows.cells("Time")).startsWith(LocalDate.of(2025, 1, 1), LocalDate.of(2025, 2, 1));
        assertThat(rows.numbers("Value")).containsExactly(1, 3, 2, 4);
    }
}
