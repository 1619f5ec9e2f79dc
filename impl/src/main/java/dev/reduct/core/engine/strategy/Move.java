package dev.reduct.core.engine.strategy;

import dev.reduct.core.Term;
import dev.reduct.core.engine.reduce.Contraction;
import dev.reduct.core.engine.reduce.Dissection;
import dev.reduct.core.engine.reduce.Finished;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a rule asks of the engine next. The engine owns the stack, so the rules need none. */
public sealed interface Move {
  /** The rule is complete. */
  record Result(Term term) implements Move {}

  /** The redex is contracted, and the last premise evaluates what it has become. */
  record Contract(Term redex, Contraction contraction, Plan plan) implements Move {}

  /**
   * A part is evaluated, and the rule goes on with its result.
   *
   * @param first the first move of that evaluation
   */
  record Premise(Plan plan, Term part, Hole hole, Supplier<Move> first, Function<Term, Move> then)
      implements Move {}

  /**
   * The place of a part in its form, which may be the reference to a shared term.
   *
   * @param before the results of the earlier parts, if the form is taken apart
   */
  record Hole(Term form, int position, @Nullable Dissection parts, @Nullable Finished before) {}
}
