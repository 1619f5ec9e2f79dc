package dev.reduct.core.engine.code;

import dev.reduct.core.Term;
import org.jspecify.annotations.Nullable;

/** Code that gives a value in bounded time, without a call. */
@SuppressWarnings("ArrayRecordComponent") // Code is never compared, and arrays are read faster.
public sealed interface Expression {
  /** A slot of the locals. If its value is always a closure of one lambda, that is known. */
  record Local(int slot, @Nullable Lambda known) implements Expression {}

  /** A value that the running closure has captured. */
  record Captured(int position, @Nullable Lambda known) implements Expression {}

  record Constant(Object value) implements Expression {}

  /** A closed value that holds locations. Each run loads it once, and keeps it at an index. */
  record Stored(int index, Term value) implements Expression {}

  record Unary(UnaryOperation operation, Expression operand) implements Expression {}

  record Binary(BinaryOperation operation, Expression left, Expression right)
      implements Expression {}

  record Choose(Expression condition, Expression then, Expression otherwise)
      implements Expression {}

  /** A projection from a record. The label is interned. */
  record Select(Expression subject, String label) implements Expression {}

  record MakeClosure(Lambda lambda, Expression[] captures) implements Expression {}

  record MakeRecord(RecordLayout layout, Expression[] fields) implements Expression {}

  record MakeTagged(String label, Expression note, Expression payload) implements Expression {}

  /** Tells whether this may be evaluated any number of times, or not at all, to the same effect. */
  default boolean isAtom() {
    return this instanceof Local
        || this instanceof Captured
        || this instanceof Constant
        || this instanceof Stored;
  }

  /** Returns the lambda of the closure that this always gives, if there is one. */
  default @Nullable Lambda known() {
    return switch (this) {
      case Constant(Closure closure) -> closure.lambda;
      case MakeClosure made -> made.lambda();
      default -> null;
    };
  }
}
