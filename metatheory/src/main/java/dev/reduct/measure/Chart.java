package dev.reduct.measure;

import dev.reduct.markup.Excerpt;
import dev.reduct.markup.Page;
import io.vavr.control.Option;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * Draws the times and the betas in two panels of SVG: as lines against the size, or without sizes
 * as a dot for each row.
 */
final class Chart {
  private record Point(double value, double low, double high, boolean isSure) {}

  private record Quantity(
      String name, Function<EngineRun, Option<Point>> point, DoubleFunction<String> words) {}

  private static final List<Quantity> QUANTITIES =
      List.of(
          new Quantity("time", run -> run.cost().toOption().map(Chart::time), Figures::time),
          new Quantity("betas", run -> run.betas().map(Chart::exactly), Figures::roughCount));

  /** Each can be seen on white and on the page's dark. */
  private static final List<String> COLOURS =
      List.of(
          "#3b7dd8", "#e0731d", "#2a9d55", "#d6453d", "#9467d8", "#a8743f", "#d95fb0", "#7f8a99",
          "#a3a314", "#1aa9b8", "#5b5fe0");

  /** Lines often coincide, so neighbours differ in their marks and dashes too. */
  private static final List<String> MARKS =
      List.of(
          "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
          "m-4-4h8v8h-8z",
          "m0-5l5 9h-10z",
          "m0-5l5 5l-5 5l-5-5z");

  private static final List<String> DASHES = List.of("none", "7 4", "2 4");
  private static final String CROSS = "m-4-4l8 8m0-8l-8 8";

  private static final int WIDTH = 960;
  private static final int TOP = 76;
  private static final int PLOT_HEIGHT = 300;
  private static final int LINE = 22;
  private static final int CHARACTER = 8;
  private static final int LONGEST_NAME = 32;

  private final List<EngineRun> runs;
  private final List<String> names;
  private final int nameWidth;
  private final StringBuilder body = new StringBuilder();

  Chart(List<EngineRun> runs) {
    this.runs = runs;
    this.names = runs.stream().map(EngineRun::name).distinct().toList();
    this.nameWidth = CHARACTER * names.stream().mapToInt(it -> label(it).length()).max().orElse(0);
  }

  String svg(String title) {
    boolean hasSizes = runs.stream().anyMatch(it -> it.size().isDefined());
    text(16, 22, "start", title);
    int bottom = hasSizes ? lines() : dots();
    text(
        16,
        bottom + LINE,
        "start",
        "Bars span the quartiles. A hollow mark did not settle. × is a run without a result.");
    int height = bottom + LINE + 16;
    int margin = title.isEmpty() ? 28 : 0;
    return """
        <svg xmlns="http://www.w3.org/2000/svg" class="chart" role="img" viewBox="0 %d %d %d" \
        width="%d" font-family="monospace" font-size="13" color="#1b2230" fill="currentColor">
        <title>Time and betas of each contender</title>
        <rect width="%d" height="%d" fill="#fff"/>
        %s</svg>
        """
        .formatted(margin, WIDTH, height - margin, WIDTH, WIDTH, height, body);
  }

  /** Returns the height that it took. */
  private int lines() {
    Axis sizes =
        Axis.through(runs.stream().map(it -> (double) it.size().get()).distinct().toList());
    for (Quantity quantity : QUANTITIES) {
      linePanel(quantity, sizes, 72 + QUANTITIES.indexOf(quantity) * WIDTH / 2);
    }
    int columns = Math.max(1, (WIDTH - 32) / (nameWidth + 64));
    int top = TOP + PLOT_HEIGHT + 3 * LINE;
    for (int i = 0; i < names.size(); i++) {
      int x = 16 + i % columns * (nameWidth + 64);
      int y = top + i / columns * LINE;
      path("M%s h36".formatted(at(x, y)), dashed(i), "");
      path("M" + at(x + 18, y) + MARKS.get(i % MARKS.size()), marked(i, true), "");
      text(x + 44, y + 4, "start", label(names.get(i)));
    }
    return top + (names.size() - 1) / columns * LINE + 8;
  }

  private void linePanel(Quantity quantity, Axis sizes, int left) {
    int width = WIDTH / 2 - 96;
    int bottom = TOP + PLOT_HEIGHT;
    Axis axis = axisOf(quantity);
    DoubleUnaryOperator x = size -> left + 16 + (width - 32) * sizes.part(size);
    DoubleUnaryOperator y = value -> bottom - PLOT_HEIGHT * axis.part(value);
    text(left, TOP - 30, "start", heading(quantity.name, axis));
    text(left + width / 2.0, bottom + 2 * LINE - 4, "middle", heading("size", sizes));
    for (double tick : axis.ticks()) {
      grid("M%s h%d".formatted(at(left, y.applyAsDouble(tick)), width));
      text(left - 8, y.applyAsDouble(tick) + 4, "end", quantity.words.apply(tick));
    }
    double free = 0;
    for (double size : sizes.ticks()) {
      String label = Figures.count((long) size);
      double half = (label.length() + 1) * CHARACTER / 2.0;
      grid("M%s V%d".formatted(at(x.applyAsDouble(size), TOP), bottom));
      if (x.applyAsDouble(size) - half >= free) {
        text(x.applyAsDouble(size), bottom + 18, "middle", label);
        free = x.applyAsDouble(size) + half;
      }
    }
    for (int i = 0; i < names.size(); i++) {
      StringJoiner line = new StringJoiner(" L", "M", "").setEmptyValue("");
      for (EngineRun run : runs) {
        Point point = quantity.point.apply(run).filter(it -> axis.shows(it.value)).getOrNull();
        if (point != null && run.name().equals(names.get(i))) {
          double across = x.applyAsDouble(run.size().get()) + shift(i);
          line.add(at(across, y.applyAsDouble(point.value)));
          mark(quantity, run, point, value -> at(across, y.applyAsDouble(value)));
        }
      }
      path(line.toString(), dashed(i), "");
    }
    for (double size : sizes.ticks()) {
      List<EngineRun> failed = firstFailuresAt((int) size);
      double start = x.applyAsDouble(size) - 5.5 * (failed.size() - 1);
      start = Math.clamp(start, 8, Math.max(8, left + width + 16 - 11 * failed.size()));
      for (int i = 0; i < failed.size(); i++) {
        cross(failed.get(i), start + 11 * i, TOP - 12);
      }
    }
  }

  /** Equal values are common, so each series stands a little beside the last. */
  private double shift(int series) {
    return (series - (names.size() - 1) / 2.0) * Math.min(5, 32.0 / names.size());
  }

  private List<EngineRun> firstFailuresAt(int size) {
    Set<String> failedBefore = new HashSet<>();
    return runs.stream()
        .filter(it -> it.cost().isLeft() && failedBefore.add(it.name()) && it.size().contains(size))
        .toList();
  }

  /** Returns the height that it took. */
  private int dots() {
    int start = nameWidth + 48;
    int width = (WIDTH - start) / 2 - 56;
    int bottom = TOP + runs.size() * LINE - 16;
    for (Quantity quantity : QUANTITIES) {
      int left = start + QUANTITIES.indexOf(quantity) * (width + 72);
      Axis axis = axisOf(quantity);
      DoubleUnaryOperator x = value -> left + width * axis.part(value);
      text(left, TOP - 30, "start", heading(quantity.name, axis));
      for (int i = 0; i < axis.ticks().size(); i++) {
        double tick = axis.ticks().get(i);
        grid("M%s V%d".formatted(at(x.applyAsDouble(tick), TOP - 20), bottom));
        if (i % 2 == 0 || width / axis.ticks().size() > 6 * CHARACTER) {
          text(x.applyAsDouble(tick), bottom + 18, "middle", quantity.words.apply(tick));
        }
      }
      for (int i = 0; i < runs.size(); i++) {
        EngineRun run = runs.get(i);
        int y = TOP - 8 + i * LINE;
        grid("M%s h%d".formatted(at(left, y), width));
        for (Point point : quantity.point.apply(run).filter(it -> axis.shows(it.value))) {
          mark(quantity, run, point, value -> at(x.applyAsDouble(value), y));
        }
        if (left == start) {
          text(start - 24, y + 4, "end", label(run.name()));
        }
        if (run.cost().isLeft()) {
          cross(run, left + width + 14, y);
          text(left + width - 4, y + 4, "end", run.status());
        }
      }
    }
    return bottom + LINE + 4;
  }

  private Axis axisOf(Quantity quantity) {
    return Axis.around(
        runs.stream()
            .flatMap(run -> quantity.point.apply(run).toJavaStream())
            .flatMapToDouble(it -> DoubleStream.of(it.low, it.high)));
  }

  private void mark(Quantity quantity, EngineRun run, Point point, DoubleFunction<String> place) {
    int series = names.indexOf(run.name());
    if (point.high > point.low) {
      path("M" + place.apply(point.low) + " L" + place.apply(point.high), stroked(series, 2), "");
    }
    path(
        "M" + place.apply(point.value) + MARKS.get(series % MARKS.size()),
        marked(series, point.isSure),
        run.name() + run.atSize() + ": " + quantity.words.apply(point.value));
  }

  private void cross(EngineRun run, double x, double y) {
    String tip = run.name() + run.atSize() + ": " + run.cost().getLeft().first().message();
    path("M" + at(x, y) + CROSS, stroked(names.indexOf(run.name()), 2.5), tip);
  }

  private void grid(String shape) {
    path(shape, "stroke:currentColor;stroke-width:1;opacity:.15", "");
  }

  private void path(String shape, String style, String tip) {
    String title = tip.isEmpty() ? "" : "<title>" + Page.escape(tip) + "</title>";
    body.append("<path d=\"%s\" style=\"%s\">%s</path>\n".formatted(shape, style, title));
  }

  private void text(double x, double y, String anchor, String content) {
    body.append(
        "<text transform=\"translate(%s)\" style=\"text-anchor:%s\">%s</text>\n"
            .formatted(at(x, y), anchor, Page.escape(content)));
  }

  private static String stroked(int series, double width) {
    return "fill:none;stroke:" + colour(series) + ";stroke-width:" + width;
  }

  private static String dashed(int series) {
    return stroked(series, 1.5) + ";stroke-dasharray:" + DASHES.get(series % DASHES.size());
  }

  private static String marked(int series, boolean isFilled) {
    return stroked(series, 1.5) + (isFilled ? ";fill:" + colour(series) : "");
  }

  private static String colour(int series) {
    return COLOURS.get(series % COLOURS.size());
  }

  private static String heading(String name, Axis axis) {
    return axis.isLogarithmic() ? name + " (log scale)" : name;
  }

  private String label(String name) {
    boolean differs = runs.stream().anyMatch(it -> it.name().equals(name) && it.differs());
    return Excerpt.of(name, LONGEST_NAME) + (differs ? " (differs)" : "");
  }

  private static String at(double x, double y) {
    return String.format(Locale.ROOT, "%.1f %.1f", x, y);
  }

  private static Point time(Cost cost) {
    return new Point(
        cost.median(),
        (double) cost.lowerQuartile().toNanos(),
        (double) cost.upperQuartile().toNanos(),
        cost.isSettled());
  }

  private static Point exactly(long count) {
    return new Point((double) count, (double) count, (double) count, true);
  }
}
