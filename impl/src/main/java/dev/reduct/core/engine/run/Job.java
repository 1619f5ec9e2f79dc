package dev.reduct.core.engine.run;

import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.scope.Globals;
import dev.reduct.transition.Limits;

/**
 * What an engine is asked to do. Each engine is a function from a job to an outcome.
 *
 * <p>By need, the term, the globals and the outcome may refer to shared terms of their heaps.
 *
 * @param term locally closed; a free variable in it is stuck
 * @param deep whether a lazy strategy goes on through all data forms, as for a term command, or
 *     stops at the outermost one, as for a definition
 * @param keepsEveryCell whether the final store holds cells that nothing reaches, however many
 * @param lineage that of the runs whose cells this one works on
 * @param isOpen whether this is a job by value with free variables that are values, as in the pure
 *     calculus
 */
public record Job(
    Term term,
    Heap store,
    Globals globals,
    Strategy strategy,
    Limits limits,
    boolean deep,
    boolean keepsEveryCell,
    Lineage lineage,
    boolean isOpen) {
  /** So many of a run's first cells are in its final store, even if nothing reaches them. */
  public static final int CELLS_ALWAYS_KEPT = 1_000;

  /** Makes a job that shares its cells with no run under way. */
  public Job(
      Term term,
      Heap store,
      Globals globals,
      Strategy strategy,
      Limits limits,
      boolean deep,
      boolean keepsEveryCell) {
    this(term, store, globals, strategy, limits, deep, keepsEveryCell, new Lineage(), false);
  }

  /** Returns the job of a call that Java makes of a program's function. */
  public static Job ofCall(Term call, Heap store, Globals globals, Limits limits, Lineage lineage) {
    return new Job(
        call, store, globals, Strategy.CALL_BY_VALUE, limits, true, false, lineage, false);
  }

  public Job withTerm(Term other) {
    return new Job(other, store, globals, strategy, limits, deep, keepsEveryCell, lineage, isOpen);
  }

  public Job withVariablesAsValues() {
    boolean matters = strategy == Strategy.CALL_BY_VALUE && !term.freeNames().isEmpty();
    return new Job(term, store, globals, strategy, limits, deep, keepsEveryCell, lineage, matters);
  }
}
