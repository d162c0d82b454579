package dev.lucenecpi.benchmarks.compare;

import dev.lucenecpi.measure.Units;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryMarker;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.text.G2TextMeasurer;
import org.jfree.chart.text.TextBlock;
import org.jfree.chart.text.TextLine;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.category.DefaultCategoryDataset;

/** Draws the ratios as bars that start at BlockTree's 1×, on a logarithmic scale. */
final class Chart {
  private static final int WIDTH = 820;
  private static final int BAR_HEIGHT = 18;
  private static final int ROW_GAP = 10;
  private static final int PANEL_FRAME = 100;
  private static final int LINE_HEIGHT = 18;

  /** Pixels for each point, so that the picture stays sharp on a dense screen. */
  private static final double SCALE = 1.5;

  private static final Color INK = new Color(0x222222);
  private static final Color STRIPE = new Color(0xf2f2f2);
  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);

  /** These stay apart for the colour-blind. */
  static final List<Color> COLOURS =
      Stream.of(0x0072b2, 0xe69f00, 0xa0a0a0, 0x009e73, 0xcc79a7, 0x56b4e9)
          .map(Color::new)
          .toList();

  /** The bars of one row: a ratio for each series that has one. */
  record Bars(Row.Heading heading, Map<String, Double> ratios) {
    boolean isSpeed() {
      return heading.measure() == Row.Measure.SPEED;
    }
  }

  private final List<String> series;
  private final String caption;

  Chart(List<String> series, List<String> caption) {
    this.series = series;
    this.caption = String.join("\n", caption);
  }

  void write(List<Bars> rows, Path file) throws IOException {
    List<Bars> speeds = rows.stream().filter(Bars::isSpeed).toList();
    List<Bars> costs = rows.stream().filter(row -> !row.isSpeed()).toList();
    int panelsHeight = height(speeds) + height(costs);
    List<TextLine> lines = wrappedCaption();
    int height = panelsHeight + (lines.size() + 1) * LINE_HEIGHT;
    BufferedImage image =
        new BufferedImage(
            (int) (SCALE * WIDTH), (int) (SCALE * height), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = graphicsOf(image);
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, WIDTH, height);
    draw(graphics, 0, "Speed against BlockTree (right is better)", speeds);
    draw(graphics, height(speeds), "Cost against BlockTree (left is better)", costs);
    for (int line = 0; line < lines.size(); line++) {
      int baseline = panelsHeight + (line + 1) * LINE_HEIGHT;
      lines.get(line).draw(graphics, LINE_HEIGHT, baseline, TextAnchor.BASELINE_LEFT, 0, 0, 0);
    }
    graphics.dispose();
    try (OutputStream out = Files.newOutputStream(file)) {
      ImageIO.write(image, "png", out);
    }
  }

  private List<TextLine> wrappedCaption() {
    Graphics2D scratch = graphicsOf(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB));
    scratch.setFont(TEXT);
    TextBlock block =
        TextUtils.createTextBlock(
            caption, TEXT, Color.DARK_GRAY, WIDTH - 2 * LINE_HEIGHT, new G2TextMeasurer(scratch));
    scratch.dispose();
    List<?> lines = block.getLines();
    return lines.stream().map(TextLine.class::cast).toList();
  }

  private static Graphics2D graphicsOf(BufferedImage image) {
    Graphics2D graphics = image.createGraphics();
    graphics.scale(SCALE, SCALE);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    return graphics;
  }

  private int height(List<Bars> rows) {
    int rowHeight = ROW_GAP + BAR_HEIGHT * series.size();
    return rows.isEmpty() ? 0 : PANEL_FRAME + rows.size() * rowHeight;
  }

  private void draw(Graphics2D graphics, int top, String title, List<Bars> rows) {
    if (rows.isEmpty()) {
      return;
    }
    DefaultCategoryDataset ratios = new DefaultCategoryDataset();
    double lowest = 1;
    double highest = 1;
    for (Bars row : rows) {
      for (String name : series) {
        Double ratio = row.ratios().get(name);
        ratios.addValue(ratio, name, row.heading().label().replace("`", ""));
        if (ratio != null) {
          lowest = Math.min(lowest, ratio);
          highest = Math.max(highest, ratio);
        }
      }
    }
    CategoryPlot plot = new CategoryPlot(ratios, rowAxis(), ratioAxis(lowest, highest), bars());
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    plot.setOutlineVisible(false);
    for (int row = 0; row < rows.size(); row += 2) {
      plot.addDomainMarker(
          new CategoryMarker(ratios.getColumnKey(row), STRIPE, new BasicStroke(0)),
          Layer.BACKGROUND);
    }
    plot.setRangeGridlinePaint(new Color(0xdddddd));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    plot.addRangeMarker(new ValueMarker(1, INK, new BasicStroke(1)));
    JFreeChart chart = new JFreeChart(title, TEXT.deriveFont(Font.BOLD, 16), plot, true);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(0, 0, 0, LINE_HEIGHT));
    chart.getTitle().setMargin(12, 0, 4, 0);
    chart.getLegend().setPosition(RectangleEdge.TOP);
    chart.getLegend().setItemFont(TEXT);
    chart.draw(graphics, new Rectangle(0, top, WIDTH, height(rows)));
  }

  private static CategoryAxis rowAxis() {
    CategoryAxis axis = new CategoryAxis();
    axis.setTickLabelFont(TEXT);
    axis.setTickLabelPaint(INK);
    axis.setMaximumCategoryLabelWidthRatio(0.6f);
    axis.setCategoryMargin(0.15);
    axis.setLowerMargin(0.005);
    axis.setUpperMargin(0.005);
    axis.setAxisLineVisible(false);
    axis.setTickMarksVisible(false);
    return axis;
  }

  private static LogAxis ratioAxis(double lowest, double highest) {
    double roomForLabels = Math.pow(Math.max(10, highest / lowest), 0.2);
    LogAxis axis = new LogAxis();
    axis.setRange(lowest / Math.sqrt(roomForLabels), highest * roomForLabels);
    axis.setBase(highest / lowest > 50 ? 10 : 2);
    axis.setTickUnit(new NumberTickUnit(1));
    axis.setMinorTickMarksVisible(false);
    axis.setNumberFormatOverride(
        new DecimalFormat("#,##0.###×", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    axis.setTickLabelFont(TEXT);
    return axis;
  }

  private BarRenderer bars() {
    BarRenderer bars = new BarRenderer();
    bars.setBase(1);
    bars.setBarPainter(new StandardBarPainter());
    bars.setShadowVisible(false);
    bars.setItemMargin(0.05);
    bars.setDefaultItemLabelGenerator(new RatioLabels());
    bars.setDefaultItemLabelsVisible(true);
    bars.setDefaultItemLabelFont(TEXT.deriveFont(Font.BOLD));
    bars.setDefaultPositiveItemLabelPosition(
        new ItemLabelPosition(ItemLabelAnchor.OUTSIDE3, TextAnchor.CENTER_LEFT));

    for (int i = 0; i < series.size(); i++) {
      bars.setSeriesPaint(i, COLOURS.get(i));
    }
    return bars;
  }

  private static final class RatioLabels extends StandardCategoryItemLabelGenerator {
    private static final long serialVersionUID = 1;

    @Override
    public String generateLabel(CategoryDataset ratios, int series, int row) {
      return Units.ratio(ratios.getValue(series, row).doubleValue());
    }
  }
}
