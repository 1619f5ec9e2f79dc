package dev.reduct.ott.read;

import dev.reduct.ott.read.Declaration.Argument;
import dev.reduct.ott.read.Declaration.Directive;
import dev.reduct.source.Span;
import dev.reduct.source.internal.ErrorLog;
import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Divides the {@code %!} lines into directives, and those into words and quotations. */
final class DirectiveReader {
  private static final List<String> KEYWORDS =
      List.of(
          "import", "typing", "step", "evaluation", "value", "bind", "means", "theorem", "remove");

  /** A line that starts with one of these, or with a quotation, continues the one above. */
  private static final Set<String> CONNECTIVES = Set.of("if", "=", "given", "then", "or");

  private DirectiveReader() {}

  static List<Directive> read(List<Span> lines, ErrorLog errors) {
    List<Directive> directives = new ArrayList<>();
    for (Span line : lines) {
      List<Argument> words = words(line, errors);
      if (words.isEmpty()) {
        continue;
      }
      String first = words.getFirst().word();
      Span place = words.getFirst().place();
      if (first != null && KEYWORDS.contains(first)) {
        words.removeFirst();
        directives.add(new Directive(new Word(first, place), words));
      } else if (!directives.isEmpty() && (first == null || CONNECTIVES.contains(first))) {
        directives.getLast().arguments().addAll(words);
      } else {
        Report unknown =
            Report.of("bad-directive", place, "there is no directive `" + place.text() + "`")
                .withNote("the directives are " + String.join(", ", KEYWORDS));
        errors.add(Suggestions.suggesting(unknown, place.text(), KEYWORDS));
      }
    }
    return directives;
  }

  private static List<Argument> words(Span line, ErrorLog errors) {
    String text = line.text();
    List<Argument> words = new ArrayList<>();
    int end;
    for (int at = 0; at < text.length() && text.charAt(at) != '%'; at = end) {
      end = at + 1;
      if (text.startsWith("[[", at)) {
        int closer = closer(text, at + 2);
        if (closer < 0) {
          errors.add(Report.of("bad-directive", within(line, at, at + 2), "this has no `]]`"));
          return new ArrayList<>();
        }
        words.add(new Argument(null, within(line, at + 2, closer)));
        end = closer + 2;
      } else if (!divides(text.charAt(at))) {
        while (end < text.length() && !divides(text.charAt(end)) && !text.startsWith("[[", end)) {
          end++;
        }
        words.add(new Argument(text.substring(at, end), within(line, at, end)));
      }
    }
    return words;
  }

  private static boolean divides(char c) {
    return Scanner.isBlank(c) || "(),".indexOf(c) >= 0;
  }

  /** Brackets in a quotation mostly balance. If they do not, it ends at the first chance. */
  private static int closer(String text, int start) {
    int open = 0;
    for (int at = start; at < text.length(); at++) {
      if (open == 0 && text.startsWith("]]", at)) {
        return at;
      }
      open += text.charAt(at) == '[' ? 1 : text.charAt(at) == ']' && open > 0 ? -1 : 0;
    }
    return text.indexOf("]]", start);
  }

  private static Span within(Span line, int start, int end) {
    return line.source().span(line.start() + start, line.start() + end);
  }
}
