package dev.reduct.measure;

import dev.reduct.core.Engine;
import dev.reduct.core.Strategy;
import dev.reduct.source.Diagnostics;
import io.vavr.control.Either;
import java.util.List;

/** What a program printed and cost on one engine under one strategy. */
public final class EngineRun {
  private final Strategy strategy;
  private final Engine engine;
  private final List<String> output;
  private final long steps;
  private final Either<Diagnostics, Cost> cost;

  EngineRun(
      Strategy strategy,
      Engine engine,
      List<String> output,
      long steps,
      Either<Diagnostics, Cost> cost) {
    this.strategy = strategy;
    this.engine = engine;
    this.output = List.copyOf(output);
    this.steps = steps;
    this.cost = cost;
  }

  /** Returns the strategy. */
  public Strategy strategy() {
    return strategy;
  }

  /** Returns the engine. */
  public Engine engine() {
    return engine;
  }

  /** Returns the lines that the program printed. */
  public List<String> output() {
    return output;
  }

  /** Returns the fuel of the commands that ended: rules or calls, as the engine counts. */
  public long stepCount() {
    return steps;
  }

  /** Returns the cost of checking, running and printing; or why the program did not end. */
  public Either<Diagnostics, Cost> cost() {
    return cost;
  }

  /** Tells whether the two printed the same, as far as both got. */
  public boolean agreesWith(EngineRun other) {
    int lines = Math.min(output.size(), other.output.size());
    boolean bothEnded = cost.isRight() && other.cost.isRight();
    return bothEnded
        ? output.equals(other.output)
        : output.subList(0, lines).equals(other.output.subList(0, lines));
  }

  @Override
  public String toString() {
    return "%s by %s: %s".formatted(engine, strategy, cost.fold(Diagnostics::first, it -> it));
  }
}
