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

  private final BitSet ofStatements = new BitSet();
  private final BitSet ofArms = new BitSet();

  Terminators(Source source) {
    Tokens tokens = new Tokens(ParserState.LEXICON, source);
    Deque<Integer> outerCandidates = new ArrayDeque<>();
    // The semicolon after which nothing has come but what may head a statement or an arm.
    int candidate = NONE;
    while (!tokens.atEnd()) {
      Token token = tokens.next();
      if (token.is(";")) {
        candidate = token.start();
        ofStatements.set(
            candidate,
            tokens.atEnd() || atImport(tokens) || isAnyOf(tokens.peek(), "in", "type", "foreign"));
      } else if (token.is("(")) {
        outerCandidates.push(candidate);
        candidate = NONE;
      } else if (token.is(")")) {
        candidate = outerCandidates.isEmpty() ? NONE : outerCandidates.pop();
      } else if (!token.isName() && !isAnyOf(token, "_", ".", "left", "right")) {
        if (candidate != NONE && isAnyOf(token, ":=", "=", ":")) {
          ofStatements.set(candidate);
        } else if (candidate != NONE && isAnyOf(token, "=>", "->")) {
          ofArms.set(candidate);
        }
        candidate = NONE;
      }
    }
  }

  /** The word is not reserved: before a string it can be no variable of a choreography. */
  static boolean atImport(Tokens tokens) {
    return tokens.at("import") && tokens.peek(1).kind() == Token.Kind.STRING;
  }

  boolean endsStatement(Token token) {
    return ofStatements.get(token.start());
  }

  boolean endsArm(Token token) {
    return ofArms.get(token.start());
  }

  boolean isSequence(Token token) {
    return token.is(";") && !endsStatement(token) && !endsArm(token);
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
