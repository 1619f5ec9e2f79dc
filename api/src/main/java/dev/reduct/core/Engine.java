package dev.reduct.core;

import dev.reduct.core.internal.Strategies;
import io.vavr.control.Option;
import java.util.List;

/**
 * A way to evaluate. The choice changes the cost, never the value. Later releases may add
 * constants, so this is no enum.
 */
public final class Engine {
  /** One named rule a step, by substitution: the definition. */
  public static final Engine SMALL_STEP = new Engine("small-step");

  /** Natural semantics, by substitution: the other definition. */
  public static final Engine BIG_STEP = new Engine("big-step");

  /** The K machine, with its stack of frames. It runs only by value. */
  public static final Engine MACHINE = new Engine("machine");

  /** Closures and environments, without substitution: the everyday engine. */
  public static final Engine ENVIRONMENT = new Engine("environment");

  /** JVM bytecode, made when a function is first called. It runs only by value. */
  public static final Engine COMPILED = new Engine("compiled");

  private final String name;

  private Engine(String name) {
    this.name = name;
  }

  /** Returns every constant, in the order above. */
  public static List<Engine> all() {
    return List.of(SMALL_STEP, BIG_STEP, MACHINE, ENVIRONMENT, COMPILED);
  }

  /** Returns the constant whose {@link #toString} is {@code name}, if there is one. */
  public static Option<Engine> named(String name) {
    return Option.ofOptional(all().stream().filter(it -> it.name.equals(name)).findFirst());
  }

  /** Tells whether this engine can follow {@code strategy}. */
  public boolean supports(Strategy strategy) {
    if (Strategies.isChosen(strategy)) {
      return this == SMALL_STEP;
    }
    return strategy == Strategy.CALL_BY_VALUE || (this != MACHINE && this != COMPILED);
  }

  /** Returns the short name, such as {@code small-step}. */
  @Override
  public String toString() {
    return name;
  }
}
