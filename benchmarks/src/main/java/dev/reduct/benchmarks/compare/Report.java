package dev.reduct.benchmarks.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The comparisons of one run, and what it skipped, as Markdown. */
final class Report {
  private final List<Comparison> comparisons = new ArrayList<>();
  private final List<String> skipped = new ArrayList<>();

  void add(Comparison comparison) {
    comparisons.add(comparison);
  }

  void skip(String reason) {
    skipped.add(reason);
  }

  List<Comparison> comparisons() {
    return List.copyOf(comparisons);
  }

  String toMarkdown() {
    StringBuilder text =
        new StringBuilder(
            "| Reduct | Peer | Speed | Worst input | Target | Met |\n|---|---|--:|---|--:|---|\n");
    for (Comparison it : comparisons) {
      text.append(
          line(
              it.subject(),
              it.peer(),
              times(it.speed()),
              times(it.worst().speed()) + ", " + it.worst().input(),
              describe(it.target()),
              it.meetsTarget() ? "yes" : "no"));
    }
    text.append(
        "\n| Reduct | Peer | Input | Reduct, ms | Peer, ms | Speed |\n|---|---|---|--:|--:|--:|\n");
    // A mean over some of another's inputs would list them again.
    Set<Comparison.Row> listed = new HashSet<>();
    for (Comparison it : comparisons) {
      for (Comparison.Row row : it.rows()) {
        if (listed.add(row)) {
          text.append(
              line(
                  it.subject(),
                  it.peer(),
                  row.input(),
                  rounded(row.ours(), 3),
                  rounded(row.theirs(), 3),
                  times(row.speed())));
        }
      }
    }
    if (!skipped.isEmpty()) {
      text.append("\nSkipped:\n\n");
      skipped.forEach(reason -> text.append("- ").append(reason).append('\n'));
    }
    return text.toString();
  }

  /** Returns a ratio to the two digits that a run can be trusted for. */
  static String times(double ratio) {
    return rounded(ratio, 2) + "x";
  }

  private static String describe(Comparison.Target target) {
    return times(target.mean()) + (target.each() == 0 ? "" : "; each " + times(target.each()));
  }

  private static String rounded(double number, int digits) {
    return BigDecimal.valueOf(number)
        .round(new MathContext(digits))
        .stripTrailingZeros()
        .toPlainString();
  }

  private static String line(String... cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }
}
