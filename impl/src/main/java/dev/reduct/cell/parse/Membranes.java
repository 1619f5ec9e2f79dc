package dev.reduct.cell.parse;

import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.source.internal.ErrorLog;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;

/** Finds the parentheses that hold a membrane, so that a parser need not look ahead for each. */
final class Membranes {
  private Membranes() {}

  /**
   * Returns the offset of each {@code (} whose partner is followed by {@code [}. This pass also
   * reports the first bad token of each line, before any other error.
   */
  static BitSet in(Tokens tokens) {
    BitSet membranes = new BitSet();
    Deque<Integer> open = new ArrayDeque<>();
    ErrorLog log = new ErrorLog();
    boolean isLineClean = true;
    while (!tokens.atEnd()) {
      isLineClean |= tokens.peek().startsLine();
      if (isLineClean && tokens.peek().kind() == Token.Kind.INVALID) {
        log.add(tokens.expected("a token").report());
        isLineClean = false;
      }
      Token token = tokens.next();
      if (token.is("(")) {
        open.push(token.start());
      } else if (token.is(")") && !open.isEmpty()) {
        membranes.set(open.pop(), tokens.at("["));
      }
    }
    log.rejectIfAny();
    return membranes;
  }
}
