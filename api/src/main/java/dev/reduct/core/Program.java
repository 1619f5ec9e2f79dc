package dev.reduct.core;

import dev.reduct.display.Display;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Span;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The commands of a file, read but not yet checked. It is immutable, and can be run many times.
 *
 * <p>A run gives back a calculus that holds its definitions, which is all that a REPL needs:
 *
 * {@snippet :
 * Calculus current = Reduct.core();
 * for (String line : List.of("two = 2;", "succ two;")) {
 *   current = current.parseProgram(Source.of("<input>", line))
 *       .flatMap(program -> program.run(RunOptions.DEFAULT, System.out::println))
 *       .peekLeft(System.err::println)
 *       .getOrElse(current);
 * }
 * }
 *
 * <p>Only Reduct implements this interface, and later releases may add methods to it.
 */
public interface Program {
  /** Returns the notation in which it was written. */
  Dialect dialect();

  /** Returns the place of each command, in order. */
  List<Span> commands();

  /**
   * Returns the last command of a {@code .f} or {@code .lam} program as it was written, if that is
   * a term. It may mention the definitions before it.
   */
  Option<Term> lastTerm();

  /**
   * Returns why this program cannot run with {@code options}; nothing if it can. That is its
   * dialect's objection, or that changed evaluation rules take no engine and no strategy, and do
   * not normalize.
   */
  Option<String> objectionTo(RunOptions options);

  /**
   * Runs the commands in order, and returns the calculus after the last, or the diagnostics of the
   * first that is rejected or reaches a limit. After a type error the later commands are checked
   * but not run, and their errors follow it.
   *
   * @param output gets each line that the command line would print, as it comes, on the calling
   *     thread; an exception from it ends the run and reaches the caller unchanged
   * @throws IllegalArgumentException if this program {@linkplain #objectionTo objects} to the
   *     options
   */
  Either<Diagnostics, Calculus> run(RunOptions options, Consumer<String> output);

  /**
   * Does as {@link #run}, but runs each command only when the stream is asked for its result. A
   * {@code Left} is the last element.
   */
  Stream<Either<Diagnostics, CommandResult>> results(RunOptions options, Consumer<String> output);

  /**
   * Does as {@link #results}, but hands steps, derivations and graphs to {@code display} to draw.
   * The caller shows a {@code Left}, and closes the display.
   */
  Stream<Either<Diagnostics, CommandResult>> show(RunOptions options, Display display);
}
