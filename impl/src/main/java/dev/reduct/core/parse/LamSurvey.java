package dev.reduct.core.parse;

import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.source.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What must be known of a whole {@code .lam} file before its first term can be read.
 *
 * @param dotless the first lambda without a dot, which puts the file in the dialect of tromp/AIT
 * @param loneLets the offset of each {@code let} that has no {@code in}
 * @param definesIf whether {@code if} stands as it does in its own definition
 * @param hasLetRec whether some {@code let} asks to be recursive
 */
record LamSurvey(
    @Nullable Span dotless, Set<Integer> loneLets, boolean definesIf, boolean hasLetRec) {
  static LamSurvey of(Tokens tokens) {
    Span dotless = null;
    Deque<Integer> lets = new ArrayDeque<>();
    boolean definesIf = false;
    boolean hasLetRec = false;
    while (!tokens.atEnd()) {
      Token token = tokens.next();
      if (token.is("let")) {
        lets.push(token.start());
        hasLetRec |= atRec(tokens);
      } else if (token.is("in")) {
        lets.poll();
      } else if (token.is("if")) {
        while (tokens.peek().isName() && !tokens.peek().startsLine()) {
          tokens.next();
        }
        definesIf |= tokens.at("=");
      } else if (dotless == null && token.is("\\") && tokens.peek().isName()) {
        tokens.next();
        Span head = tokens.since(token.start());

        // A stray sign, as in `\x:T. x`, is an error in either dialect.
        dotless =
            skipsNamesToDot(tokens) || tokens.peek().kind() == Token.Kind.INVALID ? null : head;
      }
    }
    return new LamSurvey(dotless, Set.copyOf(lets), definesIf, hasLetRec);
  }

  /** Tells whether the word {@code rec} comes next, and is not itself the name to define. */
  static boolean atRec(Tokens tokens) {
    return tokens.at("rec") && tokens.peek(1).isName();
  }

  private static boolean skipsNamesToDot(Tokens tokens) {
    while (tokens.peek().isName()) {
      tokens.next();
    }
    return tokens.at(".");
  }
}
