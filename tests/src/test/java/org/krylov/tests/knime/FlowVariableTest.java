package org.krylov.tests.knime;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.krylov.model.Model;
import org.krylov.run.Monitor;
import org.krylov.settings.Alignment;
import org.krylov.settings.Combine;
import org.krylov.settings.DetectSettings;
import org.krylov.settings.EmbedSettings;
import org.krylov.settings.EstimatorSettings;
import org.krylov.settings.EvaluateSettings;
import org.krylov.settings.EventSettings;
import org.krylov.settings.FitSettings;
import org.krylov.settings.ForecastSettings;
import org.krylov.settings.LearnSettings;
import org.krylov.settings.NormalData;
import org.krylov.settings.PrepareSettings;
import org.krylov.settings.Reference;
import org.krylov.settings.Scaling;
import org.krylov.settings.ScoreSettings;
import org.krylov.settings.ScoredSettings;
import org.krylov.settings.Shift;
import org.krylov.settings.Step;
import org.krylov.settings.TableSettings;
import org.krylov.settings.TimeChoice;
import org.krylov.settings.UpdateSettings;
import org.krylov.table.SideBySide;
import org.krylov.table.Table;
import org.krylov.task.Appended;
import org.krylov.task.Detect;
import org.krylov.task.Embed;
import org.krylov.task.Evaluate;
import org.krylov.task.Events;
import org.krylov.task.Forecast;
import org.krylov.task.Learn;
import org.krylov.task.Prepare;
import org.krylov.task.Report;
import org.krylov.task.Score;
import org.krylov.task.Update;
import org.krylov.tests.harness.InKnime;
import org.krylov.tests.harness.Node;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Settings;
import org.krylov.tests.harness.Sheets;
import org.krylov.tests.harness.Workflow;
import org.krylov.tests.remote.Sheet;
import org.krylov.tests.remote.Sheet.Kind;

/**
 * With every setting taken off its default by a flow variable, each node gives what the core gives for those settings.
 * A setting that a node gains fails its test until it is driven here too.
 */
@ExtendWith(InKnime.class)
class FlowVariableTest {
    private static final Map<String, Object> SERIES_KEYS = Settings.all(
            Settings.signals("Flow", "Level"),
            Map.of(
                    "series/time",
                    "COLUMN",
                    "series/time_column",
                    "Stamp",
                    "series/group_column",
                    "Pump",
                    "series/more_group_columns",
                    new String[] {"Site"},
                    // This one would undo the two before it; RolesTest drives it.
                    "series/one_series",
                    false,
                    "series/find_roles",
                    false,
                    "series/keep_codes",
                    true,
                    "series/gap_steps",
                    2.5,
                    "series/date_order",
                    "DAY_FIRST"));
    private static final TableSettings SERIES = new TableSettings(
                    List.of("Flow", "Level"),
                    new TimeChoice.Named("Stamp"),
                    Optional.of("Pump"),
                    OptionalDouble.of(2.5),
                    TableSettings.DateOrder.DAY_FIRST)
            .withKeys(List.of("Pump", "Site"));

    private static final Map<String, Object> SIGNAL_KEYS = Map.of(
            "signals/context_columns",
            new String[] {"Other"},
            "signals/counters",
            "CHOSEN",
            "signals/counter_columns",
            new String[] {"Level"});
    private static final TableSettings SIGNALS =
            SERIES.withContext(List.of("Other")).withCounters(List.of("Level"));

    private static final Optional<String> HOLIDAYS = Optional.of("DE-BE");
    private static final Map<String, Object> FIT_KEYS = Map.ofEntries(
            entry("holidays/calendar", "DE-BE"),
            entry("fit/estimator", "PUBLISHED"),
            entry("fit/scaling", "NONE"),
            entry("fit/window", 3),
            entry("fit/seed", 5),
            entry("fit/method", "SHIFT_INVERT"),
            entry("fit/kernel", "GAUSSIAN"),
            entry("fit/kernel_scale", 0.3),
            entry("fit/dimension", 4),
            entry("fit/samples", 30),
            entry("fit/shift", "1+2i"));
    private static final FitSettings FIT = published(EstimatorSettings.Method.SHIFT_INVERT);

    private static final Map<String, Object> ALARM_KEYS = Map.of(
            "sensitivity",
            "LOW",
            "alarms/false_alarm_rate",
            0.5,
            "alarms/alignment",
            "LIVE",
            "alarms/signal_scores",
            true,
            "alarms/expected",
            false);
    private static final ScoreSettings ALARMS = new ScoreSettings(Alignment.LIVE, 0.05, true);

    private static final Map<String, Object> EVENT_KEYS = Map.of(
            "events/joining_gap",
            1,
            "events/shortest",
            2,
            "events/top",
            7,
            "events/threshold",
            0.7,
            "events/describe",
            false,
            "events/silences",
            false);
    private static final EventSettings EVENTS =
            new EventSettings(OptionalInt.of(1), 2, OptionalInt.of(7), OptionalDouble.of(0.7));
    private static final ScoredSettings OWN_SCORE = new ScoredSettings(SERIES, Optional.of("Other"));

    private static final Sheet SHEET = sheet();
    private static final Table TABLE = CoreTables.of(SHEET);

    private Workflow workflow;
    private Node.Port input;

    private static FitSettings published(EstimatorSettings.Method method) {
        return new FitSettings(
                new EstimatorSettings.Published(
                        method,
                        EstimatorSettings.Kernel.GAUSSIAN,
                        OptionalDouble.of(0.3),
                        OptionalInt.of(4),
                        OptionalInt.of(30),
                        new Shift(1, 2)),
                Scaling.NONE,
                OptionalInt.of(3),
                HOLIDAYS);
    }

    /** Two pumps, where each automatic choice would be another: the first time is a decoy, the dates are ambiguous. */
    private static Sheet sheet() {
        List<double[]> waves = List.of(Sheets.wave(1), Sheets.wave(2), Sheets.wave(3));
        DateTimeFormatter dayFirst = DateTimeFormatter.ofPattern("dd/MM/yyyy HH:mm");
        LocalDateTime start = LocalDateTime.of(2025, 3, 1, 0, 0);
        return Sheet.ofRows(2 * Sheets.ROWS)
                .with("Entered", Kind.DATE_TIME, start::minusMinutes)
                .with(
                        "Stamp",
                        Kind.TEXT,
                        row -> dayFirst.format(start.plusMinutes(10L * (row / 2 + (row > 900 ? 2 : 0)))))
                .with("Pump", Kind.TEXT, row -> row % 2 == 0 ? "North" : "South")
                .with("Flow", Kind.DOUBLE, row -> waves.get(row % 2)[row / 2])
                .with("Level", Kind.DOUBLE, row -> 3 * waves.get(row % 2 + 1)[row / 2])
                .with("Other", Kind.DOUBLE, row -> waves.get(2)[row / 2] + row % 7 / 10.0)
                .with("State", Kind.TEXT, row -> Sheets.isFault(row / 2) ? "red" : "green")
                .with("Site", Kind.TEXT, row -> "Oslo");
    }

    @BeforeEach
    void addInput(Workflow fresh) throws Exception {
        workflow = fresh;
        input = workflow.source(SHEET);
    }

    private Node driven(NodeType type, Map<String, Object> values, Node.Port... inputs) throws Exception {
        Node node = workflow.add(type, inputs);
        assertThat(node.settings().keySet())
                .filteredOn(path -> !path.endsWith("_is_present")
                        && !path.startsWith("series/signal_columns/")
                        && !path.endsWith("/array-size"))
                .isSubsetOf(values.keySet());
        return node.drive(values).run();
    }

    private static void assertSame(Node node, int port, Table expected) throws Exception {
        assertThat(CoreTables.cells(CoreTables.of(node.table(port)))).isEqualTo(CoreTables.cells(expected));
    }

    @Test
    void embedding() throws Exception {
        Node node =
                driven(NodeType.EMBEDDING, Settings.all(SERIES_KEYS, Map.of("window", 3, "lag_interval", 2)), input);
        try (Appended lags = Embed.run(TABLE, SERIES, new EmbedSettings(3, 2), Monitor.SILENT)) {
            assertSame(node, 1, new SideBySide(TABLE, lags.table()));
        }
    }

    @Test
    void learnerAndScorer(@TempDir Path folder) throws Exception {
        Map<String, Object> learning =
                Settings.all(SERIES_KEYS, SIGNAL_KEYS, FIT_KEYS, Map.of("shared_model", true, "spectrum", false));
        Node learner = driven(NodeType.LEARNER, learning, input);
        Node scorer = driven(
                NodeType.SCORER, Settings.all(ALARM_KEYS, Map.of("date_order", "DAY_FIRST")), learner.out(1), input);

        Path file = folder.resolve("pumps.model");
        try (Learn.Result fit = Learn.run(TABLE, new LearnSettings(SIGNALS, FIT, true), file, false, Monitor.SILENT);
                Model model = Model.open(file, Monitor.SILENT);
                Appended scores = Score.run(model, TABLE, ALARMS, SERIES.dateOrder(), Monitor.SILENT)) {
            assertSame(learner, 2, fit.spectrum());
            assertSame(learner, 3, fit.summary());
            assertSame(scorer, 1, new SideBySide(TABLE, scores.table()));
        }
    }

    @Test
    void updater(@TempDir Path folder) throws Exception {
        Sheet history = SHEET.head(600);
        Sheet fresh = SHEET.with("Fine", Kind.BOOLEAN, row -> row < 800)
                .select(IntStream.range(600, SHEET.size()).boxed().toList());
        Node learner = workflow.add(NodeType.LEARNER, workflow.source(history)).set(SERIES_KEYS);
        Node.Port rows = workflow.source(fresh);
        Map<String, Object> values = Map.of(
                "normal", "COLUMN",
                "normal_column", "Fine",
                "kept_rows", 350,
                "sensitivity", "LOW",
                "false_alarm_rate", 0.5,
                "date_order", "DAY_FIRST");
        Node updater = driven(NodeType.UPDATER, values, learner.out(1), rows);

        Path file = folder.resolve("pumps.model");
        Path next = folder.resolve("updated.model");
        Learn.run(
                        CoreTables.of(history),
                        new LearnSettings(SERIES, FitSettings.DEFAULT, false),
                        file,
                        false,
                        Monitor.SILENT)
                .close();
        UpdateSettings settings =
                new UpdateSettings(Optional.of("Fine"), OptionalInt.of(350), 0.05, SERIES.dateOrder());
        try (Model model = Model.open(file, Monitor.SILENT);
                Update.Result result = Update.run(model, CoreTables.of(fresh), settings, next, Monitor.SILENT)) {
            assertThat(updater.table(2).size()).isPositive();
            assertSame(updater, 2, result.events().events());
        }
        Node scorer = workflow.add(NodeType.SCORER, updater.out(1), input)
                .set(Map.of("date_order", "DAY_FIRST", "alarms/expected", false))
                .run();
        try (Model model = Model.open(next, Monitor.SILENT);
                Appended scores = Score.run(model, TABLE, ScoreSettings.DEFAULT, SERIES.dateOrder(), Monitor.SILENT)) {
            assertSame(scorer, 1, new SideBySide(TABLE, scores.table()));
        }
    }

    @Test
    void detectorWithArnoldiOnTheFirstRows() throws Exception {
        assertDetects(
                Settings.all(Settings.firstRows(350), Map.of("fit/method", "ARNOLDI")),
                new NormalData.FirstRows(350),
                published(EstimatorSettings.Method.ARNOLDI));
    }

    @Test
    void detectorWithASeedOnTheRowsBeforeADate() throws Exception {
        assertDetects(
                Map.of("fit/estimator", "BLOCK"),
                new NormalData.Before("2025-03-03 12:00"),
                new FitSettings(new EstimatorSettings.Block(5), Scaling.NONE, OptionalInt.of(3), HOLIDAYS));
    }

    private void assertDetects(Map<String, Object> variant, NormalData normal, FitSettings fit) throws Exception {
        Map<String, Object> values = Settings.all(
                SERIES_KEYS,
                SIGNAL_KEYS,
                FIT_KEYS,
                ALARM_KEYS,
                EVENT_KEYS,
                Settings.firstRows(1),
                Settings.before("2025-03-03 12:00"),
                Map.of("compare_with_table", false),
                variant);
        Node node = driven(NodeType.DETECTOR, values, input);
        try (Appended scores = Detect.run(
                TABLE, new DetectSettings(SIGNALS, normal, fit, ALARMS, Reference.TRAINING), Monitor.SILENT)) {
            Table scored = new SideBySide(TABLE, scores.table());
            assertSame(node, 1, scored);
            assertSame(
                    node,
                    2,
                    Events.run(scored, ScoredSettings.AUTOMATIC, EVENTS, Monitor.SILENT)
                            .events());
        }
    }

    @Test
    void eventsAndView() throws Exception {
        Map<String, Object> values = Settings.all(SERIES_KEYS, EVENT_KEYS, Map.of("score_column", "Other"));
        Report.Result report = Report.run(TABLE, OWN_SCORE, EVENTS, "", Monitor.SILENT);
        assertSame(driven(NodeType.EVENTS, values, input), 1, report.events());
        assertThat(driven(NodeType.VIEW, values, input).view()).isEqualTo(report.html());
    }

    @Test
    void evaluator() throws Exception {
        Map<String, Object> own = Map.of(
                "score_column",
                "Other",
                "label_column",
                "State",
                "abnormal_label",
                "red",
                "threshold",
                1.5,
                "buffer",
                9);
        Node node = driven(NodeType.EVALUATOR, Settings.all(SERIES_KEYS, own), input);
        EvaluateSettings settings = new EvaluateSettings(
                Optional.of("Other"),
                Optional.of("State"),
                Optional.of("red"),
                OptionalDouble.of(1.5),
                OptionalInt.of(9));
        Evaluate.Result result = Evaluate.run(TABLE, SERIES, settings, Monitor.SILENT);
        assertSame(node, 1, result.metrics());
        assertSame(node, 2, result.curves());
    }

    @Test
    void preparer() throws Exception {
        Map<String, Object> own = Map.of(
                "every", "CHOSEN",
                "step_count", 45.0,
                "step_unit", "MINUTE",
                "combine", "MAX",
                "times", "DOWN",
                "names", "ROWS",
                "names_column", "State");
        Node node = driven(NodeType.PREPARER, Settings.all(SERIES_KEYS, own), input);
        PrepareSettings settings = new PrepareSettings(
                Optional.of(Step.parse("45min")), Optional.of(Combine.MAX), Optional.of("State"), false);
        try (Prepare.Result result = Prepare.run(TABLE, SERIES, settings, Monitor.SILENT)) {
            assertSame(node, 1, result.table());
        }
    }

    @Test
    void forecaster() throws Exception {
        Map<String, Object> own = Map.of(
                "horizon",
                5,
                "level",
                0.6,
                "window",
                7,
                "kernel_scale",
                0.4,
                "context_columns",
                new String[] {"Other"},
                "holidays/calendar",
                "DE-BE");
        Node node = driven(NodeType.FORECASTER, Settings.all(SERIES_KEYS, own), input);
        ForecastSettings settings = new ForecastSettings(5, 0.6, OptionalInt.of(7), OptionalDouble.of(0.4), HOLIDAYS);
        try (Forecast.Result result =
                Forecast.run(TABLE, SERIES.withContext(List.of("Other")), settings, Monitor.SILENT)) {
            assertSame(node, 1, result.forecast());
            assertSame(node, 2, result.cycles());
            assertSame(node, 3, result.accuracy());
        }
    }
}
