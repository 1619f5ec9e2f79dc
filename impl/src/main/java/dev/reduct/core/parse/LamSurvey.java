package dev.reduct.core.parse;

import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.source.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What must be known of a whole {@code .lam} file before its first term can be read.
 *
 * @param dotless the first lambda without a dot, which puts the file in the dialect of tromp/AIT
 * @param loneLets the offset of each {@code let} that has no {@code in}
 * @param heads each name that a definition or a {@code let} gives a value
 * @param hasLetRec whether some {@code let} asks to be recursive
 */
record LamSurvey(
    @Nullable Span dotless, Set<Integer> loneLets, Set<String> heads, boolean hasLetRec) {
  static LamSurvey of(Tokens tokens) {
    Span dotless = null;
    Deque<Integer> lets = new ArrayDeque<>();
    Set<String> heads = new HashSet<>();
    boolean hasLetRec = false;
    while (!tokens.atEnd()) {
      Token token = tokens.next();
      if (token.is("let")) {
        lets.push(token.start());
        hasLetRec |= acceptRec(tokens);
      } else if (token.is("in")) {
        lets.poll();
      } else if (token.isName()) {
        while (tokens.peek().isName() && !tokens.peek().startsLine()) {
          tokens.next();
        }
        if (tokens.at("=")) {
          heads.add(token.text());
        }
      } else if (dotless == null && token.is("\\") && tokens.peek().isName()) {
        tokens.next();
        Span head = tokens.since(token.start());

        // A stray sign, as in `\x:T. x`, is an error in either dialect.
        Token sign = afterNames(tokens);
        dotless = sign.is(".") || sign.kind() == Token.Kind.INVALID ? null : head;
      }
    }
    return new LamSurvey(dotless, Set.copyOf(lets), Set.copyOf(heads), hasLetRec);
  }

  /** Moves past the word {@code rec}, unless it is itself the name to define. */
  static boolean acceptRec(Tokens tokens) {
    return tokens.at("rec") && tokens.peek(1).isName() && tokens.accept("rec");
  }

  private static Token afterNames(Tokens tokens) {
    int ahead = 0;
    while (tokens.peek(ahead).isName()) {
      ahead++;
    }
    return tokens.peek(ahead);
  }
}
