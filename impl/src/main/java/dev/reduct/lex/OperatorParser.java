package dev.reduct.lex;

import dev.reduct.lex.OperatorTable.Associativity;
import dev.reduct.lex.OperatorTable.Entry;

/**
 * Reads infix operations by precedence climbing. A language supplies the table, reads the operands
 * and builds the nodes.
 *
 * @param <O> the operators
 * @param <T> the phrases that they join
 */
public abstract class OperatorParser<O, T> {
  protected final Tokens tokens;
  private final OperatorTable<O> table;

  protected OperatorParser(Tokens tokens, OperatorTable<O> table) {
    this.tokens = tokens;
    this.table = table;
  }

  /** Reads an operand. A prefix operator that binds looser than {@code level} is not allowed. */
  protected abstract T operand(int level);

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

  /** Reads operands joined by any operators. */
  public final T operations() {
    return operations(0);
  }

  /** Reads operands joined by operators of the level {@code loosest} or a tighter one. */
  protected final T operations(int loosest) {
    int start = tokens.mark();
    T left = operand(loosest);
    Entry<O> infix = table.find(tokens.peek());
    while (infix != null && infix.level() >= loosest) {
      int level = infix.level();
      Token sign = sign(infix.operator());
      // Only a chain to the right can recurse without bound: the other calls go up a level.
      T right =
          infix.associativity() == Associativity.RIGHT
              ? tokens.nested(() -> operations(level))
              : operations(level + 1);
      Entry<O> next = table.find(tokens.peek());
      if (infix.associativity() == Associativity.NONE && next != null && next.level() == level) {
        throw ReadErrors.syntax(
            tokens.span(tokens.peek()), "comparisons do not chain; " + adviceOnChains());
      }
      left = operation(infix.operator(), sign, left, right, start);
      infix = next;
    }
    return left;
  }
}
