package org.krylov.knime.image;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.AxesChartStyler.TextAlignment;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.krylov.page.Figure;
import org.krylov.page.Figure.Curve;
import org.krylov.page.Figure.Look;

/** Draws one chart of a figure with XChart, in the colours of the view. */
final class ChartDrawing {
    private static final Color MUTED = new Color(0x566070);
    private static final Color GRID = new Color(0xe7eaee);
    private static final Color SHADE = new Color(0x45f5b52e, true);
    private static final Font LABELS = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
    private static final BasicStroke LINE = new BasicStroke(1.2f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    private static final int LABEL_WIDTH = 62;
    private static final int KEY_WIDTH = 18;

    /** XChart would write 1.2E7. */
    private static final double MILLION = 1e6;

    /** The distance between two values is still finite. */
    private static final double LARGEST = 1e300;

    /** An event or an interval of one row is this share of the width. */
    private static final double NARROWEST = 0.004;

    private final Figure figure;
    private final double[] times;
    private final List<Curve> curves;
    private final TimeTicks ticks;
    private final double lowest;
    private final double highest;
    private int seriesCount;

    ChartDrawing(Figure figure, Figure.Chart chart) {
        this.figure = figure;
        times = figure.times();
        ticks = new TimeTicks(figure);
        curves = chart.curves().stream()
                .filter(curve -> IntStream.range(0, times.length).anyMatch(row -> hasValue(curve, row)))
                .toList();
        DoubleSummaryStatistics range = curves.stream()
                .flatMap(curve -> curve.sides().stream())
                .flatMapToDouble(DoubleStream::of)
                .filter(Double::isFinite)
                .map(ChartDrawing::bounded)
                .summaryStatistics();
        double low = curves.isEmpty() ? 0 : range.getMin();
        double high = curves.isEmpty() ? 0 : range.getMax();
        double size = Math.max(Math.abs(low), Math.abs(high));
        double margin = high - low > 1e-12 * size ? (high - low) / 16 : size > 0 ? size / 100 : 1;
        lowest = low - margin;
        highest = high + margin;
    }

    /** The key ends at the given place, on the given baseline. */
    void drawKey(Graphics2D canvas, int right, int baseline) {
        canvas.setFont(LABELS);
        int end = right;
        for (Curve curve : curves) {
            if (curve.label().isEmpty()) {
                continue;
            }
            int start = end - canvas.getFontMetrics().stringWidth(curve.label());
            canvas.setColor(MUTED);
            canvas.drawString(curve.label(), start, baseline);
            canvas.setColor(colour(curve.look()));
            int left = start - KEY_WIDTH - 5;
            if (curve.look() == Look.FLAGGED) {
                canvas.fillOval(start - 11, baseline - 7, 6, 6);
            } else if (curve.sides().size() == 2) {
                canvas.fillRect(left, baseline - 9, KEY_WIDTH, 10);
            } else {
                canvas.setStroke(LINE);
                canvas.drawLine(left, baseline - 4, left + KEY_WIDTH, baseline - 4);
            }
            end = left - 12;
        }
    }

    void draw(Graphics2D canvas, int width, int height, boolean withTimes) {
        XYChart chart = new XYChart(width, height);
        style(chart.getStyler(), withTimes);
        // Gives the axes their range, also where nothing else is drawn.
        add(chart, new double[] {ticks.from(), ticks.to()}, new double[] {lowest, highest})
                .setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter);
        if (!figure.shaded().isEmpty()) {
            double[] ends = {figure.shaded().get(0), figure.shaded().get(1)};
            addArea(chart, ends, new double[] {lowest, lowest}, new double[] {highest, highest}, SHADE);
        }
        curves.forEach(curve -> addCurve(chart, curve));
        Graphics2D own = (Graphics2D) canvas.create();
        try {
            chart.paint(own, width, height);
        } finally {
            own.dispose();
        }
    }

    private void style(XYStyler style, boolean withTimes) {
        style.setLocale(Locale.ENGLISH)
                .setLegendVisible(false)
                .setChartTitleVisible(false)
                .setChartBackgroundColor(Color.WHITE)
                .setChartPadding(4)
                .setPlotBorderColor(GRID)
                .setPlotContentSize(1)
                .setMarkerSize(5)
                .setYAxisLeftWidthHint(LABEL_WIDTH);
        style.setAxisTitlesVisible(false)
                .setAxisTickLabelsFont(LABELS)
                .setAxisTickLabelsColor(MUTED)
                .setAxisTicksLineVisible(false)
                .setAxisTicksMarksVisible(false)
                .setPlotTicksMarksVisible(false)
                .setPlotGridLinesColor(GRID)
                .setPlotGridLinesStroke(LINE)
                .setPlotGridVerticalLinesVisible(false)
                .setYAxisTickMarkSpacingHint(28)
                .setXAxisTicksVisible(withTimes);
        style.setYAxisLabelAlignment(TextAlignment.Right);
        double size = Math.max(-lowest, highest);
        if (size >= MILLION && size < MILLION * MILLION) {
            DecimalFormat millions =
                    new DecimalFormat("#,##0.#########M", DecimalFormatSymbols.getInstance(Locale.ENGLISH));
            style.setYAxisTickLabelsFormattingFunction(value -> millions.format(value / MILLION));
        }
        ticks.style(style);
    }

    /** Each run of rows with values is drawn by itself, so that nothing bridges a gap. */
    private void addCurve(XYChart chart, Curve curve) {
        for (int first = 0, end = 0; first < times.length; first = end + 1) {
            end = first;
            while (end < times.length && hasValue(curve, end)) {
                end++;
            }
            if (end > first) {
                addRun(chart, curve, first, end);
            }
        }
    }

    private void addRun(XYChart chart, Curve curve, int first, int end) {
        double[] at = part(times, first, end);
        double[] values = part(curve.sides().get(0), first, end);
        Color colour = colour(curve.look());
        if (curve.sides().size() == 2) {
            addArea(chart, at, values, part(curve.sides().get(1), first, end), colour);
            return;
        }
        XYSeries line = add(chart, at, values);
        line.setLineColor(colour).setLineStyle(LINE);
        if (curve.look() == Look.FLAGGED || (at.length == 1 && curve.look() != Look.THRESHOLD)) {
            line.setMarker(SeriesMarkers.CIRCLE).setMarkerColor(colour);
        }
    }

    /** Its outline runs along the lower side and back along the upper one. */
    private void addArea(XYChart chart, double[] at, double[] lower, double[] upper, Color colour) {
        List<double[]> outline = new ArrayList<>();
        int last = at.length - 1;
        double wider = Math.max(0, NARROWEST * (ticks.to() - ticks.from()) - (at[last] - at[0])) / 2;
        outline.add(new double[] {at[0] - wider, lower[0]});
        IntStream.rangeClosed(0, last).forEach(row -> outline.add(new double[] {at[row], lower[row]}));
        outline.add(new double[] {at[last] + wider, lower[last]});
        outline.add(new double[] {at[last] + wider, upper[last]});
        IntStream.rangeClosed(0, last).forEach(row -> outline.add(new double[] {at[last - row], upper[last - row]}));
        outline.add(new double[] {at[0] - wider, upper[0]});
        XYSeries area = add(
                chart,
                outline.stream().mapToDouble(corner -> corner[0]).toArray(),
                outline.stream().mapToDouble(corner -> corner[1]).toArray());
        area.setXYSeriesRenderStyle(XYSeriesRenderStyle.PolygonArea);
        area.setLineColor(new Color(0, true)).setFillColor(colour);
    }

    private XYSeries add(XYChart chart, double[] at, double[] values) {
        XYSeries series = chart.addSeries(
                Integer.toString(seriesCount++),
                ticks.values(at),
                DoubleStream.of(values).map(ChartDrawing::bounded).boxed().toList());
        series.setMarker(SeriesMarkers.NONE);
        return series;
    }

    private static boolean hasValue(Curve curve, int row) {
        return curve.sides().stream().allMatch(side -> Double.isFinite(side[row]));
    }

    private static double[] part(double[] values, int first, int end) {
        return Arrays.copyOfRange(values, first, end);
    }

    private static double bounded(double value) {
        return Math.max(-LARGEST, Math.min(LARGEST, value));
    }

    private static Color colour(Look look) {
        return switch (look) {
            case BAND -> new Color(0x99bcd3ea, true);
            case INTERVAL -> new Color(0x88e9b797, true);
            case THRESHOLD -> new Color(0xb3261e);
            case SIGNAL -> new Color(0x2263ad);
            case SCORE -> new Color(0x39414e);
            case FORECAST -> new Color(0xb8480f);
            case FLAGGED -> new Color(0xd92d20);
        };
    }
}
