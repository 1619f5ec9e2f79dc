package dev.reduct.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A formula in LaTeX, broken into rows.
 *
 * @param columns about how many characters wide it is
 */
public record MathRows(List<String> rows, int columns) {
  /** A thin space, at which a row may end. */
  public static final String BLANK = "\\,\n";

  // TeX has a greatest depth of groups, and a greatest length.
  static final int DEEPEST = 24;
  private static final int MOST_ROWS = 45;
  private static final int WIDEST = 300;

  private static final Pattern TOKEN = Pattern.compile("(?s)\\\\([a-zA-Z]+|.)|.");

  /** Breaks a formula at a {@link #BLANK} after so many columns, unless TeX cannot hold it. */
  public static Optional<MathRows> of(String formula, int width) {
    List<String> rows = new ArrayList<>();
    int start = 0;
    int depth = 0;
    int column = 0;
    int widest = 0;
    for (Matcher token = TOKEN.matcher(formula); token.find(); ) {
      String next = token.group();
      switch (next) {
        case "{" -> depth++;
        case "}" -> depth--;
        case "\n" -> {
          if (depth == 0 && column >= width) {
            rows.add(formula.substring(start, token.start()));
            start = token.end();
            column = 0;
          }
        }
        default -> column += next.matches("[ ^_]|\\\\(math|text).*") ? 0 : 1;
      }
      widest = Math.max(widest, column);
      if (depth > DEEPEST || widest > WIDEST || rows.size() >= MOST_ROWS) {
        return Optional.empty();
      }
    }
    rows.add(formula.substring(start));
    return Optional.of(
        new MathRows(rows.stream().map(row -> row.replace("\n", "")).toList(), widest));
  }
}
