package dev.reduct.markup;

import java.util.ArrayDeque;
import java.util.Deque;

/** Which characters of a printed line pair up: brackets, quotes, and a let with its in. */
final class Brackets {
  private final String text;

  /** For the start of each opener, the offset of its closer; otherwise 0. */
  private final int[] closers;

  private final Deque<Integer> open = new ArrayDeque<>();

  Brackets(String text) {
    this.text = text;
    this.closers = new int[text.length()];
    for (int at = 0; at < text.length(); at = read(at) + 1) {}
  }

  /** Returns the offset of what closes the opener at {@code at}, or 0 if none is there. */
  int closer(int at) {
    return closers[at];
  }

  /** Returns the offset of the first blank from {@code from} on that nothing encloses. */
  int nextBlank(int from, int to) {
    int at = from;
    while (at < to && text.charAt(at) != ' ') {
      at = Math.max(at, closers[at]) + 1;
    }
    return Math.min(at, to);
  }

  /** Reads the character at {@code at}, or the whole string there. Returns the last offset read. */
  private int read(int at) {
    switch (text.charAt(at)) {
      case '"' -> closers[at] = Math.min(closingQuote(text, at), text.length() - 1);
      case '(', '[', '{' -> open.push(at);
      case ')', ']', '}' -> closeBracket(at);
      case '<' -> openIf(at + 1 < text.length() && Character.isLetter(text.charAt(at + 1)), at);
      case '>' -> closeIf(at > 0 && " -=|~".indexOf(text.charAt(at - 1)) < 0, '<', at);
      case 'l' -> openIf(startsWord(at) && text.startsWith("let ", at), at);
      case ' ' -> closeIf(text.startsWith(" in ", at), 'l', at);
      default -> {}
    }
    return Math.max(at, closers[at]);
  }

  private boolean startsWord(int at) {
    return at == 0 || " ([{=".indexOf(text.charAt(at - 1)) >= 0;
  }

  private void openIf(boolean opens, int at) {
    if (opens) {
      open.push(at);
    }
  }

  private void closeIf(boolean closes, char opener, int at) {
    if (closes && !open.isEmpty() && text.charAt(open.element()) == opener) {
      closers[open.pop()] = at;
    }
  }

  private void closeBracket(int at) {
    while (!open.isEmpty()) {
      int opener = open.pop();
      if ("([{".indexOf(text.charAt(opener)) >= 0) {
        closers[opener] = at;
        return;
      }
    }
  }

  /** Returns where the string at {@code start} is closed, or the length of a line that cuts it. */
  static int closingQuote(String line, int start) {
    int at = start + 1;
    while (at < line.length() && line.charAt(at) != '"') {
      at += line.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(at, line.length());
  }
}
