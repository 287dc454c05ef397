package org.krylov.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.task.Runs;

@ParameterizedClass
@EnumSource(Runs.class)
class DamageTest {
    @Parameter
    Runs runs;

    @TempDir
    Path folder;

    private byte[] model;

    @BeforeEach
    void learn() throws IOException {
        model = Sample.model(runs, folder);
    }

    private Path file(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("tried.model"), bytes);
    }

    private AbstractThrowableAssert<?, ?> refusal(byte[] bytes) {
        return assertThatThrownBy(() -> Model.open(file(bytes), Monitor.SILENT).close())
                .isInstanceOf(InputException.class);
    }

    private double[] scores(byte[] bytes) throws IOException {
        return new Runs.Learnt(file(bytes), null, "").score(Sample.later()).scores();
    }

    /** The first and last bytes, where the frame is, and some of those between. */
    private static int[] places(byte[] bytes) {
        return IntStream.concat(
                        IntStream.concat(IntStream.range(0, 200), IntStream.range(bytes.length - 80, bytes.length)),
                        new Random(1).ints(60, 0, bytes.length))
                .toArray();
    }

    private static byte[] zipped(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("content.xml"));
            zip.write(new byte[100]);
            zip.putNextEntry(new ZipEntry("filestores/0/model"));
            zip.write(content);
        }
        return bytes.toByteArray();
    }

    @Test
    void aFileThatIsCutAnywhereIsCalledCutShort() throws IOException {
        for (int length : places(model)) {
            refusal(Arrays.copyOf(model, length)).hasMessageContaining("cut short");
        }
        byte[] zip = zipped(model);
        new Random(2).ints(20, 4, zip.length).forEach(length -> refusal(Arrays.copyOf(zip, length))
                .hasMessageContaining("cut short"));
    }

    @Test
    void anyChangedBitIsCalledDamage() {
        for (int place : places(model)) {
            byte[] changed = model.clone();
            changed[place] ^= (byte) (1 << place % Byte.SIZE);
            refusal(changed).hasMessageContaining("damaged");
        }
        refusal(Arrays.copyOf(model, model.length + 1)).hasMessageContaining("damaged");
    }

    @Test
    void aLaterVersionIsCalledSo() {
        System.arraycopy(Format.preamble(Format.VERSION + 1), 0, model, 0, Format.PREAMBLE_BYTES);
        refusal(model)
                .hasMessageStartingWith(
                        "The model file is from a later version: it has format version " + (Format.VERSION + 1));
    }

    @Test
    void otherFilesAreNoModels() throws IOException {
        ByteArrayOutputStream serialised = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(serialised)) {
            out.writeObject(model);
        }
        for (byte[] other : new byte[][] {"time,x\n1,2\n".getBytes(), serialised.toByteArray(), zipped(new byte[50])}) {
            refusal(other).hasMessageStartingWith("The file is not a Krylov model");
        }
    }

    @Test
    void aZipOfTheModelGivesItsScoresOrIsRefused() throws IOException {
        double[] expected = scores(model);
        byte[] zip = zipped(model);
        assertThat(scores(zip)).isEqualTo(expected);
        for (int place : places(zip)) {
            byte[] changed = zip.clone();
            changed[place] ^= (byte) (1 << place % Byte.SIZE);
            try {
                assertThat(scores(changed)).isEqualTo(expected);
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageFindingMatch("damaged|cut short");
            }
        }
    }

    @Test
    void forgedContentIsRefusedOrScoredInASmallHeap() throws IOException, InterruptedException {
        Path output = folder.resolve("output.txt");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Mutations.class.getName(),
                        file(model).toString(),
                        System.getProperty("krylov.mutations", "500"))
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES))
                    .as("The trials end")
                    .isTrue();
        } finally {
            process.destroy();
        }
        assertThat(Files.readString(output)).as("Refused and scored").matches("(?s)(.*\\n)?\\d{3,} \\d{2,}");
    }
}
