package dev.reduct.cell.parse;

import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.source.Span;
import dev.reduct.source.internal.ErrorLog;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Sizes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Lets the parser go on after an error: at the end of the brackets or the reaction around it, or at
 * the next declaration. Where the brackets of the text do not match, only the last is safe.
 */
final class Resumption {
  private static final String OPENINGS = "([{";
  private static final String CLOSINGS = ")]}";
  private static final int NOWHERE = -1;

  final ErrorLog log = new ErrorLog();

  private final Tokens tokens;
  private final Supplier<Tokens> fromTheTop;

  /** The words of the declarations that failed, any of which they may have declared. */
  private final Set<String> inDoubt = new HashSet<>();

  /** The line of the last error. A failure on it may have the same cause. */
  private int faultyLine;

  /** Whether a declaration failed among its names, so that it may have meant any. */
  private boolean isAllInDoubt;

  private int failures;

  Resumption(Tokens tokens, Supplier<Tokens> fromTheTop) {
    this.tokens = tokens;
    this.fromTheTop = fromTheTop;
  }

  static boolean startsDeclaration(Token token) {
    return token.is("name") || token.is("output") || token.is("def") || token.is("untyped");
  }

  /** Notes an error past which reading simply goes on. */
  void note(Rejection rejection) {
    faultyLine = lineOf(rejection.report());
    log.add(rejection.report());
  }

  /** Notes an error that ends a phrase, or the text. */
  void noteFailure(Rejection rejection) {
    if (log.isFull() || rejection.report().isLimit() || lineOf(rejection.report()) != faultyLine) {
      note(rejection);
    } else {
      log.attach(rejection.report());
    }
  }

  private void countFailure(Rejection rejection) {
    noteFailure(rejection);
    // Each failure costs a pass over the text, whether or not it is reported.
    if (++failures > Sizes.ERRORS) {
      throw new ErrorLog.Consequence();
    }
  }

  boolean isInDoubt(Token name) {
    return isAllInDoubt || inDoubt.contains(name.text());
  }

  /**
   * Notes an error in the phrase that starts at {@code start}, inside brackets, and moves to the
   * closing one. If the phrase is a reaction, a {@code ;} ends it too.
   */
  void skipPhrase(int start, boolean isReaction, Rejection rejection) {
    countFailure(rejection);
    skipTo(endOfPhrase(start, isReaction));
  }

  /** Notes an error in the declaration that starts at {@code start}, and moves past it. */
  void skipDeclaration(int start, Rejection rejection) {
    countFailure(rejection);
    int end = NOWHERE;
    int open = 0;
    Tokens ahead = from(start);
    do {
      Token token = ahead.next();
      open += nestingOf(token);
      if (token.is(";") && open == 0) {
        end = ahead.mark();
      }
    } while (!ahead.atEnd() && !startsDeclaration(ahead.peek()));
    end = ahead.atEnd() ? end : ahead.mark();
    boolean passedNames = false;
    for (Tokens words = from(start); words.mark() < end; ) {
      Token word = words.next();
      passedNames |= word.start() < tokens.mark() && (word.is(":") || word.is("="));
      inDoubt.add(word.text());
    }
    isAllInDoubt |= !passedNames && rejection.report().kind().equals("syntax");
    skipTo(end);
  }

  private int endOfPhrase(int start, boolean isReaction) {
    int end = NOWHERE;
    int outside = Integer.MIN_VALUE;
    Deque<Integer> open = new ArrayDeque<>();
    for (Tokens ahead = fromTheTop.get(); !ahead.atEnd(); ) {
      Token token = ahead.next();
      outside = token.start() == start ? open.size() : outside;
      boolean ends = nestingOf(token) < 0 || (isReaction && token.is(";"));
      if (end == NOWHERE && ends && open.size() == outside) {
        end = token.start();
      }
      if (nestingOf(token) > 0) {
        open.push(OPENINGS.indexOf(token.text()));
      } else if (nestingOf(token) < 0
          && (open.isEmpty() || open.pop() != CLOSINGS.indexOf(token.text()))) {
        return NOWHERE;
      }
    }
    return open.isEmpty() ? end : NOWHERE;
  }

  /** Moves on to {@code offset}. With no such place, the errors so far are all that is sure. */
  private void skipTo(int offset) {
    if (offset < tokens.mark()) {
      throw new ErrorLog.Consequence();
    }
    while (tokens.mark() < offset) {
      tokens.next();
    }
  }

  private Tokens from(int start) {
    Tokens ahead = fromTheTop.get();
    while (ahead.mark() < start) {
      ahead.next();
    }
    return ahead;
  }

  private static int nestingOf(Token token) {
    if (token.kind() != Token.Kind.SYMBOL) {
      return 0;
    }
    return OPENINGS.contains(token.text()) ? 1 : CLOSINGS.contains(token.text()) ? -1 : 0;
  }

  private static int lineOf(Report error) {
    return error.span().map(Span::line).getOrElse(NOWHERE);
  }
}
