package org.krylov.benchmarks;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.data.Range;
import org.jfree.data.general.DatasetUtils;
import org.jfree.data.xy.DefaultXYDataset;

/** A grid of line charts in one PNG file. All panels hold the same lines, so they share a legend. */
final class Figure {
    private static final int COLUMNS = 3;
    private static final int WIDTH = 420;
    private static final int HEIGHT = 330;
    private static final int LEGEND_HEIGHT = 40;
    private static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 13);

    /** Colours that stay apart for colour-blind readers. */
    private static final int[] COLOURS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0x000000};

    private final List<JFreeChart> panels = new ArrayList<>();

    record Line(String name, int colour, boolean dashed, double[] x, double[] y) {}

    void add(String title, String xLabel, String yLabel, boolean logarithmic, List<Line> lines) {
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setLegendLine(new Line2D.Double(-14, 0, 14, 0));
        for (Line line : lines) {
            int index = data.getSeriesCount();
            data.addSeries(line.name(), new double[][] {line.x(), logarithmic ? exponents(line.y()) : line.y()});
            renderer.setSeriesPaint(index, new Color(COLOURS[line.colour()]));
            float[] dashes = line.dashed() ? new float[] {6, 4} : null;
            renderer.setSeriesStroke(
                    index, new BasicStroke(1.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        }
        NumberAxis across = new NumberAxis(xLabel);
        across.setAutoRangeIncludesZero(false);
        XYPlot plot =
                new XYPlot(data, across, logarithmic ? powersOfTen(yLabel, data) : new NumberAxis(yLabel), renderer);
        JFreeChart chart = new JFreeChart(title, TITLE, plot, false);
        chart.setBackgroundPaint(Color.WHITE);
        panels.add(chart);
    }

    private static double[] exponents(double[] values) {
        return Arrays.stream(values)
                .map(value -> value > 0 ? Math.log10(value) : Double.NaN)
                .toArray();
    }

    /** The library's own logarithmic axes label every decade, of which a panel may span a hundred. */
    private static NumberAxis powersOfTen(String label, DefaultXYDataset exponents) {
        NumberAxis axis = new NumberAxis(label);
        Range range = Objects.requireNonNullElse(DatasetUtils.findRangeBounds(exponents), new Range(0, 0));
        axis.setRange(Math.floor(range.getLowerBound()), Math.floor(range.getUpperBound()) + 1);
        axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        axis.setNumberFormatOverride(new DecimalFormat("'1e'0;'1e-'0", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        return axis;
    }

    void write(Path file) throws IOException {
        int height = (panels.size() + COLUMNS - 1) / COLUMNS * HEIGHT;
        BufferedImage image = new BufferedImage(COLUMNS * WIDTH, height + LEGEND_HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.setColor(Color.WHITE);
        canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
        for (int i = 0; i < panels.size(); i++) {
            panels.get(i).draw(canvas, new Rectangle(i % COLUMNS * WIDTH, i / COLUMNS * HEIGHT, WIDTH, HEIGHT));
        }
        LegendTitle legend = new LegendTitle(panels.get(0).getPlot());
        legend.arrange(canvas);
        legend.draw(canvas, new Rectangle(40, height + 10, image.getWidth() - 40, LEGEND_HEIGHT - 10));
        canvas.dispose();
        Files.createDirectories(file.toAbsolutePath().getParent());
        ImageIO.write(image, "png", file.toFile());
    }
}
