package dev.reduct.cli.repl;

import dev.reduct.core.Calculus;
import dev.reduct.core.Program;
import dev.reduct.core.RunOptions;
import dev.reduct.source.Diagnostic;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limit;
import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A trace that is read one step at a time. A program keeps no state between runs, so each step runs
 * it again with one more unit of fuel, and nothing that it does to the store is kept.
 */
final class Stepping {
  private final Program program;
  private final RunOptions options;
  private final Set<Diagnostic> warned = new HashSet<>();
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

  boolean isAtStart() {
    return steps == 0;
  }

  /** Returns the lines that one more step adds to the trace. */
  Either<Diagnostics, List<String>> next() {
    int shown = linesShown;
    return linesOf(++steps).map(lines -> lines.subList(shown, lines.size()));
  }

  /** Undoes a step, and returns the lines that say where the trace is now. */
  Either<Diagnostics, List<String>> back() {
    return linesOf(--steps)
        .map(
            lines -> lines.isEmpty() ? lines : List.of(ReplCommand.backAt(steps), lines.getLast()));
  }

  private Either<Diagnostics, List<String>> linesOf(long fuel) {
    List<String> lines = new ArrayList<>();
    RunOptions bounded = options.withLimits(options.limits().withFuel(fuel));
    Either<Diagnostics, Calculus> end =
        program.run(bounded.withWarningListener(this::warnOnce), lines::add);
    isOver = end.isRight() || !end.getLeft().first().kind().equals(Limit.FUEL.kind());
    linesShown = lines.size();
    if (isOver && end.isLeft()) {
      steps = 0; // A trace that has failed has no step to undo.
      return Either.left(end.getLeft());
    }
    return Either.right(lines);
  }

  private void warnOnce(Diagnostic warning) {
    if (warned.add(warning)) {
      options.warningListener().accept(warning);
    }
  }
}
