package dev.reduct.lex;

import dev.reduct.lex.OperatorTable.Entry;
import dev.reduct.print.Precedence.Associativity;
import org.jspecify.annotations.Nullable;

/**
 * Reads infix operations by their precedence. A language supplies the table, reads the operands and
 * builds the nodes.
 *
 * @param <O> the operators
 * @param <T> the phrases that they join
 */
public abstract class OperatorParser<O, T> {
  /** The level at which any operator is allowed. */
  public static final int LOOSEST = 0;

  /** An operation that waits for its right operand, and those that wait for it in turn. */
  private record Waiting<O, T>(
      Entry<O> infix, Token sign, T left, int start, @Nullable Waiting<O, T> outer) {}

  protected final Tokens tokens;
  private final OperatorTable<O> table;

  protected OperatorParser(Tokens tokens, OperatorTable<O> table) {
    this.tokens = tokens;
    this.table = table;
  }

  /** Reads an operand. A prefix operator that binds looser than {@code level} is not allowed. */
  protected abstract T operand(int level);

  /** Reads the operand after a sign that does not associate to the right. */
  protected T rightOperand(int level) {
    return operand(level);
  }

  /** Builds the operation that began at the mark {@code start}, and has just been read. */
  protected abstract T operation(O operator, Token sign, T left, T right, int start);

  /** Moves past the sign of {@code operator}. A language may override this to reject it. */
  protected Token sign(O operator) {
    return tokens.next();
  }

  /** Returns the advice for a chain such as {@code a < b < c}. */
  protected String adviceOnChains() {
    return "add parentheses";
  }

  /** Reads operands joined by operators of the level {@code loosest} or a tighter one. */
  public final T operations(int loosest) {
    int start = tokens.mark();
    return after(operand(loosest), start, loosest);
  }

  /**
   * Reads the operations that follow {@code first}. Those that wait are kept in a list: a call for
   * each level would take more stack than {@link Tokens#nested} allows between two brackets.
   */
  private T after(T first, int startOfFirst, int loosest) {
    Waiting<O, T> waiting = null;
    T phrase = first;
    int start = startOfFirst;
    while (true) {
      Entry<O> next = table.find(tokens.peek());
      for (; waiting != null && endsBefore(waiting.infix(), next); waiting = waiting.outer()) {
        start = waiting.start();
        phrase =
            operation(waiting.infix().operator(), waiting.sign(), waiting.left(), phrase, start);
      }
      if (next == null || next.level() < loosest) {
        return phrase;
      }
      waiting = new Waiting<>(next, sign(next.operator()), phrase, start, waiting);
      start = tokens.mark();
      // A chain to the right counts as nesting, like the tree that it builds.
      phrase =
          next.associativity() == Associativity.RIGHT
              ? tokens.nested(() -> operations(next.level()))
              : rightOperand(next.level() + 1);
    }
  }

  private boolean endsBefore(Entry<O> infix, @Nullable Entry<O> next) {
    if (next != null
        && next.level() == infix.level()
        && infix.associativity() == Associativity.NONE) {
      throw ReadErrors.syntax(
          tokens.span(tokens.peek()), "comparisons do not chain; " + adviceOnChains());
    }
    return next == null || next.level() <= infix.level();
  }
}
