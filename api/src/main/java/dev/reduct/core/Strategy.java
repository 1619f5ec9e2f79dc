package dev.reduct.core;

import io.vavr.control.Option;
import java.util.List;

/** An order of evaluation. Later releases may add constants, so this is no enum. */
public final class Strategy {
  /** Operands first, from left to right. */
  public static final Strategy CALL_BY_VALUE = new Strategy("value");

  /** An argument or a part of data is evaluated at each use. */
  public static final Strategy CALL_BY_NAME = new Strategy("name");

  /** An argument or a part of data is evaluated at its first use, and shared. */
  public static final Strategy CALL_BY_NEED = new Strategy("need");

  /** By name, and then on into every part, under binders too. */
  public static final Strategy NORMAL_ORDER = new Strategy("normal");

  private final String name;

  private Strategy(String name) {
    this.name = name;
  }

  /** Returns every constant, in the order above. */
  public static List<Strategy> all() {
    return List.of(CALL_BY_VALUE, CALL_BY_NAME, CALL_BY_NEED, NORMAL_ORDER);
  }

  /** Returns the constant whose {@link #toString} is {@code name}, if there is one. */
  public static Option<Strategy> named(String name) {
    return Option.ofOptional(all().stream().filter(it -> it.name.equals(name)).findFirst());
  }

  /** Returns the short name, such as {@code value}. */
  @Override
  public String toString() {
    return name;
  }
}
