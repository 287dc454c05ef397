package org.krylov.release;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.krylov.settings.Alignment;
import org.krylov.settings.DetectSettings;
import org.krylov.settings.EmbedSettings;
import org.krylov.settings.EstimatorSettings;
import org.krylov.settings.EvaluateSettings;
import org.krylov.settings.EventSettings;
import org.krylov.settings.FitSettings;
import org.krylov.settings.ForecastSettings;
import org.krylov.settings.LearnSettings;
import org.krylov.settings.NormalData;
import org.krylov.settings.Scaling;
import org.krylov.settings.ScoreSettings;
import org.krylov.settings.ScoredSettings;
import org.krylov.settings.TableSettings;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.settings.TimeChoice;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.task.Detect;
import org.krylov.task.Embed;
import org.krylov.task.Evaluate;
import org.krylov.task.Events;
import org.krylov.task.Forecast;
import org.krylov.task.Learn;
import org.krylov.task.Score;

/** Every output of the nodes and commands keeps each column's name, type and place. */
class ColumnSurfaceTest {
    private static final List<Column> INPUT = List.of(
            new Column("Machine", ColumnType.TEXT),
            new Column("Time", ColumnType.DATE_TIME),
            new Column("Flow", ColumnType.NUMBER),
            new Column("Pressure", ColumnType.NUMBER),
            new Column("Label", ColumnType.BOOLEAN));
    private static final FitSettings PUBLISHED =
            new FitSettings(EstimatorSettings.Published.DEFAULT, Scaling.STANDARD, OptionalInt.empty());
    private static final ScoreSettings PER_SIGNAL = new ScoreSettings(Alignment.CENTRED, 0.001, true);

    private final List<String> facts = new ArrayList<>();

    @Test
    void keepsEveryColumn() throws IOException {
        list("One signal", List.of("Flow"), new TimeChoice.RowOrder(), Optional.empty());
        list("Fleet", List.of("Flow", "Pressure"), new TimeChoice.Named("Time"), Optional.of("Machine"));
        Listing.assertKept("columns.txt", facts);
    }

    private void list(String kind, List<String> signals, TimeChoice time, Optional<String> group) {
        TableSettings table = new TableSettings(signals, time, group, OptionalDouble.empty(), DateOrder.AUTOMATIC);
        add(kind, "Embed", Embed.columns(INPUT, table, new EmbedSettings(2, 3)).columns());

        Learn.Plan learnt = Learn.plan(INPUT, new LearnSettings(table, PUBLISHED, false));
        add(kind, "Learn spectrum", learnt.spectrum());
        add(kind, "Learn summary", learnt.summary());
        add(kind, "Score", Score.columns(learnt.header(), INPUT, PER_SIGNAL).columns());

        List<Column> scores = Detect.columns(
                        INPUT, new DetectSettings(table, new NormalData.Unknown(), FitSettings.DEFAULT, PER_SIGNAL))
                .columns();
        add(kind, "Detect", scores);
        List<Column> scored = Stream.concat(INPUT.stream(), scores.stream()).toList();
        ScoredSettings roles = new ScoredSettings(table, Optional.empty());
        add(kind, "Events", Events.columns(scored, roles, EventSettings.DEFAULT).orElseThrow());

        Evaluate.Columns judged = Evaluate.columns(scored, table, EvaluateSettings.AUTOMATIC);
        add(kind, "Evaluate metrics", judged.metrics());
        add(kind, "Evaluate curves", judged.curves());

        Forecast.Columns forecast = Forecast.columns(INPUT, table, ForecastSettings.DEFAULT);
        add(kind, "Forecast", forecast.forecast().orElseThrow());
        add(kind, "Forecast cycles", forecast.cycles());
        add(kind, "Forecast accuracy", forecast.accuracy());
    }

    private void add(String kind, String output, List<Column> columns) {
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            facts.add(output + " (" + kind + ") " + (i + 1) + ": " + column.name() + ", " + column.type());
        }
    }
}
