package dev.reduct.markup;

import dev.reduct.stack.Depth;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Breaks a printed line of any language where it binds most loosely: at separators, then between
 * clauses, then between words. A line ends only at a blank outside a string, or before the plasm of
 * a cell, so the text reads as before. Indentation stops at half the width, which keeps the result
 * linear in size.
 */
public final class LineBreaker {
  /** A separator that starts a line, and how far that line is indented. */
  private record Separator(String text, int indent) {}

  /** The indentation after some clauses: for the next arm, and for the rest of the body. */
  private record Margins(int arms, int body) {}

  /** A longer line is left for the browser to wrap. */
  public static final int LONGEST_ON_A_PAGE = 2000;

  private static final int STEP = 2;
  private static final int NO_BLOCK = -1;
  private static final List<Separator> SEPARATORS =
      List.of(
          new Separator("  [", 1),
          new Separator(" || #", STEP),
          new Separator(" |- ", STEP),
          new Separator(" :: (", STEP),
          new Separator(" : ", STEP),
          new Separator(" <: ", STEP));

  private final String text;
  private final int width;
  private final Brackets brackets;
  private final Depth depth = new Depth();
  private final StringBuilder out = new StringBuilder();
  private int lineStart;

  private LineBreaker(String text, int width) {
    this.text = text;
    this.width = width;
    this.brackets = new Brackets(text);
  }

  /** Returns {@code line} over as many lines as it needs. A word is never split. */
  public static String fit(String line, int width) {
    if (line.length() <= width) {
      return line;
    }
    int indent = endOfLeadIn(line);
    LineBreaker breaker = new LineBreaker(line, width);
    breaker.out.append(line, 0, indent);
    breaker.separated(0, indent, line.length(), indent, 0);
    return breaker.out.toString();
  }

  /** Does as {@link #fit}, but leaves a very long line for the browser to wrap. */
  public static String fitOnPage(String line, int width) {
    return line.length() > LONGEST_ON_A_PAGE ? line : fit(line, width);
  }

  /** Returns how many brackets and {@code let}s enclose the character at {@code offset}. */
  public static long nesting(String line, int offset) {
    Brackets brackets = new Brackets(line);
    return IntStream.range(0, offset).filter(at -> brackets.closer(at) > offset).count();
  }

  /**
   * Returns where further lines start: after a leading step arrow or turnstile, if there is one.
   */
  private static int endOfLeadIn(String line) {
    int indent = line.length() - line.stripLeading().length();
    for (String sign : List.of("--> ", "|--> ", "|- ")) {
      if (line.startsWith(sign, indent)) {
        return indent + sign.length();
      }
    }
    return indent;
  }

  // Each method writes the text between two offsets, and leaves room for `after` more characters.

  private void separated(int level, int from, int to, int indent, int after) {
    if (level == SEPARATORS.size()) {
      list(from, to, indent, after);
      return;
    }
    Separator separator = SEPARATORS.get(level);
    int split = fits(to - from + after) ? to : split(separator, from, to);
    separated(level + 1, from, split, indent, split == to ? after : 0);
    if (split < to) {
      int start = split + separator.text().lastIndexOf(' ', separator.text().length() - 1) + 1;
      newLine(indent + separator.indent());
      out.append(text, split + 1, start);
      separated(level + 1, start, to, column(), after);
    }
  }

  /** Finds a separator. A colon before a {@code ;} or an {@code in} annotates a binder: skip it. */
  private int split(Separator separator, int from, int to) {
    int start = from;
    if (separator.text().equals(" : ")) {
      for (int at = brackets.nextBlank(from, to); at < to; at = brackets.nextBlank(at + 1, to)) {
        start = endsWith(";", at) || endsWith(" in", at) ? at : start;
      }
    }
    return find(separator.text(), start, to);
  }

  /** Gives each item a line. The branches of an {@code if} that hold items are set as blocks. */
  private void list(int from, int to, int indent, int after) {
    int start = from;
    int margin = indent;
    Deque<Integer> marginsOfElse = new ArrayDeque<>();
    if (!fits(to - from + after)) {
      for (int at = brackets.nextBlank(from, to); at < to; at = brackets.nextBlank(at + 1, to)) {
        int block = NO_BLOCK;
        if (text.startsWith(" then ", at)) {
          block = at > start && holdsItems(at, to) ? arms(start, at, margin, 0) : NO_BLOCK;
          marginsOfElse.push(block);
        } else if (text.startsWith(" else ", at) && !marginsOfElse.isEmpty()) {
          block = marginsOfElse.pop();
          if (block != NO_BLOCK) {
            arms(start, at, margin, 0);
          }
        }
        if (block != NO_BLOCK) {
          newLine(block);
          margin = block + "then ".length();
          start = at + 1;
        } else if (at > start && ",;".indexOf(text.charAt(at - 1)) >= 0) {
          int body = arms(start, at, margin, 0);
          margin = continuesBody(start, at) ? body : margin;
          newLine(margin);
          start = at + 1;
        }
      }
    }
    arms(start, to, margin, after);
  }

  /** In {@code fun X => C; D} of a choreography, the body goes on after the semicolon. */
  private boolean continuesBody(int from, int end) {
    return endsWith(";", end) && !endsWith(" ;", end) && find(" => ", from, end) < end;
  }

  private boolean holdsItems(int then, int to) {
    int at = brackets.nextBlank(then + 1, to);
    while (at < to && !endsWith(";", at) && !startsBranch(at)) {
      at = brackets.nextBlank(at + 1, to);
    }
    return at < to && endsWith(";", at);
  }

  private boolean startsBranch(int blank) {
    return text.startsWith(" then ", blank) || text.startsWith(" else ", blank);
  }

  /** Gives each arm its own line, under the last {@code of} before it. Returns the last margin. */
  private int arms(int from, int to, int indent, int after) {
    int start = from;
    int end = fits(to - from + after) ? to : find(" | ", from, to);
    Margins margins = clauses(start, end, indent, end == to ? after : 0);
    while (end < to) {
      newLine(margins.arms());
      start = end + 1;
      end = find(" | ", start, to);
      margins = clauses(start, end, margins.arms(), end == to ? after : 0);
    }
    return margins.body();
  }

  /** Breaks between clauses until the rest fits. */
  private Margins clauses(int from, int to, int indent, int after) {
    int start = from;
    int margin = indent;
    int armIndent = indent;
    boolean elseIsDue = false;
    for (int at = brackets.nextBlank(from, to); at < to; at = brackets.nextBlank(at + 1, to)) {
      boolean opensArms = endsWith(" of", at) && text.startsWith(" | ", to);
      boolean opensBody = opensArms || opensBody(at);
      boolean breaks = opensBody || startsClause(at);
      boolean pairsWithThen = elseIsDue && text.startsWith(" else ", at);
      if (opensArms || pairsWithThen || (breaks && !fits(to - start + after))) {
        elseIsDue = text.startsWith(" then ", at) || (elseIsDue && !pairsWithThen);
        words(start, at, margin, 0);
        armIndent = opensArms ? margin : armIndent;
        margin += opensBody ? STEP : 0;
        newLine(margin);
        start = at + 1;
      }
    }
    words(start, to, margin, after);
    return new Margins(armIndent, margin);
  }

  private boolean opensBody(int blank) {
    return endsWith(".", blank)
        || endsWith(" =", blank)
        || endsWith(" :=", blank)
        || endsWith("=>", blank)
        || endsWith("⇒", blank);
  }

  private boolean startsClause(int blank) {
    return endsWith(" in", blank)
        || startsBranch(blank)
        || text.startsWith(" catch ", blank)
        || text.startsWith(" with ", blank);
  }

  /** Fills lines with words. A word that is too long for any line starts on this one if it can. */
  private void words(int from, int to, int indent, int after) {
    int start = from;
    while (start < to) {
      int end = endOfWord(start, to);
      int trailing = end == to ? after : 0;
      // A lambda goes to the line of its variable.
      boolean binds = end < to && text.startsWith("lambda ", start);
      int length = (binds ? endOfWord(end + 1, to) : end) - start + trailing;
      if (start > from) {
        if (fits(length + 1) || column() < limited(indent + STEP) + STEP) {
          out.append(' ');
        } else {
          newLine(indent + STEP);
        }
      }
      word(start, end, trailing);
      start = end + 1;
    }
    if (start == to && to > from) {
      out.append(' ');
    }
  }

  private void word(int from, int to, int after) {
    int at = from;
    int margin = column();
    while (at < to && !fits(to - at + after)) {
      int closer = Math.min(brackets.closer(at), to);
      if (closer > 0 && at > from && text.startsWith(")[", at - 1)) {
        newLine(margin + 1);
      }
      if (closer == 0 || text.charAt(at) == '"') {
        int next = Math.max(at + 1, Math.min(closer + 1, to));
        out.append(text, at, next);
        at = next;
        continue;
      }
      boolean isLet = text.charAt(at) == 'l';
      int inside = isLet ? at + "let ".length() : at + 1;
      int indent = isLet ? column() : column() + 1;
      int trailing = text.startsWith(")[", closer) ? 1 : Math.min(to - closer + after, width / 4);
      out.append(text, at, inside);
      if (text.startsWith("( ", at) || endsWith("choice {", inside)) {
        depth.run(() -> branches(inside, closer, trailing));
      } else {
        depth.run(() -> separated(0, inside, closer, indent, trailing));
      }
      at = closer;
    }
    out.append(text, at, to);
  }

  /** Sets {@code ( l => P ; Q | m => R )} or an offer, whose bars bind most loosely. */
  private void branches(int from, int to, int after) {
    int bar = column() - 1;
    for (int start = from; start < to; ) {
      int end = find(" | ", start + 1, to);
      out.append(' ');
      separated(0, start + 1, end, bar + 2 * STEP, end == to ? after : 0);
      if (end < to) {
        newLine(bar);
        out.append('|');
      }
      start = end + " |".length();
    }
  }

  /** Two blanks in a row belong to the word after them, so that a break swallows neither. */
  private int endOfWord(int start, int to) {
    return brackets.nextBlank(text.charAt(start) == ' ' ? start + 1 : start, to);
  }

  private int find(String separator, int from, int to) {
    int at = brackets.nextBlank(from, to);
    while (at < to && !(at + separator.length() <= to && text.startsWith(separator, at))) {
      at = brackets.nextBlank(at + 1, to);
    }
    return at;
  }

  private boolean endsWith(String suffix, int end) {
    return text.startsWith(suffix, end - suffix.length());
  }

  private boolean fits(int length) {
    return column() + length <= width;
  }

  private int column() {
    return out.length() - lineStart;
  }

  private int limited(int indent) {
    return Math.min(indent, width / 2);
  }

  private void newLine(int indent) {
    out.append('\n');
    lineStart = out.length();
    out.repeat(' ', limited(indent));
  }
}
