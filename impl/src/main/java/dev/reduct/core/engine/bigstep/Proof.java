package dev.reduct.core.engine.bigstep;

import static dev.reduct.core.engine.reduce.Rule.E_ASCRIBE_V;
import static dev.reduct.core.engine.reduce.Rule.E_ASSIGN;
import static dev.reduct.core.engine.reduce.Rule.E_DEREF_LOC;
import static dev.reduct.core.engine.reduce.Rule.E_GLOBAL;
import static dev.reduct.core.engine.reduce.Rule.E_IS_ZERO_SUCC;
import static dev.reduct.core.engine.reduce.Rule.E_IS_ZERO_ZERO;
import static dev.reduct.core.engine.reduce.Rule.E_PRED_SUCC;
import static dev.reduct.core.engine.reduce.Rule.E_PRED_ZERO;
import static dev.reduct.core.engine.reduce.Rule.E_PRIM_V;
import static dev.reduct.core.engine.reduce.Rule.E_PROJ_RCD;
import static dev.reduct.core.engine.reduce.Rule.E_REF_V;
import static dev.reduct.core.engine.reduce.Rule.E_TRY_V;
import static dev.reduct.core.engine.reduce.Rule.E_UNFLD_FLD;

import dev.reduct.core.Outcome;
import dev.reduct.core.Store;
import dev.reduct.core.Term;
import dev.reduct.core.engine.reduce.Congruences;
import dev.reduct.core.engine.reduce.Contraction;
import dev.reduct.core.engine.reduce.Demand;
import dev.reduct.core.engine.reduce.Memory;
import dev.reduct.core.engine.reduce.Order;
import dev.reduct.core.engine.reduce.Rule;
import dev.reduct.core.engine.step.Thunks;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.SharedNode;
import dev.reduct.core.internal.VarNode;
import dev.reduct.derivation.Derivation;
import dev.reduct.derivation.Judgment;
import dev.reduct.derivation.internal.TextualJudgment;
import dev.reduct.meter.LimitReached;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Sizes;
import dev.reduct.transition.Limit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Builds the derivation of an evaluation while the engine finds it. */
public final class Proof {
  /** A use of a rule, with the terms that it keeps alive. */
  private static final long BYTES_PER_RULE = 2_560;

  /** The axioms that compute their result, which no premise then has to evaluate. */
  private static final Set<Rule> COMPUTING =
      EnumSet.of(
          E_PRED_ZERO,
          E_PRED_SUCC,
          E_IS_ZERO_ZERO,
          E_IS_ZERO_SUCC,
          E_PRIM_V,
          E_PROJ_RCD,
          E_UNFLD_FLD,
          E_ASCRIBE_V,
          E_REF_V,
          E_DEREF_LOC,
          E_ASSIGN,
          E_TRY_V,
          E_GLOBAL);

  /**
   * A judgment whose result is not known yet.
   *
   * @param axiom the rule that has made this term of the {@code outer} one, whose result is then
   *     the same; absent for any other premise
   */
  private record Goal(
      Term term,
      Heap store,
      String arrow,
      List<Derivation> premises,
      @Nullable Rule axiom,
      @Nullable Goal outer) {}

  private final BiFunction<Term, Store, String> wording;
  private final List<Derivation> root = new ArrayList<>(1);
  private @Nullable Goal goal;
  private long rules;

  /** Starts a derivation whose states are printed by {@code wording}, when they are asked for. */
  public Proof(BiFunction<Term, Store, String> wording) {
    this.wording = wording;
  }

  /** Returns the derivation of a run that has ended so, or rejects one that a limit has stopped. */
  public Derivation derivation(Outcome outcome) {
    if (outcome instanceof Outcome.Stopped stopped) {
      Report report = Rejection.stopped("the evaluation", stopped.limit(), null).report();
      throw new Rejection(
          report.withNote(
              "only a run that ends has a derivation, and all of it must fit in memory"));
    }
    return root.getFirst();
  }

  /** Starts a premise. {@code strategy} is empty, or names another one than that of the run. */
  void begin(Term term, String strategy, Memory memory) {
    push(term, "⇓" + strategy, null, memory);
  }

  /** Starts the last premise of the current rule. */
  void contracted(Contraction contraction, Memory memory) {
    push(contraction.term(), Objects.requireNonNull(goal).arrow, contraction.rule(), memory);
  }

  /** Ends the premise that was begun last, and so the last premises inside it. */
  void end(Term result, Memory memory) {
    Heap after = memory.snapshot();
    Goal ended = Objects.requireNonNull(goal);
    Derivation derivation = conclude(lastRule(ended, result), ended, result, after);
    while (ended.axiom != null) {
      Rule axiom = ended.axiom;
      Goal outer = Objects.requireNonNull(ended.outer);
      if (!COMPUTING.contains(axiom) || !derivation.rule().equals("B-Value")) {
        outer.premises.add(derivation);
      }
      derivation = conclude(bigStepName(axiom.title()), outer, result, after);
      ended = outer;
    }
    goal = ended.outer;
    (goal == null ? root : goal.premises).add(derivation);
  }

  private void push(Term term, String arrow, @Nullable Rule axiom, Memory memory) {
    if (++rules > Sizes.HEAP / BYTES_PER_RULE) {
      throw new LimitReached(Limit.ALLOCATION);
    }
    goal = new Goal(term, memory.snapshot(), arrow, new ArrayList<>(0), axiom, goal);
  }

  private Derivation conclude(String rule, Goal ended, Term result, Heap after) {
    Term term = ended.term;
    Heap before = ended.store;
    String arrow = " " + ended.arrow + " ";
    Judgment judgment =
        TextualJudgment.of(
            () ->
                wording.apply(Thunks.around(term, before), before)
                    + arrow
                    + wording.apply(Thunks.around(result, after), after));
    return Derivation.of(rule, judgment, ended.premises);
  }

  /** Returns the name of a rule that contracts nothing. */
  private static String lastRule(Goal ended, Term result) {
    Term form = ended.term;
    if (form instanceof SharedNode) {
      return "B-Force";
    }
    if (Order.isException(result)) {
      return "B-Raise";
    }
    if (!Order.meets(result, Demand.HEAD)) {
      return form instanceof VarNode ? "B-Var" : "B-Neutral";
    }
    return ended.premises.isEmpty() ? "B-Value" : bigStepName(Congruences.stem(form));
  }

  private static String bigStepName(String smallStepName) {
    return "B-" + smallStepName.substring("E-".length());
  }
}
