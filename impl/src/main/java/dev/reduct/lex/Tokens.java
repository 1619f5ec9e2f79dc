package dev.reduct.lex;

import dev.reduct.lex.Token.Kind;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Sizes;
import dev.reduct.stack.Depth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A cursor over the tokens of a source. It holds only those that a parser has looked ahead to. */
public final class Tokens {
  private static final int TOKENS_PER_POLL = 1 << 12;

  private final Source source;
  private final Lexer lexer;
  private final Lexicon lexicon;
  private final Depth depth;
  private final List<Token> lookahead = new ArrayList<>();
  private int lookaheadTaken;
  private Token previous;
  private Token current;
  private int nesting;
  private int taken;
  private boolean hasCountedBrackets;

  public Tokens(Lexicon lexicon, Source source) {
    this(lexicon, source, () -> {});
  }

  /** Makes a cursor that runs {@code whenVeryDeep} when its parser is thousands of levels down. */
  public Tokens(Lexicon lexicon, Source source, Runnable whenVeryDeep) {
    if (source.text().length() > Sizes.SOURCE) {
      throw Sizes.sourceTooLarge(source.name());
    }
    this.source = source;
    this.lexicon = lexicon;
    this.depth =
        Depth.ofParser(
            () -> {
              rejectTooManyBrackets();
              whenVeryDeep.run();
            });
    this.lexer = new Lexer(lexicon, source.text());
    this.previous = new Token(Kind.END, "", 0, 0, false);
    this.current = lexer.next();
  }

  public Token peek() {
    return current;
  }

  /** Returns the token that lies {@code distance} after the current one. */
  public Token peek(int distance) {
    if (distance == 0) {
      return current;
    }
    while (lookahead.size() < lookaheadTaken + distance) {
      lookahead.add(lexer.next());
    }
    return lookahead.get(lookaheadTaken + distance - 1);
  }

  /** Returns the current token, and moves past it. */
  public Token next() {
    if (++taken % TOKENS_PER_POLL == 0) {
      Rejection.ifInterrupted("parsing", span(current));
    }
    previous = current;
    if (lookahead.isEmpty()) {
      current = lexer.next();
    } else {
      current = lookahead.get(lookaheadTaken++);
      if (2 * lookaheadTaken >= lookahead.size()) {
        lookahead.subList(0, lookaheadTaken).clear();
        lookaheadTaken = 0;
      }
    }
    return previous;
  }

  public boolean at(String spelling) {
    return current.is(spelling);
  }

  public boolean atEnd() {
    return current.kind() == Kind.END;
  }

  /** Moves past the current token if it is {@code spelling}, and tells whether it was. */
  public boolean accept(String spelling) {
    boolean found = at(spelling);
    if (found) {
      next();
    }
    return found;
  }

  public void expect(String spelling) {
    if (!accept(spelling)) {
      throw expected("`" + spelling + "`");
    }
  }

  /** Returns the current token and moves past it, if it {@code fits} what is wanted. */
  public Token take(boolean fits, String wanted) {
    if (!fits) {
      throw expected(wanted);
    }
    return next();
  }

  /** Returns the current token and moves past it, if it is a name. */
  public Token name(String wanted) {
    return take(current.isName(), wanted);
  }

  /** Returns {@code read}, which was just read, and moves past the token that must follow it. */
  public <T> T before(String closing, T read) {
    expect(closing);
    return read;
  }

  /** Returns what {@code inside} reads between two tokens. */
  public <T> T between(String opening, Supplier<T> inside, String closing) {
    expect(opening);
    return before(closing, inside.get());
  }

  /** Reads any number of items with commas between them, and then {@code closing}. */
  public <T> List<T> itemsBefore(String closing, Supplier<T> item) {
    return accept(closing) ? List.of() : someItemsBefore(closing, item);
  }

  /** Reads one or more items with commas between them, and then {@code closing}. */
  public <T> List<T> someItemsBefore(String closing, Supplier<T> item) {
    List<T> items = new ArrayList<>(2);
    do {
      items.add(item.get());
    } while (continues(",", closing));
    return items;
  }

  /** Returns {@code read}, which was just read, and must be the last thing in the text. */
  public <T> T beforeEnd(T read) {
    if (!atEnd()) {
      throw expected("the end");
    }
    return read;
  }

  /** Moves past the terminator of a command, which the last command may lack. */
  public void expectUnlessAtEnd(String terminator) {
    if (!atEnd()) {
      expect(terminator);
    }
  }

  /** After an item of a list, moves past a separator or the closing, and tells if more follow. */
  public boolean continues(String separator, String closing) {
    if (accept(closing)) {
      return false;
    }
    if (!accept(separator)) {
      throw expected("`" + separator + "` or `" + closing + "`");
    }
    return true;
  }

  /** Returns the syntax error that the current token is not {@code wanted}. */
  public Rejection expected(String wanted) {
    return switch (current.kind()) {
      case INVALID -> ReadErrors.syntax(span(current), current.text());
      case END -> ReadErrors.endsEarly(span(previous), wanted);
      default -> ReadErrors.unexpected(span(current), wanted);
    };
  }

  /** Returns what {@code rule} reads. Each cycle of a grammar's rules must pass through here. */
  public <T> T nested(Supplier<T> rule) {
    if (nesting > Sizes.NESTING) {
      throw Sizes.nestedTooDeeply(span(current));
    }
    nesting++;
    T result = depth.descend(rule);
    nesting--;
    return result;
  }

  /** Looks through the rest of the source, which costs much less than to go down. */
  private void rejectTooManyBrackets() {
    if (hasCountedBrackets) {
      return;
    }
    hasCountedBrackets = true;
    Lexer ahead = new Lexer(lexicon, source.text());
    ahead.rewind(current.start());
    int open = 0;
    for (Token it = ahead.next(); it.kind() != Kind.END; it = ahead.next()) {
      if (it.is("(") || it.is("[") || it.is("{")) {
        open++;
      } else if (it.is(")") || it.is("]") || it.is("}")) {
        open = Math.max(0, open - 1);
      }
      if (open > Sizes.NESTING) {
        throw Sizes.nestedTooDeeply(span(it));
      }
      if (++taken % TOKENS_PER_POLL == 0) {
        Rejection.ifInterrupted("parsing", span(current));
      }
    }
  }

  /** Reads the tokens from {@code mark} on again, and leaves this cursor where it is. */
  public Stream<Token> from(int mark) {
    Lexer again = new Lexer(lexicon, source.text());
    again.rewind(mark);
    return Stream.iterate(again.next(), it -> it.kind() != Kind.END, it -> again.next());
  }

  /** Returns the offset of the current token, for {@link #since}. */
  public int mark() {
    return current.start();
  }

  /** Returns the last token taken. */
  public Token previous() {
    return previous;
  }

  /** Goes back to just after {@code last}, which lies inside no rule. */
  void rewindTo(Token last) {
    lookahead.clear();
    lookaheadTaken = 0;
    nesting = 0;
    lexer.rewind(last.end());
    previous = last;
    current = lexer.next();
  }

  /** Tells whether {@code token} starts a line, with no blank before it. */
  public boolean isAtMargin(Token token) {
    return token.startsLine() && "\n\r".indexOf(source.text().charAt(token.start() - 1)) >= 0;
  }

  /** Returns the place from {@code mark} to the end of the last token taken. */
  public Span since(int mark) {
    return source.span(mark, previous.end());
  }

  public Span span(Token token) {
    return source.span(token.start(), token.end());
  }
}
