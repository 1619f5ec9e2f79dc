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

  /** A projection from a record. If it always gives a closure of one lambda, that is known. */
  record Select(Expression subject, Selector selector, @Nullable Lambda known)
      implements Expression {}

  /** New {@link Slots}. */
  record Make(Shape shape, Expression[] parts) implements Expression {}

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
      case Constant(Slots value) when value.shape.core == Shape.Core.CLOSURE -> value.lambda();
      case Make made when made.shape().core == Shape.Core.CLOSURE -> made.shape().lambda;
      default -> null;
    };
  }
}
