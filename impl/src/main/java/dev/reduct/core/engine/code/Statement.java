package dev.reduct.core.engine.code;

import org.jspecify.annotations.Nullable;

/** Code that ends by giving a value, or an exception, to the top frame of the stack. */
@SuppressWarnings("ArrayRecordComponent") // Code is never compared, and arrays are read faster.
public sealed interface Statement {
  record Return(Expression value) implements Statement {}

  record Let(int slot, Expression value, Statement rest) implements Statement {}

  record If(Expression condition, Statement then, Statement otherwise) implements Statement {}

  /** Applies a function to terms and types, which the {@link Signature} tells apart. */
  record Call(Expression function, Expression[] arguments, int signature) implements Statement {}

  /** Raises a number, or {@code error} if there is none. */
  record Raise(@Nullable Expression number) implements Statement {}

  /** A term to which no rule applies. */
  record Halt() implements Statement {}

  /** A statement that waits while a part of it runs. */
  sealed interface Waiting extends Statement {}

  /** Runs {@code first}, puts its value in a slot, and goes on. */
  record Bind(int slot, Statement first, Statement rest) implements Waiting {}

  /** Runs {@code body}. The handler finds a raised number in the slot. */
  record Try(Statement body, boolean catchesError, int slot, Statement handler)
      implements Waiting {}
}
