package dev.reduct.core.engine.code;

import org.jspecify.annotations.Nullable;

/**
 * The entry points of compiled code. The function passed is a closure or a partial application,
 * with exactly the arguments that it still needs.
 *
 * <p>Compiled code runs on Java's stack, of which it may use {@code room} units. A result of null
 * means that {@link Run#unwinding} holds an exception, or work for the interpreter. A subclass
 * overrides the calls that it can make; the others go to the interpreter.
 */
public abstract class Entry {
  /** The most arguments that a call passes without an array. */
  public static final int MAX_DIRECT = 6;

  /** The bytes of Java's stack in one unit of room. */
  public static final int BYTES_PER_UNIT = 256;

  public @Nullable Object call1(Object function, Object a, Run run, int room) {
    return otherwise(function, a, null, null, null, null, null, run, room);
  }

  public @Nullable Object call2(Object function, Object a, Object b, Run run, int room) {
    return otherwise(function, a, b, null, null, null, null, run, room);
  }

  public @Nullable Object call3(Object function, Object a, Object b, Object c, Run run, int room) {
    return otherwise(function, a, b, c, null, null, null, run, room);
  }

  public @Nullable Object call4(
      Object function, Object a, Object b, Object c, Object d, Run run, int room) {
    return otherwise(function, a, b, c, d, null, null, run, room);
  }

  public @Nullable Object call5(
      Object function, Object a, Object b, Object c, Object d, Object e, Run run, int room) {
    return otherwise(function, a, b, c, d, e, null, run, room);
  }

  public @Nullable Object call6(
      Object function,
      Object a,
      Object b,
      Object c,
      Object d,
      Object e,
      Object f,
      Run run,
      int room) {
    return otherwise(function, a, b, c, d, e, f, run, room);
  }

  /** Runs the body on locals that start with the closure and all its arguments. */
  public @Nullable Object enter(Object[] locals, Run run, int room) {
    run.interpret(locals);
    return null;
  }

  /** Applies a function to the arguments before the first null. */
  protected @Nullable Object otherwise(
      Object function,
      Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      Run run,
      int room) {
    Object[] row = Partials.row(function, a, b, c, d, e, f);
    run.interpret(Partials.spread(row, row.length - 1));
    return null;
  }
}
