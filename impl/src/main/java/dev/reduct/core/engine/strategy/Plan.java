package dev.reduct.core.engine.strategy;

import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.engine.reduce.Operands;
import dev.reduct.core.engine.run.Job;
import dev.reduct.core.internal.AppNode;
import dev.reduct.core.internal.LamNode;
import dev.reduct.core.internal.PrimNode;
import dev.reduct.core.internal.TypeAppNode;
import dev.reduct.core.internal.TypeLamNode;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A strategy, by the three things in which strategies differ. */
public enum Plan {
  // The plan for a function (null: this one), whether arguments come first, and where it ends.
  NAME(null, false, Goal.WEAK_HEAD),
  NEED(null, false, Goal.WEAK_HEAD),
  VALUE(null, true, Goal.WEAK),
  HEAD(NAME, false, Goal.HEAD),
  HEAD_SPINE(null, false, Goal.HEAD),
  NORMAL(NAME, false, Goal.FULL),
  HYBRID_NORMAL(HEAD_SPINE, false, Goal.FULL),
  STRONG_NEED(NEED, false, Goal.FULL),
  APPLICATIVE(null, true, Goal.FULL),
  HYBRID_APPLICATIVE(VALUE, true, Goal.FULL),

  // For the operands of an operator, which takes no unevaluated data.
  DEEP_NAME(NAME, false, Goal.DATA),
  DEEP_NEED(NEED, false, Goal.DATA);

  /** The kind of normal form. */
  private enum Goal {
    WEAK_HEAD,
    DATA,
    WEAK,
    HEAD,
    FULL
  }

  private static final Map<Strategy, Plan> BY_STRATEGY =
      Map.of(
          Strategy.HEAD,
          HEAD,
          Strategy.HEAD_SPINE,
          HEAD_SPINE,
          Strategy.HYBRID_NORMAL,
          HYBRID_NORMAL,
          Strategy.STRONG_CALL_BY_NEED,
          STRONG_NEED,
          Strategy.APPLICATIVE,
          APPLICATIVE,
          Strategy.HYBRID_APPLICATIVE,
          HYBRID_APPLICATIVE);

  private final @Nullable Plan forFunction;
  final boolean isStrict;
  private final Goal goal;

  Plan(@Nullable Plan forFunction, boolean isStrict, Goal goal) {
    this.forFunction = forFunction;
    this.isStrict = isStrict;
    this.goal = goal;
  }

  /** Returns the plan of a job; null if the engines have a faster way of their own to follow it. */
  public static @Nullable Plan of(Job job) {
    return job.isOpen() ? VALUE : BY_STRATEGY.get(job.strategy());
  }

  /** Returns the plan for the operands that {@code form} must see before it can be contracted. */
  Plan forOperandsOf(Term form) {
    Plan function = forFunction == null ? this : forFunction;
    if (isStrict || form instanceof AppNode || form instanceof TypeAppNode) {
      return function;
    }
    if (form instanceof PrimNode) {
      return shares() ? DEEP_NEED : DEEP_NAME;
    }
    return shares() ? NEED : NAME;
  }

  boolean shares() {
    return this == NEED || forFunction == NEED;
  }

  /** Tells whether this plan goes on into the parts of a form that it does not contract. */
  boolean enters(Term form) {
    return switch (goal) {
      case WEAK_HEAD -> false;
      case DATA -> Operands.isData(form);
      case WEAK -> Operands.isData(form) || form instanceof AppNode;
      case HEAD -> form instanceof LamNode || form instanceof TypeLamNode;
      case FULL -> true;
    };
  }

  /** Returns the name of the strategy, such as {@code head-spine}. */
  public String title() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
