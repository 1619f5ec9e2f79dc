package dev.reduct.core.engine.reduce;

import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.internal.Strategies;
import dev.reduct.core.internal.TermNode;

/** What a strategy evaluates before an axiom applies, and how far. */
public final class Order {
  private final boolean lazy;
  private final boolean normal;

  public Order(Strategy strategy) {
    this.lazy = strategy != Strategy.CALL_BY_VALUE;
    this.normal = Strategies.isStrong(strategy);
  }

  /** Tells whether {@code term} needs no more evaluation to meet {@code demand}. */
  public static boolean meets(Term term, Demand demand) {
    return TermNode.valued(term) || (demand == Demand.HEAD && Operands.isData(term));
  }

  /** Tells whether a term that does not reduce is entered, to reduce its parts. */
  public boolean isNormal() {
    return normal;
  }

  /** Returns the demand on the whole term of a job. */
  public Demand demandOnResult(boolean deep) {
    return !lazy || (deep && !normal) ? Demand.DEEP : Demand.HEAD;
  }

  /** Returns the demand on each operand of {@code form}. */
  public Demand demandOnOperands(Term form) {
    if (!lazy) {
      return Demand.DEEP;
    }
    return switch (TermNode.formOf(form)) {
      // A data form is entered only when the demand on it is deep.
      case PRIM, RAISE, REF, ASSIGN, RCD, TAG, FOLD, PACK, SUCC -> Demand.DEEP;
      default -> Demand.HEAD;
    };
  }

  /** Returns how many operands {@code form} has. A lazy {@code case} asks its patterns instead. */
  public int operands(Term form) {
    if (!lazy) {
      return Operands.count(form);
    }
    return switch (TermNode.formOf(form)) {
      case APP -> 1;
      case LET, CASE -> 0;
      case ASCRIBE -> normal ? 0 : 1;
      default -> Operands.count(form);
    };
  }

  /**
   * Tells whether the subject of a {@code case} that no arm matches is to be evaluated through all
   * its data. Arms need not cover a part of an empty type, since it has no value; but a lazy
   * strategy finds that out only by evaluating it.
   */
  public boolean finishesUnmatched(boolean isDeepValue) {
    return !normal && !isDeepValue;
  }

  /** Tells whether the strategy leaves {@code form} as it is, whatever its operands. */
  public boolean leaves(Term form) {
    return normal && isEffect(form);
  }

  /** Tells whether {@code form} is one that no strategy reduces if it goes under binders. */
  public static boolean isEffect(Term form) {
    return switch (TermNode.formOf(form)) {
      case FIX, REF, DEREF, ASSIGN, FAIL, RAISE, TRY, CATCH -> true;
      default -> false;
    };
  }

  /** Tells whether {@code term} is {@code error} or {@code raise n}. */
  public static boolean isException(Term term) {
    return term instanceof Term.Fail
        || (term instanceof Term.Raise raise && raise.operand() instanceof Term.NatLit);
  }
}
