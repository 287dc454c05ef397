package org.krylov.knime.image;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.krylov.page.Figure;

/**
 * Lays out a figure: title, caption, and the charts one below the other. Users' text is drawn here, and never handed to
 * the chart library, which would read some of it as a formula.
 */
public final class FigureImage {
    private static final int WIDTH = 900;
    private static final int MARGIN = 16;
    private static final int TITLE_HEIGHT = 42;
    private static final int LINE_HEIGHT = 20;
    private static final int MOST_LINES = 5;
    private static final int NAME_HEIGHT = 22;
    private static final int AXIS_HEIGHT = 20;
    private static final int FIRST_CHART_HEIGHT = 230;
    private static final int CHART_HEIGHT = 110;

    /** Pixels for each unit above, so that the picture is sharp in print. */
    private static final int DENSITY = 2;

    private static final Color INK = new Color(0x1d2430);
    private static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 17);
    private static final Font CAPTION = new Font(Font.SANS_SERIF, Font.PLAIN, 14);
    private static final Font NAME = new Font(Font.SANS_SERIF, Font.BOLD, 12);

    private FigureImage() {}

    public static byte[] png(Figure figure) throws IOException {
        List<String> caption = TextLines.wrap(figure.caption(), CAPTION, WIDTH - 2 * MARGIN, MOST_LINES);
        int height = TITLE_HEIGHT + LINE_HEIGHT * caption.size() + MARGIN / 2;
        for (int chart = 0; chart < figure.charts().size(); chart++) {
            height += NAME_HEIGHT + height(figure, chart);
        }
        BufferedImage image = new BufferedImage(DENSITY * WIDTH, DENSITY * height, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        try {
            canvas.scale(DENSITY, DENSITY);
            canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            canvas.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            canvas.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
            canvas.setColor(Color.WHITE);
            canvas.fillRect(0, 0, WIDTH, height);
            draw(figure, caption, canvas);
        } finally {
            canvas.dispose();
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", out);
        }
        return png.toByteArray();
    }

    private static void draw(Figure figure, List<String> caption, Graphics2D canvas) {
        write(figure.title(), TITLE, WIDTH - 2 * MARGIN, 30, canvas);
        canvas.translate(0, TITLE_HEIGHT);
        for (String line : caption) {
            write(line, CAPTION, WIDTH, 10, canvas);
            canvas.translate(0, LINE_HEIGHT);
        }
        for (int index = 0; index < figure.charts().size(); index++) {
            Figure.Chart chart = figure.charts().get(index);
            ChartDrawing drawing = new ChartDrawing(figure, chart);
            write(chart.name(), NAME, WIDTH / 2, NAME_HEIGHT - 4, canvas);
            drawing.drawKey(canvas, WIDTH - MARGIN, NAME_HEIGHT - 4);
            canvas.translate(0, NAME_HEIGHT);
            drawing.draw(canvas, WIDTH - MARGIN / 2, height(figure, index), isLast(figure, index));
            canvas.translate(0, height(figure, index));
        }
    }

    private static int height(Figure figure, int chart) {
        return (chart == 0 ? FIRST_CHART_HEIGHT : CHART_HEIGHT) + (isLast(figure, chart) ? AXIS_HEIGHT : 0);
    }

    private static boolean isLast(Figure figure, int chart) {
        return chart == figure.charts().size() - 1;
    }

    private static void write(String text, Font font, int width, int baseline, Graphics2D canvas) {
        canvas.setColor(INK);
        canvas.setFont(font);
        TextLines.wrap(text, font, width, 1).forEach(line -> canvas.drawString(line, MARGIN, baseline));
    }
}
