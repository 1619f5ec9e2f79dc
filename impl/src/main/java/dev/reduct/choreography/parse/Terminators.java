package dev.reduct.choreography.parse;

import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.source.Source;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;

/**
 * Finds the semicolons that end a statement or an arm, and so are no sequence. To look ahead from
 * each would take quadratic time in nested parentheses, so one pass finds them all.
 */
final class Terminators {
  private static final int NONE = -1;

  private Terminators() {}

  /** Returns their offsets. */
  static BitSet in(Source source) {
    BitSet found = new BitSet();
    Tokens tokens = new Tokens(Reading.LEXICON, source);
    Deque<Integer> outerCandidates = new ArrayDeque<>();
    // The semicolon after which nothing has come but what may head a statement or an arm.
    int candidate = NONE;
    while (!tokens.atEnd() && tokens.peek().kind() != Token.Kind.INVALID) {
      Token token = tokens.next();
      if (token.is(";")) {
        candidate = token.start();
        found.set(candidate, tokens.atEnd() || isAnyOf(tokens.peek(), "in", "type", "foreign"));
      } else if (token.is("(")) {
        outerCandidates.push(candidate);
        candidate = NONE;
      } else if (token.is(")")) {
        candidate = outerCandidates.isEmpty() ? NONE : outerCandidates.pop();
      } else if (!token.isName() && !isAnyOf(token, "_", ".", "left", "right")) {
        if (candidate != NONE && isAnyOf(token, ":=", "=", ":", "=>", "->")) {
          found.set(candidate);
        }
        candidate = NONE;
      }
    }
    return found;
  }

  private static boolean isAnyOf(Token token, String... spellings) {
    for (String spelling : spellings) {
      if (token.is(spelling)) {
        return true;
      }
    }
    return false;
  }
}
