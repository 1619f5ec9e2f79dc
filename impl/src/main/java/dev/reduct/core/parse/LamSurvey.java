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
 * @param definesIf whether a line starts as a definition of {@code if} does
 */
record LamSurvey(@Nullable Span dotless, Set<Integer> loneLets, boolean definesIf) {
  static LamSurvey of(Tokens tokens) {
    Span dotless = null;
    Deque<Integer> lets = new ArrayDeque<>();
    boolean definesIf = false;
    while (!tokens.atEnd()) {
      Token token = tokens.next();
      if (token.is("let")) {
        lets.push(token.start());
      } else if (token.is("in")) {
        lets.poll();
      } else if (token.is("if") && token.startsLine()) {
        definesIf |= skipsNamesTo("=", tokens);
      } else if (dotless == null && token.is("\\") && tokens.peek().isName()) {
        tokens.next();
        Span head = tokens.since(token.start());

        // A stray sign, as in `\x:T. x`, is an error in either dialect.
        dotless =
            skipsNamesTo(".", tokens) || tokens.peek().kind() == Token.Kind.INVALID ? null : head;
      }
    }
    return new LamSurvey(dotless, Set.copyOf(lets), definesIf);
  }

  private static boolean skipsNamesTo(String sign, Tokens tokens) {
    while (tokens.peek().isName()) {
      tokens.next();
    }
    return tokens.at(sign);
  }
}
