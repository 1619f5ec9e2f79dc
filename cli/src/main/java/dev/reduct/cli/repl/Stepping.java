package dev.reduct.cli.repl;

import dev.reduct.cli.terminal.Terminal;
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
import java.util.function.Consumer;

/**
 * A trace that is read one step at a time. A program keeps no state between runs, so each step runs
 * it again with one more unit of fuel, and nothing that it does to the store is kept.
 */
final class Stepping {
  private final Program program;
  private final RunOptions options;
  private final Terminal terminal;
  private final Set<Diagnostic> warned = new HashSet<>();
  private List<String> shown = List.of();
  private long steps;
  private boolean isOver;

  Stepping(Program program, RunOptions options, Terminal terminal) {
    this.program = program;
    this.options = options;
    this.terminal = terminal;
  }

  boolean isOver() {
    return isOver;
  }

  /** Prints the lines that one more step adds to the trace. */
  void next() {
    List<String> earlier = shown;
    List<Diagnostic> warnings = new ArrayList<>();
    try {
      shown = linesOf(++steps, warnings::add);
      shown.stream().skip(earlier.size()).forEach(terminal::print);
    } finally {
      warnings.stream().filter(warned::add).forEach(terminal::warn);
    }
  }

  /** Undoes a step, and prints where the trace is now. */
  void back() {
    List<String> start = shown.stream().takeWhile(line -> !line.startsWith("--> ")).toList();
    if (start.size() == shown.size()) {
      throw ReplCommand.nothingToUndo();
    }
    // A machine moves without fuel, so a run with none does not end at the start.
    shown = --steps == 0 ? start : linesOf(steps, warning -> {});
    isOver = false;
    terminal.print(ReplCommand.backAt(steps));
    // The steps of a definition print nothing.
    if (!shown.isEmpty()) {
      terminal.print(shown.getLast());
    }
  }

  private List<String> linesOf(long fuel, Consumer<Diagnostic> warnings) {
    List<String> lines = new ArrayList<>();
    RunOptions bounded = options.withLimits(options.limits().withFuel(fuel));
    Either<Diagnostics, Calculus> end =
        program.run(bounded.withWarningListener(warnings), lines::add);
    isOver = end.isRight() || !end.getLeft().first().kind().equals(Limit.FUEL.kind());
    if (isOver && end.isLeft()) {
      shown = List.of(); // A trace that has failed has no step to undo.
      Diagnostics.orThrow(end);
    }
    return lines;
  }
}
