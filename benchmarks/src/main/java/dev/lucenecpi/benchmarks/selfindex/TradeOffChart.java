package dev.lucenecpi.benchmarks.selfindex;

import dev.lucenecpi.benchmarks.selfindex.Entrant.Family;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.io.IOException;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Draws time against space: a panel for each operation, and a dot for each index. */
record TradeOffChart(List<Point> points, List<String> caption) {
  private static final int WIDTH = 820;
  private static final int HEIGHT = 900;
  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
  private static final Color GRID = new Color(0xdddddd);

  void write(Path file) throws IOException {
    NumberAxis space = new NumberAxis("Space, % of the text");
    space.setLabelFont(TEXT);
    space.setTickLabelFont(TEXT);
    CombinedDomainXYPlot panels = new CombinedDomainXYPlot(space);
    panels.setGap(20);
    for (Operation operation : Operation.values()) {
      panels.add(panel(operation));
    }
    panels.setFixedLegendItems(panels.getSubplots().get(0).getLegendItems());
    String title = "Self-indexes of one partition (down and left is better)";
    JFreeChart chart = new JFreeChart(title, TEXT.deriveFont(Font.BOLD, 16), panels, true);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(12, 6, 12, 12));
    chart.getLegend().setPosition(RectangleEdge.TOP);
    chart.getLegend().setItemFont(TEXT);
    String key = "A hollow dot is slower than a smaller index of its kind.\n";
    TextTitle conditions = new TextTitle(key + String.join("\n", caption), TEXT);
    conditions.setPosition(RectangleEdge.BOTTOM);
    conditions.setTextAlignment(HorizontalAlignment.LEFT);
    chart.addSubtitle(conditions);
    // Half again as many pixels as points, so that the picture stays sharp on a dense screen.
    ImageIO.write(
        chart.createBufferedImage(WIDTH * 3 / 2, HEIGHT * 3 / 2, WIDTH, HEIGHT, null),
        "png",
        file.toFile());
  }

  private XYPlot panel(Operation operation) {
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    for (Family family : Family.values()) {
      int best = data.getSeriesCount();
      int beaten = best + 1;
      addSeries(family, operation, data);
      renderer.setSeriesStroke(best, new BasicStroke(2));
      renderer.setSeriesLinesVisible(beaten, false);
      renderer.setSeriesShapesFilled(beaten, false);
      renderer.setSeriesVisibleInLegend(beaten, false);
      for (int series = best; series <= beaten; series++) {
        renderer.setSeriesPaint(series, colour(family));
        renderer.setSeriesShape(series, new Ellipse2D.Double(-3, -3, 6, 6));
      }
    }
    XYPlot plot = new XYPlot(data, null, timeAxis(operation), renderer);
    plot.setDomainGridlinePaint(GRID);
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlinePaint(GRID);
    plot.setRangeGridlineStroke(new BasicStroke(1));
    return plot;
  }

  /** Adds the points that no smaller one of the family beats, and then the others. */
  private void addSeries(Family family, Operation operation, XYSeriesCollection data) {
    XYSeries best = new XYSeries(family.title);
    XYSeries beaten = new XYSeries(family.title + ", beaten");
    points.stream()
        .filter(point -> point.family() == family)
        .sorted(Comparator.comparingDouble(Point::space))
        .forEachOrdered(
            point -> {
              double nanos = point.median(operation);
              boolean fastest = best.isEmpty() || nanos < best.getMinY();
              (fastest ? best : beaten).add(100 * point.space(), nanos);
            });
    data.addSeries(best);
    data.addSeries(beaten);
  }

  private LogAxis timeAxis(Operation operation) {
    var nanos = points.stream().mapToDouble(point -> point.median(operation)).summaryStatistics();
    LogAxis axis = new LogAxis(operation.title);
    axis.setRange(nanos.getMin() / 1.5, nanos.getMax() * 1.5);
    axis.setBase(nanos.getMax() / nanos.getMin() > 100 ? 10 : 2);
    axis.setTickUnit(new NumberTickUnit(1));
    axis.setMinorTickMarksVisible(false);
    axis.setNumberFormatOverride(
        new DecimalFormat("#,##0.#", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    axis.setLabelFont(TEXT);
    axis.setTickLabelFont(TEXT);
    return axis;
  }

  /** Blue, orange and green stay apart for the colour-blind. */
  private static Color colour(Family family) {
    return switch (family) {
      case FM -> new Color(0x0072b2);
      case CSA -> new Color(0xe69f00);
      case LZ -> new Color(0x009e73);
    };
  }
}
