package dev.reduct.metatheory;

import dev.reduct.Reduct;
import dev.reduct.binding.Name;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellProgram;
import dev.reduct.dsl.Cells;
import dev.reduct.metatheory.cell.RandomPrograms;
import dev.reduct.metatheory.cell.SmallerProcesses;
import dev.reduct.metatheory.generate.Dice;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A source of random programs of the M-calculus. It is immutable.
 *
 * <p>The programs nest cells, route, join, restrict names, and freeze, move and thaw cells. Some
 * run for ever, and some have no bound on their states.
 */
public final class CellGenerator implements Generator<CellProgram> {
  private static final int DEFAULT_SIZE = 14;
  private static final int MOST_SIZE = 10_000;

  private final boolean typed;
  private final int size;

  private CellGenerator(boolean typed, int size) {
    this.typed = typed;
    this.size = size;
  }

  /** Returns the generator of programs that the checker accepts. */
  public static CellGenerator wellTyped() {
    return new CellGenerator(true, DEFAULT_SIZE);
  }

  /** Returns the generator of untyped programs. They never get stuck, but may duplicate a cell. */
  public static CellGenerator unchecked() {
    return new CellGenerator(false, DEFAULT_SIZE);
  }

  /** Returns a generator of programs with about so many processes; 14 by default. */
  public CellGenerator withMaxSize(int processes) {
    if (processes < 2 || processes > MOST_SIZE) {
      throw new IllegalArgumentException("give a size from 2 to " + MOST_SIZE);
    }
    return new CellGenerator(typed, processes);
  }

  /** Returns the endless stream of programs that {@code seed} decides. */
  @Override
  public Stream<CellProgram> stream(long seed) {
    RandomPrograms programs = new RandomPrograms(new Dice(seed));
    return Stream.generate(() -> next(programs));
  }

  /** Returns smaller programs of the same kind. Shrinking again and again comes to an end. */
  @Override
  public Stream<CellProgram> shrink(CellProgram program) {
    Set<Name<?>> free = CellProc.SYNTAX.freeNames(program.process());
    return SmallerProcesses.of(program.process())
        .filter(smaller -> free.containsAll(CellProc.SYNTAX.freeNames(smaller)))
        .map(program::withProcess)
        .filter(this::accepts);
  }

  @Override
  public void check(Trials trials, Consumer<? super CellProgram> property) {
    Generator.super.check(trials, property);
  }

  // A large random program is seldom well typed, so each rejection asks for a slightly smaller one.
  private CellProgram next(RandomPrograms programs) {
    for (double wanted = size; ; wanted = Math.max(2, wanted * 0.98)) {
      CellProgram program = Cells.cellProgram(programs.next((int) wanted)).withTyped(typed);
      if (accepts(program)) {
        return program;
      }
    }
  }

  private boolean accepts(CellProgram program) {
    return !typed || Reduct.cells().check(program).isRight();
  }
}
