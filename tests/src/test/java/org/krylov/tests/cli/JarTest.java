package org.krylov.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.condition.OS.WINDOWS;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.io.TempDir;
import org.krylov.tests.Project;
import org.krylov.tests.Shell;
import org.krylov.tests.Shell.Result;

/** The built jar in its own process, copied away from the project. */
class JarTest {
    private static final String CHEAP = " --estimator published --dimension 2 --samples 5 --window 1";

    @TempDir
    Path folder;

    private void copySamples(String... names) throws IOException {
        for (String name : names) {
            Files.copy(Project.path("workflows/data/" + name), folder.resolve(name));
        }
    }

    /** Interleaved groups of noise, of which the last row is a spike. */
    private void writeNoise(int groups, int rows) throws IOException {
        writeNoise(groups, rows, "M");
    }

    private void writeNoise(int groups, int rows, String groupPrefix) throws IOException {
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(folder.resolve("noise.csv"))) {
            out.write("t,machine,x\n");
            for (int row = 0; row < rows; row++) {
                out.write(row / groups + "," + groupPrefix + row % groups + ","
                        + (row == rows - 1 ? 9_999 : random.nextInt(100)) + "\n");
            }
        }
    }

    /** Every planted anomaly of the sample must overlap one of as many top events, in its group. */
    private void assertFindsThePlanted(String sample, Shell shell) throws IOException {
        List<String[]> planted = Files.readAllLines(Project.path("workflows/data/planted.csv")).stream()
                .map(line -> line.split(","))
                .filter(cells -> cells[0].equals(sample))
                .toList();
        List<String> lines = shell.read("events.csv").lines().toList();
        int start = Arrays.asList(lines.get(0).split(",")).indexOf("Start");
        assertThat(planted).isNotEmpty().allSatisfy(anomaly -> assertThat(
                        lines.stream().skip(1).limit(planted.size()))
                .anyMatch(line -> line.startsWith(anomaly[1])
                        && !time(line.split(",")[start]).isAfter(time(anomaly[3]))
                        && !time(line.split(",")[start + 1]).isBefore(time(anomaly[2]))));
    }

    private static LocalDateTime time(String text) {
        return LocalDateTime.parse(text.replace(' ', 'T'));
    }

    @Test
    void detectsAndEvaluatesInAnyLocale() throws Exception {
        copySamples("pump.csv");
        Shell shell = Shell.withJar(folder, "-Duser.language=tr", "-Duser.country=TR", "-Dfile.encoding=ISO-8859-9");
        Result detected = shell.run(
                        "detect pump.csv -q --train-rows 2016 --out scores.csv --events events.csv --report page.html")
                .succeeds();
        assertThat(detected.err()).isEmpty();
        assertThat(detected.out()).startsWith("Scored 3,024 rows of 'Flow', 'Pressure', 'Vibration'");
        assertFindsThePlanted("pump.csv", shell);
        assertThat(shell.read("page.html")).contains("uPlot", "Vibration");

        String metrics =
                shell.run("evaluate scores.csv --label Condition").succeeds().out();
        assertThat(metrics)
                .startsWith("Metric,Value\n")
                .containsPattern("\nAUC-ROC,(0\\.9|1\\.0)")
                .contains("\nVUS-PR,");
    }

    @Test
    void fitsAndThenScoresStandardInput() throws Exception {
        copySamples("compressor-history.csv");
        Shell shell = Shell.withJar(folder);
        shell.run("fit compressor-history.csv --model compressor.model").succeeds();
        Process scoring = shell.start("score - --model compressor.model --out - --events events.csv");
        try (OutputStream in = scoring.getOutputStream()) {
            Files.copy(Project.path("workflows/data/compressor-new.csv"), in);
        }
        assertThat(shell.await(scoring).succeeds().out())
                .startsWith("Time,Pressure,Current,Anomaly score,Anomaly threshold,Is anomaly,Main contributor\n")
                .hasLineCount(1_441);
        assertFindsThePlanted("compressor-new.csv", shell);
    }

    @Test
    void forecastsToStandardOutputInUtf8() throws Exception {
        List<String> lines =
                Files.readAllLines(Project.path("workflows/data/demand.csv")).subList(1, 401);
        Files.writeString(
                folder.resolve("demand.csv"),
                "Time,Température °C\n" + String.join("\n", lines),
                StandardCharsets.UTF_16);
        assertThat(Shell.withJar(folder, "-Dfile.encoding=US-ASCII")
                        .run("forecast demand.csv --horizon 3")
                        .succeeds()
                        .out())
                .startsWith("Time,Step,Température °C forecast,")
                .contains("\n2025-03-19 16:00:00,1,")
                .hasLineCount(4);
    }

    @Test
    void refusesWithStatus2AndOneLine() throws Exception {
        Result result = Shell.withJar(folder).run("detect absent.csv");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).startsWith("Error: ").contains("absent.csv").hasLineCount(1);
    }

    @Test
    void scoresATableThatIsLargerThanItsHeap() throws Exception {
        String machine = "Machine ".repeat(10) + "M";
        writeNoise(1_000, 1_200_000, machine);
        assertThat(Files.size(folder.resolve("noise.csv"))).isGreaterThan(96 << 20);
        Shell shell = Shell.withJar(folder, "-Xmx96m");
        shell.run("detect noise.csv --group machine --train-rows 500 --out scores.csv --top 1 --events events.csv"
                        + CHEAP)
                .succeeds();
        try (Stream<String> lines = Files.lines(folder.resolve("scores.csv"))) {
            assertThat(lines.skip(1_200_000))
                    .singleElement()
                    .asString()
                    .startsWith("1199," + machine + "999,9999,")
                    .contains(",true,");
        }
    }

    @Test
    void fitsAndScoresAModelThatIsLargerThanItsHeap() throws Exception {
        writeNoise(170, 170 * 420);
        Shell shell = Shell.withJar(folder, "-Xmx48m");
        shell.run(
                        "fit noise.csv --group machine --model fleet.model --threads 1 --estimator published --dimension 1 --samples 100 --window 200")
                .succeeds();
        assertThat(Files.size(folder.resolve("fleet.model"))).isGreaterThan(48 << 20);
        assertThat(shell.run("score noise.csv --model fleet.model --threads 2")
                        .succeeds()
                        .err())
                .doesNotContain("no score");
    }

    @Test
    @DisabledOnOs(value = WINDOWS, disabledReason = "A process cannot be asked to stop there")
    void stoppingInMidWriteLeavesTheEarlierOutputAndNoDraft() throws Exception {
        writeNoise(1, 600_000);
        Files.writeString(folder.resolve("scores.csv"), "earlier");
        Shell shell = Shell.withJar(folder);
        Process process = shell.start("detect noise.csv -q --train-rows 500 --out scores.csv" + CHEAP);
        while (process.isAlive()
                && Stream.of(folder.toFile().listFiles())
                        .noneMatch(file -> file.getName().endsWith(".part") && file.length() > 0)) {
            Thread.sleep(5);
        }
        process.destroy();
        Result result = shell.await(process);
        assertThat(result.status()).isNotZero();
        assertThat(result.err()).contains("Cancelled. No file was changed.");
        assertThat(shell.read("scores.csv")).isEqualTo("earlier");
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("copy.jar", "noise.csv", "scores.csv", "stdout", "stderr");
    }

    @Test
    @DisabledOnOs(value = WINDOWS, disabledReason = "The launcher is a shell script")
    void theLauncherRunsFromAnyFolderAndThroughALink() throws Exception {
        Project.built("cli/target/krylov.jar");
        Path link = Files.createSymbolicLink(folder.resolve("linked"), Project.path("krylov"));
        assertThat(new Shell(folder, List.of(link.toString()))
                        .run("--version")
                        .succeeds()
                        .out())
                .matches("krylov \\d+\\.\\d+\\.\\d+(-SNAPSHOT)?\\s*");
    }

    @Test
    void carriesTheNoticeAndLicenceOfAllThatItHolds() throws IOException {
        Map<String, String> libraries = Map.of(
                "org/krylov/", "Krylov",
                "org/ejml/", "EJML",
                "pabeles/", "EJML",
                "picocli/", "picocli",
                "de/siegmar/fastcsv/", "FastCSV",
                "com/fasterxml/jackson/core/", "Jackson Core",
                "org/dhatim/fastexcel/", "fastexcel-reader",
                "com/fasterxml/aalto/", "Aalto XML",
                "org/codehaus/stax2/", "Stax2 API",
                "org/apache/commons/", "Apache Commons");
        String notice = Files.readString(Project.path("NOTICE"));
        assertThat(notice).contains(libraries.values());
        try (JarFile jar = new JarFile(Project.built("cli/target/krylov.jar").toFile())) {
            List<String> entries = jar.stream().map(ZipEntry::getName).toList();
            assertThat(entries).filteredOn(name -> name.endsWith(".class")).allMatch(name -> libraries.keySet().stream()
                    .anyMatch(name::startsWith));
            assertThat(Pattern.compile("LICENSE|licenses/[\\w-]+\\.txt")
                            .matcher(notice)
                            .results()
                            .map(MatchResult::group))
                    .hasSizeGreaterThan(5)
                    .allMatch(name -> entries.contains("META-INF/" + name));
            assertThat(jar.getInputStream(jar.getEntry("META-INF/NOTICE"))).hasContent(notice);
        }
    }
}
