package dev.reduct.core;

import dev.reduct.derivation.Derivation;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limits;
import dev.reduct.transition.StateGraph;
import io.vavr.control.Either;
import java.util.stream.Stream;

/**
 * Runs terms, without checking them. It is immutable, and safe to share between threads.
 *
 * {@snippet :
 * Evaluator lazy = core.evaluator().withStrategy(Strategy.CALL_BY_NEED);
 * lazy.evaluate(term("(lambda x:Nat. 0) error"));   // returns 0
 * }
 *
 * <p>The default is call by value on the fastest engine, under {@link Limits#DEFAULT}. Only Reduct
 * implements this interface, and later releases may add methods to it.
 */
public interface Evaluator {
  /** Returns an evaluator with another strategy. */
  Evaluator withStrategy(Strategy strategy);

  /** Returns an evaluator on this engine, which changes the cost and never the value. */
  Evaluator withEngine(Engine engine);

  /** Returns an evaluator with other bounds on each run. */
  Evaluator withLimits(Limits limits);

  /**
   * Returns an evaluator for which a free variable is a value, as in a {@code .lam} program. Call
   * by value then takes an open term of the pure calculus to its weak normal form, and is not
   * stuck. Such a term runs on an engine that substitutes, and its {@code fix}, cells and
   * exceptions are not reduced.
   */
  Evaluator withVariablesAsValues();

  /** Returns an evaluator whose runs start from {@code store}. */
  Evaluator withStore(Store store);

  /**
   * Returns how the evaluation of {@code term} ends. A lazy strategy evaluates the result through
   * all its records, tags, folds and packages.
   *
   * <p>The final store holds the cells that the run started with, its first 1,000 new cells, and
   * every cell that these or the result can reach.
   *
   * @throws IllegalStateException if the engine cannot follow the strategy
   */
  Outcome evaluate(Term term);

  /**
   * Returns the steps of {@code term}, each taken when the stream asks for it. They are those of
   * {@link Engine#SMALL_STEP}, whatever the engine.
   *
   * {@snippet :
   * core.evaluator().steps(term("!(ref 1)")).map(Step::rule).toList()   // [E-RefV, E-DerefLoc]
   * }
   *
   * <p>The stream ends when no rule applies, or at a limit. It keeps no earlier step, so a term
   * that steps to itself yields steps for ever, in constant memory.
   */
  Stream<Step> steps(Term term);

  /**
   * Evaluates {@code term}, and returns what that took. The run is one of {@link
   * Engine#SMALL_STEP}, whatever the engine, and so is its fuel.
   *
   * {@snippet :
   * core.evaluator().count(term("(lambda x:Nat. x + x) (pred 2)"))   // betas 1 other 2 stack 1 nodes 1
   * }
   */
  Counts count(Term term);

  /**
   * Returns the derivation of {@code term ⇓ result}, or the limit that stopped the run. It is that
   * of {@link Engine#BIG_STEP}, whatever the engine.
   *
   * {@snippet :
   * core.evaluator().derive(term("(lambda x:Nat. x) 1")).map(Derivation::rule)   // Right(B-AppAbs)
   * }
   *
   * @throws IllegalStateException if the strategy is from {@link Strategy#choosing}
   */
  Either<Diagnostics, Derivation> derive(Term term);

  /**
   * Returns the graph of every order of reduction, whatever the strategy and the engine.
   *
   * <p>Any redex may be contracted, under a binder too, and an argument need be no value. Effects,
   * exceptions and {@code fix} act only where some operand order would evaluate them: not under a
   * binder, nor in a branch. Of the limits, it heeds the states, the time and the allocation.
   */
  StateGraph<Configuration> explore(Term term);
}
