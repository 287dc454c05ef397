package org.krylov.knime.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.krylov.page.Figure;
import org.krylov.run.Monitor;
import org.krylov.settings.EventSettings;
import org.krylov.settings.ScoredSettings;
import org.krylov.table.Column;
import org.krylov.table.ColumnType;
import org.krylov.table.ListTable;
import org.krylov.task.Report;

/** From a scored table to the pixels. The pictures are left in target/images, to be looked at. */
class FigureImageTest {
    private static final LocalDateTime START = LocalDateTime.of(2025, 3, 1, 0, 0);
    private static final EventSettings DESCRIBED =
            new EventSettings(OptionalInt.empty(), 1, OptionalInt.empty(), OptionalDouble.empty(), true, true);
    private static final int SIGNAL = 0x2263ad;
    private static final int FLAGGED = 0xd92d20;

    @Test
    void showsTheTopEventInItsBandWithItsSentence() throws IOException {
        Figure figure = figure("Flow", 2_000, row -> row == 1_200 ? 9 : wave(row), row -> row == 1_200 ? 8 : 1);
        BufferedImage image = draw("event", figure);

        assertThat(figure.title()).isEqualTo("Event 1 of 1 · spike");
        assertThat(figure.caption()).startsWith("Flow ").contains("9");
        assertThat(figure.charts().get(0).curves().get(0).sides().get(1)[150]).isEqualTo(wave(1_200) + 0.3);
        assertThat(places(image, FLAGGED, 0.18, 0.6)).isNotEmpty().allMatch(place -> Math.abs(place - 0.53) < 0.03);
    }

    @Test
    void losesNoSpikeAmongManyRows() throws IOException {
        Figure figure = figure("Flow", 100_000, row -> row == 75_001 ? 50 : wave(row), row -> 1);

        assertThat(figure.title()).isEqualTo("No events");
        assertThat(figure.times().length).isLessThan(10_000);
        assertThat(places(draw("no-events", figure), SIGNAL, 0.25, 0.4))
                .isNotEmpty()
                .allSatisfy(place -> assertThat(place).isCloseTo(0.76, within(0.02)));
    }

    /** Each name gives the picture that a plain name gives, but for the lines of text. */
    @ParameterizedTest
    @ValueSource(strings = {"<html><script>\n=1+1", "$\\frac{1}{0}$"})
    void namesStayText(String name) throws IOException {
        IntToDoubleFunction score = row -> row == 50 ? 8 : 1;
        Figure figure = figure(name, 100, row -> row == 50 ? 9 : wave(row), score);
        BufferedImage image = draw("name", figure);
        BufferedImage plain = draw("plain", figure("Flow", 100, row -> row == 50 ? 9 : wave(row), score));

        assertThat(figure.charts().get(0).name()).isEqualTo(name);
        assertThat(pixels(image, 0.25, 1)).isEqualTo(pixels(plain, 0.25, 1));
        assertThat(pixels(image, 0, 0.25)).isNotEqualTo(pixels(plain, 0, 0.25));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-300, 1.7e308})
    void drawsValuesOfAnySize(double size) throws IOException {
        for (int rows : List.of(1, 40)) {
            Figure figure = figure("x", rows, row -> row % 2 == 0 ? size : -size, row -> size);

            assertThat(places(draw("size", figure), size > 3 ? FLAGGED : SIGNAL, 0.2, 0.7))
                    .isNotEmpty();
        }
    }

    private static double wave(int row) {
        return Math.sin(row * Math.PI / 12);
    }

    private static Figure figure(String signal, int rows, IntToDoubleFunction value, IntToDoubleFunction score) {
        List<String> numbers = List.of(
                signal,
                "Anomaly score",
                "Anomaly threshold",
                signal + " expected",
                signal + " lower",
                signal + " upper");
        ListTable table = new ListTable(Stream.concat(
                        Stream.of(new Column("Time", ColumnType.DATE_TIME)),
                        numbers.stream().map(name -> new Column(name, ColumnType.NUMBER)))
                .toList());
        for (int row = 0; row < rows; row++) {
            double expected = wave(row);
            table.add(
                    START.plusHours(row),
                    value.applyAsDouble(row),
                    score.applyAsDouble(row),
                    3.0,
                    expected,
                    expected - 0.3,
                    expected + 0.3);
        }
        try (Report.Result report = Report.run(table, ScoredSettings.AUTOMATIC, DESCRIBED, "", Monitor.SILENT)) {
            return report.figure();
        }
    }

    private static BufferedImage draw(String name, Figure figure) throws IOException {
        byte[] png = FigureImage.png(figure);
        Files.write(Files.createDirectories(Path.of("target/images")).resolve(name + ".png"), png);
        return ImageIO.read(new ByteArrayInputStream(png));
    }

    /** Between two heights, from 0 at the top to 1. */
    private static int[] pixels(BufferedImage image, double top, double bottom) {
        int first = (int) (top * image.getHeight());
        int rows = (int) (bottom * image.getHeight()) - first;
        return image.getRGB(0, first, image.getWidth(), rows, null, 0, image.getWidth());
    }

    /** Where a colour is found between two heights, from 0 at the left to 1. */
    private static List<Double> places(BufferedImage image, int colour, double top, double bottom) {
        int[] pixels = pixels(image, top, bottom);
        return IntStream.range(0, pixels.length)
                .filter(at -> (pixels[at] & 0xffffff) == colour)
                .mapToObj(at -> (double) (at % image.getWidth()) / image.getWidth())
                .distinct()
                .toList();
    }
}
