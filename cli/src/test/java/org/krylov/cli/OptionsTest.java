package org.krylov.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each option changes the result in the way that its help says, next to a run without it. */
class OptionsTest {
    /** Its live score of a row needs that row's two predecessors and no more. */
    private static final String SHORT_WINDOW = " --estimator published --window 2 --alignment live";

    private final Random random = new Random(1);
    private Desk desk;

    @BeforeEach
    void open(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    private double wave(int row) {
        return Math.sin(row * Math.PI / 10) + 0.02 * random.nextGaussian();
    }

    private void write(String file, String header, int rows, IntFunction<String> line) {
        desk.write(
                file, IntStream.range(0, rows).mapToObj(line).collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    private List<String> column(String command, String name) {
        desk.run(command + " --out out.csv").succeeds();
        return desk.column("out.csv", name);
    }

    @Test
    void missingNamesTheCodesThatAreNoValues() {
        write("in.csv", "t,x", 400, row -> row + "," + (row == 350 ? "-77" : row == 370 ? "broken" : wave(row)));
        String detect = "detect in.csv --train-rows 300 --missing broken" + SHORT_WINDOW;

        assertThat(column(detect, "Is anomaly").get(350)).isEqualTo("true");
        List<String> scores = column(detect + " --missing=-77", "Anomaly score");
        assertThat(List.of(scores.get(350), scores.get(370))).containsOnly("");
        assertThat(scores.get(360)).isNotEmpty();
    }

    @Test
    void gapSaysWhichPauseNoWindowSpans() {
        write("in.csv", "t,x", 400, row -> (row < 350 ? row : row + 3) + "," + wave(row));
        String detect = "detect in.csv --time t --train-rows 300" + SHORT_WINDOW;

        assertThat(column(detect + " --gap 5", "Anomaly score").subList(349, 353))
                .doesNotContain("");
        assertThat(column(detect + " --gap 3", "Anomaly score").subList(349, 353))
                .map(String::isEmpty)
                .containsExactly(false, true, true, false);
    }

    @Test
    void dateOrderReadsDatesThatFitBothOrders() {
        DateTimeFormatter spelling = DateTimeFormatter.ofPattern("dd/MM/yyyy");
        write("in.csv", "day,risk", 3, row -> spelling.format(LocalDate.of(2025, 4, 1 + row)) + "," + row % 2 * 9);
        String events = "events in.csv --time day --score risk --threshold 5 --events e.csv --date-order ";

        desk.run(events + "day-first").succeeds();
        assertThat(desk.column("e.csv", "Peak")).containsExactly("2025-04-02");
        desk.run(events + "month-first").succeeds();
        assertThat(desk.column("e.csv", "Peak")).containsExactly("2025-02-04");
    }

    @Test
    void sharedScoresAGroupThatWasNotLearnt() {
        write("normal.csv", "m,t,x", 400, row -> (row < 200 ? "A," : "B,") + row + "," + wave(row));
        write("new.csv", "m,t,x", 200, row -> "C," + row + "," + (wave(row) + (row == 150 ? 3 : 0)));
        String fit = "fit normal.csv --group m --model m.model";

        desk.run(fit).succeeds();
        assertThat(column("score new.csv --model m.model", "Anomaly score")).containsOnly("");
        desk.run(fit + " --shared").succeeds();
        assertThat(column("score new.csv --model m.model", "Is anomaly").get(150))
                .isEqualTo("true");
    }

    @Test
    void perSignalTellsTheFaultySignalFromTheOther() {
        write("in.csv", "t,x,y", 700, row -> row + "," + wave(row) + "," + (wave(row + 5) + (row == 650 ? 3 : 0)));
        String detect = "detect in.csv --train-rows 500";

        desk.run(detect + " --out plain.csv").succeeds();
        assertThat(desk.read("plain.csv")).doesNotContain("x score");
        double calm =
                Double.parseDouble(column(detect + " --per-signal", "x score").get(650));
        assertThat(Double.parseDouble(desk.column("out.csv", "y score").get(650)))
                .isGreaterThan(3)
                .isGreaterThan(calm);
    }

    @Test
    void seedChangesTheScoresAndRepeatsThem() {
        write("in.csv", "t,x", 700, row -> row + "," + wave(row));
        String detect = "detect in.csv --train-rows 600 --seed ";

        assertThat(column(detect + 7, "Anomaly score"))
                .isEqualTo(column(detect + 7, "Anomaly score"))
                .isNotEqualTo(column(detect + 8, "Anomaly score"));
    }

    @Test
    void methodChoosesBetweenThePapersTwo() {
        write("in.csv", "t,x", 300, row -> row + "," + wave(row));
        String fit = "fit in.csv --estimator published --model m.model --summary s.csv --method ";

        desk.run(fit + "arnoldi").succeeds();
        assertThat(desk.read("s.csv")).contains("Arnoldi").doesNotContain("Shift-invert");
        desk.run(fit + "shift-invert").succeeds();
        assertThat(desk.read("s.csv")).contains("Shift-invert Arnoldi");
    }

    @Test
    void abnormalNamesTheLabelAndCurvesHoldEveryThreshold() {
        desk.write("s.csv", "s,state\n0.1,red\n0.4,red\n0.35,blue\n0.8,blue\n");
        String evaluate = "evaluate s.csv --score s --label state --buffer 0 --curves c.csv --abnormal ";

        assertThat(desk.run(evaluate + "red").succeeds().out()).contains("\nAUC-ROC,0.25\n");
        assertThat(desk.run(evaluate + "blue").succeeds().out()).contains("\nAUC-ROC,0.75\n");
        assertThat(desk.column("c.csv", "Recall")).containsSequence("0.5", "0.5", "1.0", "1.0");
        assertThat(desk.column("c.csv", "False positive rate")).containsSequence("0.0", "0.5", "0.5", "1.0");
    }

    @Test
    void accuracyShowsThatAWaveIsForecastBetterThanByItsLastValue() {
        write("in.csv", "t,x", 400, row -> row + "," + wave(row));

        desk.run("forecast in.csv --horizon 5 --accuracy a.csv").succeeds();

        assertThat(desk.column("a.csv", "Signal")).containsExactly("x");
        assertThat(Double.parseDouble(desk.column("a.csv", "Held-out error").get(0)))
                .isCloseTo(0.02, within(0.015));
        assertThat(Double.parseDouble(desk.column("a.csv", "Last value error").get(0)))
                .isGreaterThan(0.3);
    }

    @Test
    void quietShowsNoProgress() {
        write("in.csv", "t,x", 300, row -> row + "," + wave(row));

        assertThat(errorsOfSlowRun("--threads=1")).containsPattern("\\d+% ");
        assertThat(errorsOfSlowRun("--quiet")).doesNotContainPattern("\\d+% ");
    }

    /** Every look at the clock finds it a minute later. */
    private String errorsOfSlowRun(String option) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(new ByteArrayOutputStream(), err, UTF_8, false);
        AtomicLong clock = new AtomicLong();
        Host host = new Host(terminal, () -> clock.addAndGet(TimeUnit.MINUTES.toNanos(1)));
        String[] arguments = {"detect", desk.folder().resolve("in.csv").toString(), option};
        assertThat(Krylov.run(arguments, terminal, host)).isZero();
        host.finish();
        return err.toString(UTF_8);
    }
}
