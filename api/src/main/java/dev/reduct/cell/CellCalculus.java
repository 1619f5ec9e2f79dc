package dev.reduct.cell;

import dev.reduct.derivation.Derivation;
import dev.reduct.display.Scene;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import dev.reduct.transition.Limits;
import io.vavr.control.Either;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * The M-calculus, with the options of its runs. It is immutable.
 *
 * {@snippet :
 * CellCalculus cells = Reduct.cells();
 * CellProgram program = orThrow(cells.parseProgram(Source.of("a.mcalc", "output out; out (6 * 7)")));
 * cells.run(program, Limits.DEFAULT).flatMap(CellRun::outcome)   // Right({out 42})
 * }
 *
 * <p>Whatever starts a {@linkplain CellProgram#isTyped typed} program checks it first. Handlers,
 * listeners and invariants run on the calling thread.
 *
 * <p>Only Reduct implements this interface, and later releases may add methods to it.
 */
public interface CellCalculus {
  /** Returns the process that {@code text} spells. Its free identifiers are names. */
  Either<Diagnostics, CellProc> parse(String text);

  /** Returns the type, of a value or of a process, that {@code text} spells. */
  Either<Diagnostics, CellType> parseType(String text);

  /** Returns the program in a {@code .mcalc} file, with its abbreviations expanded. */
  Either<Diagnostics, CellProgram> parseProgram(Source source);

  /** Returns the cells that the program has or may make, even if it is marked as untyped. */
  Either<Diagnostics, CellType.Cells> check(CellProgram program);

  /** Returns the derivation of what {@link #check} finds. */
  Either<Diagnostics, Derivation> derive(CellProgram program);

  /**
   * Tells whether two processes are one state: the same up to the laws of {@code |} and {@code
   * nil}, annotations, the scope of an active {@code new}, and a renaming of fresh names.
   */
  boolean equivalent(CellProc left, CellProc right);

  /** Returns the state of the program before any step. */
  Either<Diagnostics, CellState> start(CellProgram program);

  /**
   * Runs the program by one schedule, which starves no step and is the same for the same seed. What
   * is idle does not slow a step, but freezing and thawing a cell cost its size.
   *
   * @return the diagnostics of a program that is ill typed, or else the run, however it ended
   */
  default Either<Diagnostics, CellRun> run(CellProgram program, Limits limits) {
    return trace(program, limits, step -> {});
  }

  /** Runs the program, and shows each step to {@code listener} as it is taken. */
  Either<Diagnostics, CellRun> trace(
      CellProgram program, Limits limits, Consumer<? super CellStep> listener);

  /** Runs a process that has no declarations. */
  default Either<Diagnostics, CellRun> run(CellProc process, Limits limits) {
    return run(CellProgram.of(process), limits);
  }

  /**
   * Visits every state that the program can reach, breadth first, and calls no handler. Unless
   * steps {@linkplain #withInterleavedEvaluation interleave}, a transition is one step and all the
   * evaluation after it, which the fuel bounds.
   *
   * @return the diagnostics of a program that has no first state, or else the exploration
   */
  default Either<Diagnostics, CellExploration> explore(CellProgram program, Limits limits) {
    return explore(program, limits, state -> true);
  }

  /**
   * Explores the program, and fails with {@code broken-invariant} at a nearest state that breaks
   * it.
   */
  Either<Diagnostics, CellExploration> explore(
      CellProgram program, Limits limits, Predicate<CellState> invariant);

  /** Explores a process that has no declarations. */
  default Either<Diagnostics, CellExploration> explore(CellProc process, Limits limits) {
    return explore(CellProgram.of(process), limits);
  }

  /** Returns this calculus with another seed for its runs. The default is 0. */
  CellCalculus withSeed(long seed);

  /** Returns this calculus with other rules allowed, or not, while evaluation has a step. */
  CellCalculus withInterleavedEvaluation(boolean interleaves);

  /** Returns this calculus with an undeliverable message in a final state as an error, or not. */
  CellCalculus withStrictDelivery(boolean strict);

  /**
   * Returns this calculus with a handler for an output name. In a run it consumes each message on
   * that name at the top, as a step called {@code Handle}: it gets the value, and returns a process
   * to add at the top.
   *
   * <p>A run throws {@link IllegalArgumentException} if the program has no such output, and {@link
   * dev.reduct.source.DiagnosticException} if the process makes a typed program ill typed. An
   * exception from the handler reaches the caller unchanged.
   */
  CellCalculus withHandler(CellProc.Ref output, UnaryOperator<CellProc> handler);

  /** Runs a program, and hands {@code scenes} its start and each step, drawn as nested cells. */
  Either<Diagnostics, CellRun> traceScenes(
      CellProgram program, Limits limits, Consumer<? super Scene> scenes);
}
