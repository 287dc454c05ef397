package org.krylov.tests.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.krylov.tests.Project;
import org.krylov.tests.harness.Folders;
import org.krylov.tests.harness.InKnime;
import org.krylov.tests.harness.Knime;
import org.krylov.tests.harness.Node;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Sheets;
import org.krylov.tests.harness.Workflow;
import org.krylov.tests.remote.Sheet;

/** Each template imports, runs without an error or a warning, and ranks the planted anomalies first. */
@ExtendWith(InKnime.class)
class TemplatesTest {
    private static final Path DATA = Project.path("workflows/data");
    private static final String CONTRIBUTOR = "Main contributor";

    @ParameterizedTest
    @CsvSource({
        "quick-start,           pump.csv,           DETECTOR, 2, DETECTOR",
        "published-method,      compressor-new.csv, EVENTS,   1, VIEW",
        "learn-once-score-live, compressor-new.csv, EVENTS,   1, VIEW",
        "rank-a-fleet,          fleet.csv,          DETECTOR, 2, DETECTOR",
        "tag-export,            tags.csv,           DETECTOR, 2, DETECTOR"
    })
    void findsWhatWasPlanted(String template, String file, NodeType lister, int port, NodeType viewer, Knime knime)
            throws Exception {
        try (Workflow workflow = importAndRun(knime, template)) {
            assertPlantedRankFirst(file, workflow.first(lister).table(port));
            assertPlantedRankFirst(file, eventsShownBy(workflow.first(viewer)));
        }
    }

    @Test
    void salesNameTheStoreAndTheProduct(Knime knime) throws Exception {
        try (Workflow workflow = importAndRun(knime, "sales-by-store-and-product")) {
            Sheet top = workflow.first(NodeType.DETECTOR).table(2).head(2);
            assertThat(planted("sales.csv")).hasSize(2).allSatisfy(fault -> assertThat(IntStream.range(0, 2))
                    .anySatisfy(row -> {
                        assertThat(top.cells("Store").get(row) + " / "
                                        + top.cells("Product").get(row))
                                .isEqualTo(fault.group());
                        assertThat(LocalDate.parse(top.cells("Peak").get(row).toString()))
                                .isBetween(
                                        fault.start().toLocalDate(), fault.end().toLocalDate());
                    }));
        }
    }

    @Test
    void everyLabelledFaultIsRecalled(Knime knime) throws Exception {
        try (Workflow workflow = importAndRun(knime, "check-against-labels")) {
            assertThat(Sheets.metric(workflow.first(NodeType.EVALUATOR).table(1), "Event recall"))
                    .isEqualTo(1);
        }
    }

    @Test
    void forecastFindsTheDayAndTheWeek(Knime knime) throws Exception {
        try (Workflow workflow = importAndRun(knime, "forecast")) {
            Node forecaster = workflow.first(NodeType.FORECASTER);
            double[] forecast = forecaster.table(1).numbers("Demand forecast");
            double[] history = Sheets.csvColumn(DATA.resolve("demand.csv"), "Demand");
            assertThat(forecast).hasSize(168);
            for (int hour = 0; hour < forecast.length; hour++) {
                assertThat(forecast[hour]).isCloseTo(history[history.length - 168 + hour], withinPercentage(25));
            }
            assertThat(forecaster.table(2).cells("Period").get(0)).isIn("1 day", "1 week");
            assertThat(forecaster.viewData()).contains("Demand");
        }
    }

    @Test
    void componentFollowsItsDialogAndShowsOneView(Workflow workflow) throws Exception {
        Knime knime = workflow.knime();
        Path shared = knime.unpack(Project.path("workflows/find-anomalies-component.knwf"));
        Node component = workflow.node(knime.publisher().addShared(workflow.id(), shared.toString()));
        component.from(workflow.read(DATA.resolve("pump.csv")).out(1)).run();
        assertSilent(component.inside());
        assertPlantedRankFirst("pump.csv", component.table(2));
        List<String> views = knime.screens().viewsIn(component.id());
        assertThat(views).hasSize(1);
        assertPlantedRankFirst("pump.csv", eventsShownBy(workflow.node(views.get(0))));

        component.from(workflow.read(DATA.resolve("fleet.csv")).out(1));
        JsonObject dialog = DialogTest.open(component);
        assertThat(dialog.toString()).contains("Normal rows", "False alarm rate", "Group columns", "Context columns");
        for (var answer :
                dialog.getAsJsonObject("data").getAsJsonObject("model").entrySet()) {
            JsonObject value = answer.getValue().getAsJsonObject();
            if (value.has("columnFilter") && answer.getKey().startsWith("group-columns")) {
                value.getAsJsonObject("columnFilter")
                        .getAsJsonObject("manualFilter")
                        .add("manuallySelected", JsonParser.parseString("['Machine']"));
                value.getAsJsonObject("columnFilter")
                        .getAsJsonObject("manualFilter")
                        .add("manuallyDeselected", JsonParser.parseString("[]"));
            } else if (value.has("double")) {
                value.addProperty("double", 0.01);
            }
        }
        DialogTest.pressOk(component, dialog);
        assertPlantedRankFirst("fleet.csv", component.run().table(2));
        assertSilent(component.inside());
        assertThat(component.table(1).cells("Anomaly threshold")).contains(2.0).doesNotContain(3.0);
    }

    private static Workflow importAndRun(Knime knime, String template) throws Exception {
        knime.runner().takeLog();
        Workflow workflow = knime.open(knime.unpack(Project.path("workflows/" + template + ".knwf")));
        for (Path carried : Folders.files(workflow.data(), "")) {
            assertThat(carried).hasSameBinaryContentAs(DATA.resolve(carried.getFileName()));
        }
        assertSilent(workflow);
        workflow.run();
        assertSilent(workflow);
        assertThat(knime.runner().takeLog()).isEmpty();
        return workflow;
    }

    private static void assertSilent(Workflow workflow) throws Exception {
        for (Node node : workflow.nodes()) {
            assertThat(node.message()).isEmpty();
        }
    }

    /** The events that the view lists, under the names of the events table. */
    private static Sheet eventsShownBy(Node viewer) throws Exception {
        JsonArray events =
                JsonParser.parseString(viewer.viewJson()).getAsJsonObject().getAsJsonArray("events");
        Sheet shown = Sheet.ofRows(events.size());
        for (var key : Map.of("Machine", "groupName", "Start", "start", "End", "end", CONTRIBUTOR, "contributor")
                .entrySet()) {
            shown = shown.with(key.getKey(), Sheet.Kind.TEXT, row -> {
                JsonElement cell = events.get(row).getAsJsonObject().get(key.getValue());
                return cell == null || cell.isJsonNull() ? null : cell.getAsString();
            });
        }
        return shown;
    }

    record Planted(String group, LocalDateTime start, LocalDateTime end, String signal) {
        boolean isListedIn(Sheet events, int row) {
            return (group.isEmpty() || group.equals(events.cells("Machine").get(row)))
                    && signal.equals(events.cells(CONTRIBUTOR).get(row))
                    && !time(events.cells("Start").get(row)).isAfter(end)
                    && !time(events.cells("End").get(row)).isBefore(start);
        }
    }

    private static void assertPlantedRankFirst(String file, Sheet events) throws IOException {
        List<Planted> planted = planted(file);
        assertThat(planted).isNotEmpty().hasSizeLessThanOrEqualTo(events.size());
        assertThat(planted).allSatisfy(anomaly -> assertThat(IntStream.range(0, planted.size()))
                .as("The top of %s", events.head(6).columns())
                .anyMatch(row -> anomaly.isListedIn(events, row)));
    }

    private static List<Planted> planted(String file) throws IOException {
        return Files.readAllLines(DATA.resolve("planted.csv")).stream()
                .map(line -> Arrays.asList(line.split(",")))
                .filter(cells -> cells.get(0).equals(file))
                .map(cells -> new Planted(cells.get(1), time(cells.get(2)), time(cells.get(3)), cells.get(4)))
                .toList();
    }

    private static LocalDateTime time(Object cell) {
        return LocalDateTime.parse(cell.toString().replace(' ', 'T'));
    }
}
