package dev.reduct.cli.repl;

import dev.reduct.core.Calculus;
import dev.reduct.core.Program;
import dev.reduct.core.RunOptions;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limit;
import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.List;

/**
 * A trace that is read one step at a time. A program keeps no state between runs, so each step runs
 * it again with one more unit of fuel, and nothing that it does to the store is kept.
 */
final class Stepping {
  private final Program program;
  private final RunOptions options;
  private long steps;
  private int linesShown;
  private boolean isOver;

  Stepping(Program program, RunOptions options) {
    this.program = program;
    this.options = options;
  }

  boolean isOver() {
    return isOver;
  }

  /** Returns the lines that one more step adds to the trace. */
  Either<Diagnostics, List<String>> next() {
    List<String> lines = new ArrayList<>();
    Either<Diagnostics, Calculus> end =
        program.run(options.withLimits(options.limits().withFuel(++steps)), lines::add);
    isOver = end.isRight() || !end.getLeft().first().kind().equals(Limit.FUEL.kind());
    if (isOver && end.isLeft()) {
      return Either.left(end.getLeft());
    }
    List<String> added = lines.subList(linesShown, lines.size());
    linesShown = lines.size();
    return Either.right(added);
  }
}
