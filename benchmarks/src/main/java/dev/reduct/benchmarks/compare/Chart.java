package dev.reduct.benchmarks.compare;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** Draws each comparison as a bar from the peer's speed to Reduct's, on a logarithmic scale. */
final class Chart {
  private static final int WIDTH = 900;
  private static final int LABELS = 360;
  private static final int MARGIN = 70;
  private static final int ROW = 26;
  private static final int TOP = 56;

  private final List<Comparison> comparisons;
  private final int lowestPower;
  private final int highestPower;
  private final StringBuilder svg = new StringBuilder();

  private Chart(List<Comparison> comparisons) {
    DoubleSummaryStatistics ratios =
        comparisons.stream()
            .flatMapToDouble(
                it -> DoubleStream.of(it.speed(), it.target().mean(), it.worst().speed()))
            .summaryStatistics();
    this.comparisons = comparisons;
    this.lowestPower = (int) Math.floor(Math.log10(Math.min(ratios.getMin(), 1)));
    this.highestPower = (int) Math.ceil(Math.log10(Math.max(ratios.getMax(), 10)));
  }

  static String toSvg(List<Comparison> comparisons) {
    return new Chart(comparisons).draw();
  }

  private String draw() {
    int bottom = TOP + ROW * comparisons.size();
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif' font-size='13'>",
        WIDTH, bottom + ROW);
    add("<rect width='100%%' height='100%%' fill='white'/>");
    text(
        WIDTH / 2,
        20,
        "middle",
        "Reduct's speed as a multiple of the peer's. A tick marks the target, and a dot the worst input.");
    for (int power = lowestPower; power <= highestPower; power++) {
      double ratio = Math.pow(10, power);
      line(x(ratio), TOP - 6, bottom, power == 0 ? "gray" : "gainsboro");
      text(x(ratio), TOP - 12, "middle", Report.times(ratio));
    }
    for (int i = 0; i < comparisons.size(); i++) {
      bar(comparisons.get(i), TOP + ROW * i);
    }
    add("</svg>");
    return svg.toString();
  }

  private void bar(Comparison comparison, int y) {
    int left = Math.min(x(1), x(comparison.speed()));
    int right = Math.max(x(1), x(comparison.speed()));
    String colour = comparison.meetsTarget() ? "steelblue" : "darkorange";
    text(LABELS - 10, y + 17, "end", comparison.subject() + " / " + comparison.peer());
    add(
        "<rect x='%d' y='%d' width='%d' height='16' fill='%s'/>",
        left, y + 4, right - left, colour);
    line(x(comparison.target().mean()), y + 1, y + 23, "black");
    add("<circle cx='%d' cy='%d' r='3'/>", x(comparison.worst().speed()), y + 12);
    text(WIDTH - 8, y + 17, "end", Report.times(comparison.speed()));
  }

  private int x(double ratio) {
    double share = (Math.log10(ratio) - lowestPower) / (highestPower - lowestPower);
    return LABELS + (int) Math.round(share * (WIDTH - LABELS - MARGIN));
  }

  private void line(int x, int top, int bottom, String colour) {
    add("<path d='M%d %dV%d' stroke='%s'/>", x, top, bottom, colour);
  }

  private void text(int x, int y, String anchor, String content) {
    String escaped = content.replace("&", "&amp;").replace("<", "&lt;");
    add("<text x='%d' y='%d' text-anchor='%s'>%s</text>", x, y, anchor, escaped);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  private void add(String format, Object... arguments) {
    svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }
}
