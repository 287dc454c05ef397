package org.krylov.tests.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.krylov.tests.harness.InKnime;
import org.krylov.tests.harness.Knime;
import org.krylov.tests.harness.Node;
import org.krylov.tests.harness.NodeType;
import org.krylov.tests.harness.Sheets;
import org.krylov.tests.harness.Workflow;

/** The image port. What the pictures show is tested without KNIME, in the plugin. */
@ExtendWith(InKnime.class)
class ImageTest {
    /** The colour is that of flagged rows, or of the forecast's line. */
    @ParameterizedTest
    @CsvSource({"DETECTOR, 3, 0xd92d20", "VIEW, 1, 0xd92d20", "FORECASTER, 4, 0xb8480f"})
    void isAddedLastAndSavedWithItsPicture(NodeType type, int port, int colour, Knime knime) throws Exception {
        Path folder;
        byte[] png;
        try (Workflow workflow = knime.create("Images")) {
            Node.Port table = workflow.read("flow.csv", Sheets.plain()).out(1);
            Node node = workflow.add(
                    type,
                    type == NodeType.VIEW
                            ? workflow.add(NodeType.DETECTOR, table).out(1)
                            : table);
            assertThatThrownBy(() -> node.image(port)).hasStackTraceContaining("IndexOutOfBounds");

            png = node.withImagePort().run().image(port);
            workflow.save();
            folder = workflow.folder();
        }
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        assertThat(Arrays.stream(pixels)
                        .filter(pixel -> (pixel & 0xffffff) == colour)
                        .count())
                .isGreaterThan(200);

        try (Workflow workflow = knime.open(folder)) {
            Node node = workflow.first(type);
            assertThat(node.image(port)).isEqualTo(png);
            assertThat(node.reset().run().image(port)).isEqualTo(png);
        }
    }

    @Test
    void anEmptyTableGivesAPictureToo(Workflow workflow) throws Exception {
        Node detector =
                workflow.add(NodeType.DETECTOR, workflow.source(Sheets.plain().head(0)));

        byte[] png = detector.withImagePort().run().image(3);

        assertThat(ImageIO.read(new ByteArrayInputStream(png)).getWidth()).isEqualTo(1_800);
    }
}
