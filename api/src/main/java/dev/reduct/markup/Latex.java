package dev.reduct.markup;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Program text as LaTeX, in ASCII and for the fonts that every installation has. */
public final class Latex {
  private static final Map<String, String> SYMBOLS =
      Map.of(
          "|-", "\\vdash",
          "->", "\\to",
          "-->", "\\longrightarrow",
          "==>", "\\Rightarrow",
          "=>", "\\Rightarrow",
          "~>", "\\rightsquigarrow",
          "-o", "\\multimap",
          "lambda ", "\\lambda",
          "All ", "\\forall",
          "Rec ", "\\mu");

  /** A string literal, in which nothing is a symbol, or else a symbol that stands alone. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"(?:[^\"\\\\]++|\\\\.)*+\"|(?<!\\S)(?:\\|-|--?>|==?>|~>|-o)(?!\\S)"
              + "|(?<![\\p{L}\\d_'])(?:lambda|All|Rec) (?=[\\p{L}_])");

  private static final String ACCENTS = "\u0300\u0301\u0302\u0303\u0308";
  private static final String ACCENT_COMMANDS = "`'^~\"";

  private Latex() {}

  /** Returns one line of a program in typewriter type, with its arrows and binders as symbols. */
  public static String code(String line) {
    StringBuilder latex = new StringBuilder("\\texttt{");
    Matcher token = TOKEN.matcher(line);
    int copied = 0;
    while (token.find()) {
      String symbol = SYMBOLS.get(token.group());
      if (symbol != null) {
        latex.append(escaped(line.substring(copied, token.start())));
        latex.append("\\ensuremath{").append(symbol).append('}');
        copied = token.end();
      }
    }
    return latex.append(escaped(line.substring(copied))).append('}').toString();
  }

  /** Returns {@code text} in typewriter type, character for character. */
  public static String verbatim(String text) {
    return "\\texttt{" + escaped(text) + "}";
  }

  private static String escaped(String text) {
    return text.codePoints().mapToObj(Latex::escaped).collect(Collectors.joining());
  }

  private static String escaped(int c) {
    if (c == ' ') {
      return "\\ ";
    }
    // The font has curly quotes in the places of these two, and upright ones elsewhere.
    if (c == '\'' || c == '`') {
      return c == '`' ? "\\symbol{18}" : "\\symbol{13}";
    }
    if (c > ' ' && c <= '~') {
      return "\\{}$&#^_~%".indexOf(c) < 0 ? Character.toString(c) : "\\symbol{" + c + "}";
    }
    String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
    int accent = parts.length() == 2 ? ACCENTS.indexOf(parts.charAt(1)) : -1;
    if (accent >= 0 && parts.charAt(0) <= 'z' && Character.isLetter(parts.charAt(0))) {
      return "\\" + ACCENT_COMMANDS.charAt(accent) + "{" + parts.charAt(0) + "}";
    }
    return String.format(Locale.ROOT, "<U+%04X>", c);
  }
}
