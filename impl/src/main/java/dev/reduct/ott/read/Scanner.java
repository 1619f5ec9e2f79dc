package dev.reduct.ott.read;

import dev.reduct.source.Source;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * A cursor in an Ott file. What a token is depends on the place, so the reader asks for the kind
 * that it expects.
 */
final class Scanner {
  private static final List<String> SIGNS =
      List.of("::=", "<::", "_::", "::", "(+", "+)", "<=", "{{", "{}", "</", "//", "/>");

  private final Source source;
  private final String text;
  private final List<Span> directiveLines = new ArrayList<>();
  private int at;

  Scanner(Source source) {
    this.source = source;
    this.text = source.text();
    this.at = text.startsWith("\uFEFF") ? 1 : 0;
  }

  /** Returns what follows each {@code %!} that has been passed. */
  List<Span> directiveLines() {
    return directiveLines;
  }

  boolean atEnd() {
    skipComments();
    return at == text.length();
  }

  /** Returns the next name or sign, and stays before it. At the end it is empty. */
  Word peek() {
    skipComments();
    for (String sign : SIGNS) {
      if (text.startsWith(sign, at)) {
        return word(at, at + sign.length());
      }
    }
    int end = Math.max(endOf(at, Scanner::isInName), endOf(at, c -> c == '.'));
    return word(at, end > at || at == text.length() ? end : text.offsetByCodePoints(at, 1));
  }

  Word next() {
    Word word = peek();
    at = word.place().end();
    return word;
  }

  boolean accept(String sign) {
    boolean isNext = peek().is(sign);
    if (isNext) {
      next();
    }
    return isNext;
  }

  void expect(String sign) {
    if (!accept(sign)) {
      throw expected("`" + sign + "`");
    }
  }

  boolean seesName() {
    Word word = peek();
    return !word.is("_::") && at < text.length() && isInName(text.charAt(at));
  }

  Word name(String what) {
    if (!seesName()) {
      throw expected(what);
    }
    return next();
  }

  /** Returns the tokens of a production, which only blanks divide, up to its {@code ::}. */
  List<Word> elements() {
    int first = at;
    List<Word> elements = new ArrayList<>();
    while (true) {
      int start = endOf(at, Scanner::isBlank);
      at = endOf(start, c -> !isBlank(c));
      Word word = word(start, at);
      if (word.is("::")) {
        return elements;
      }
      if (start == at) {
        at = first;
        throw error(
            source.span(first, endOfLine(first)), "this production needs `::`, between blanks");
      }
      elements.add(word);
    }
  }

  /** Returns the homs that come next. */
  Map<String, String> homs() {
    Map<String, String> homs = new LinkedHashMap<>();
    while (peek().is("{{")) {
      String closer = text.startsWith("{{*", at) ? "*}}" : "}}";
      int end = text.indexOf(closer, at);
      if (end < at + closer.length()) {
        throw error(next().place(), "this hom has no `" + closer + "`");
      }
      String[] parts = text.substring(at + closer.length(), end).strip().split("\\s+", 2);
      homs.put(parts[0], parts.length > 1 ? parts[1] : "");
      at = end + closer.length();
    }
    return homs;
  }

  /** Returns the rest of the line without its outer blanks, and stays before it. */
  Span peekLine() {
    at = endOf(at, c -> isBlank(c) && !isLineBreak(c));
    int end = endOfLine(at);
    while (end > at && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return source.span(at, end);
  }

  void skipLine() {
    at = endOfLine(at);
    at = Math.min(text.length(), at + (text.startsWith("\r\n", at) ? 2 : 1));
  }

  /** Skips a comment that starts here, and tells whether there was one. */
  boolean skipComment() {
    if (text.startsWith("%", at)) {
      if (text.startsWith("%!", at) && startsLine(at)) {
        directiveLines.add(source.span(at + 2, endOfLine(at)));
      }
      skipLine();
      return true;
    }
    if (!text.startsWith(">>", at)) {
      return false;
    }
    int start = at;
    for (int open = 0; at == start || open > 0; ) {
      if (at >= text.length()) {
        throw error(source.span(start, start + 2), "this comment has no `<<`");
      }
      int change = text.startsWith(">>", at) ? 1 : text.startsWith("<<", at) ? -1 : 0;
      open += change;
      at = text.charAt(at) == '%' ? endOfLine(at) : at + 1 + Math.abs(change);
    }
    return true;
  }

  boolean hasPassed(Word word) {
    return at > word.place().start();
  }

  boolean hasMoreLines() {
    return at < text.length();
  }

  Rejection expected(String what) {
    Word found = peek();
    String instead = at == text.length() ? "the file ends" : "found `" + found + "`";
    return error(found.place(), "expected " + what + ", but " + instead);
  }

  static Rejection error(Span place, String message) {
    return new Rejection(Report.of("syntax", place, message));
  }

  static boolean isBlank(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  private void skipComments() {
    do {
      at = endOf(at, Scanner::isBlank);
    } while (skipComment());
  }

  private boolean startsLine(int offset) {
    int before = offset - 1;
    while (before >= 0 && " \t\uFEFF".indexOf(text.charAt(before)) >= 0) {
      before--;
    }
    return before < 0 || isLineBreak(text.charAt(before));
  }

  private Word word(int start, int end) {
    boolean isQuoted =
        end - start >= 2 && text.charAt(start) == '\'' && text.charAt(end - 1) == '\'';
    String spelling = isQuoted ? text.substring(start + 1, end - 1) : text.substring(start, end);
    return new Word(spelling, source.span(start, end));
  }

  private int endOfLine(int from) {
    return endOf(from, c -> !isLineBreak(c));
  }

  private int endOf(int from, IntPredicate belongs) {
    int end = from;
    while (end < text.length() && belongs.test(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean isLineBreak(int c) {
    return c == '\n' || c == '\r';
  }

  private static boolean isInName(int c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '\'';
  }
}
