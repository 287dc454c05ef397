package org.krylov.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.krylov.series.Series;
import org.krylov.settings.NormalData;
import org.krylov.settings.Reference;

/** The commands on small simulated inputs, and the peers that are written here. */
class BenchmarksTest {
    @TempDir
    Path folder;

    private record Printed(int status, String out, String err) {
        /** The cells after the title, in the last row that has it. */
        List<String> row(String title) {
            String line = out.lines()
                    .filter(each -> each.startsWith("| " + title + " |"))
                    .reduce((earlier, later) -> later)
                    .orElseThrow();
            return Stream.of(line.split("\\|")).skip(2).map(String::strip).toList();
        }

        double number(String title, int column) {
            return Double.parseDouble(row(title).get(column).replaceFirst("%.*", ""));
        }
    }

    @Test
    void everyDetectorFindsABlatantAnomalyAndTheMeanIsOverSeries() throws IOException {
        write("001_Plain_id_1_Test_tr_400_1st_700.csv", "Data,Label", 900, 700, 739, 700);
        write("002_Mislabelled_id_1_Test_tr_400_1st_700.csv", "Data,Label", 900, 500, 539, 700);

        Printed printed = run("detection", folder.toString());

        for (Detector detector : Detector.ALL) {
            double plain = printed.number("Plain (1)", Detector.ALL.indexOf(detector));
            double mislabelled = printed.number("Mislabelled (1)", Detector.ALL.indexOf(detector));
            assertThat(plain).as("%s", detector).isGreaterThan(2 * mislabelled);
            assertThat(printed.number(detector.toString(), 0)).isCloseTo((plain + mislabelled) / 2, within(0.0011));
        }
    }

    @Test
    void flagsAreJudgedAfterTheTrainingRowsAsRowsAndAsEvents() {
        double[] scores = new double[200];
        boolean[] labels = new boolean[200];
        // In training; one alarm of two flags, five rows before a fault; a fault half found; a false alarm.
        IntStream.of(3, 34, 45, 100, 101, 113).forEach(row -> scores[row] = 4);
        Arrays.fill(labels, 50, 52, true);
        Arrays.fill(labels, 100, 104, true);
        Arrays.fill(labels, 180, 184, true);

        Flags flags = new Flags(scores, labels, 20);

        assertThat(flags.alarms())
                .containsExactly(new Flags.Run(34, 45), new Flags.Run(100, 101), new Flags.Run(113, 113));
        assertThat(flags.falseShare()).isEqualTo(3.0 / 170);
        assertThat(flags.rowF1()).isCloseTo(2 * 0.4 * 0.2 / (0.4 + 0.2), within(1e-12));
        assertThat(flags.eventF1()).isCloseTo(2.0 / 3, within(1e-12));
    }

    @Test
    void blameIsCountedAgainstTheListBesideTheFolder() throws IOException {
        Path pumps = Files.createDirectory(folder.resolve("pumps"));
        Random random = new Random(1);
        Stream<String> rows = IntStream.range(0, 900)
                .mapToObj(row ->
                        random.nextGaussian() + "," + (random.nextGaussian() + (row == 600 || row == 800 ? 30 : 0))
                                + (row == 600 || row == 800 ? ",1" : ",0"));
        Files.write(
                pumps.resolve("001_Pumps_id_7_Test_tr_400_1st_600.csv"),
                Stream.concat(Stream.of("a,b,Label"), rows).toList());
        Files.writeString(
                folder.resolve("pumps-faults.csv"),
                "Series,First row,Last row,Signals at fault\n7,600,600,b\n7,800,800,a\n8,800,800,b\n");

        assertThat(run("detection", "--detectors=default", pumps.toString()).out())
                .containsOnlyOnce("| 1 of 2 |");
    }

    @Test
    void aFolderThatCannotBeJudgedIsRefusedInWords() throws IOException {
        assertThat(run("detection", folder.toString()).err()).contains("holds no CSV file");
        write("pump.csv", "Data,Label", 100, 50, 60, 50);

        Printed printed = run("detection", folder.toString());

        assertThat(printed.status()).isEqualTo(2);
        assertThat(printed.err()).contains("does not say how many rows to train on");
    }

    @Test
    void falseAlarmsAreCountedAtTheRateAskedFor() {
        Printed printed = run(
                "false-alarms",
                "--detectors=published",
                "--train-rows=400,0",
                "--fresh-rows=2000",
                "--seeds=2",
                "--false-alarm-rate=0.3");

        assertThat(printed.number("White noise", 2)).as("Live").isBetween(15.0, 45.0);
        assertThat(printed.number("White noise", 3)).as("None known").isBetween(15.0, 45.0);
        assertThat(run("false-alarms", "--detectors=control-chart").status()).isEqualTo(2);
    }

    @Test
    void convergenceIsPrintedAndPlotted() throws IOException {
        Path plot = folder.resolve("new/plot.png");

        Printed printed = run("convergence", "--series=3", "--plot", plot.toString());

        assertThat(printed.number("Linear", 2)).isLessThan(printed.number("Linear", 1));
        assertThat(ImageIO.read(plot.toFile()).getWidth()).isGreaterThan(1_000);
    }

    @Test
    void abnormalBeatsAreJudgedOnTheirOwnRows() throws IOException {
        for (Heartbeats record : Heartbeats.RECORDS) {
            Heartbeats.Range range = record.abnormal().get(0);
            write(record.file(), "lead1,Label", 11_200, range.first(), range.last(), range.first());
        }

        Printed printed = run(
                "ecg",
                folder.toString(),
                "--detectors=published,ar",
                "--plot",
                folder.resolve("ecg.png").toString());

        // The last table has the share of the abnormal rows that is found.
        assertThat(printed.number("Published, abnormality", 0)).isGreaterThan(0.9);
        assertThat(printed.number("AR(p)", 1)).isGreaterThan(0.8);
        // Of the last record's two beats, only the first was disturbed.
        assertThat(printed.number("Published, abnormality", 2)).isCloseTo(0.5, within(0.05));
    }

    @Test
    void theControlChartAlarmsOutsideTwoDeviationsOfAllRowsSoFar() {
        double[] values = {1, -1, 1, -1, 1, -1, 1, -1, 2, Double.NaN, 9};

        assertThat(ControlChart.alarms(Series.of(values, new double[values.length]))
                        .live())
                .containsExactly(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.5);
    }

    @Test
    void theAutoregressionPredictsALinearRecurrenceExactly() {
        double[] values =
                IntStream.range(0, 300).mapToDouble(row -> Math.sin(0.3 * row)).toArray();
        values[299] += 2;

        double[] errors = Predictors.autoregression(values, 100, 2);

        assertThat(Arrays.stream(errors, 2, 299)).allMatch(error -> error < 1e-10);
        assertThat(errors[299]).isCloseTo(2, within(1e-10));
    }

    @Test
    void theSpeedRatioIsThePeersTimeOverOursAndTwoThreadsAgree() {
        Printed printed =
                run("speed --parts=scoring,threads --rows=2000 --train-rows=200 --group-rows=100 --groups=10 --rounds=1"
                        .split(" "));

        double ratio = printed.number("2,000 rows, scoring alone", 1) / printed.number("2,000 rows, scoring alone", 0);
        assertThat(printed.number("2,000 rows, scoring alone", 2)).isCloseTo(ratio, within(0.06 + 0.02 * ratio));
        assertThat(printed.row("10 groups of 100 rows, fit on 50")).endsWith("identical");
        assertThat(printed.status()).isZero();
    }

    @Test
    void theChecksumSeesOneChangedValue() {
        Fleet fleet = Fleet.of(1, 400, 1);
        long before = Tasks.detect(fleet, new NormalData.FirstRows(200), Reference.TABLE, 1);
        fleet.machines().get(0).channel(0)[300] += 1;

        assertThat(Tasks.detect(fleet, new NormalData.FirstRows(200), Reference.TABLE, 1))
                .isNotEqualTo(before);
    }

    /** A noisy cycle with the rows {@code first..last} labelled, and as many from {@code disturbed} on made wild. */
    private void write(String name, String header, int rows, int first, int last, int disturbed) throws IOException {
        Random random = new Random(1);
        Stream<String> lines = IntStream.range(0, rows).mapToObj(row -> {
            double noise = row >= disturbed && row <= disturbed + last - first ? 4 : 0.05;
            return Math.sin(2 * Math.PI * row / 20)
                    + noise * random.nextGaussian()
                    + (row >= first && row <= last ? ",1" : ",0");
        });
        Files.write(
                folder.resolve(name), Stream.concat(Stream.of(header), lines).toList());
    }

    private static Printed run(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Benchmarks.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(arguments);
        return new Printed(status, out.toString(), err.toString());
    }
}
