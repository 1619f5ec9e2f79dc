package dev.reduct.metatheory;

import static dev.reduct.dsl.Terms.tupleOf;
import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.core.Calculus;
import dev.reduct.core.Checked;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Outcome;
import dev.reduct.core.Store;
import dev.reduct.core.Term;
import dev.reduct.source.DiagnosticException;
import dev.reduct.transition.Limits;
import io.vavr.control.Option;
import java.util.List;

/**
 * When two closed terms mean the same, tested by value. A witness is the pair of the two terms, or
 * the left one in a language without pairs.
 *
 * <p>A run gets 100 times the {@linkplain Trials#fuel fuel} of the trials. If only one side runs
 * out of it, the two count as different, though that side may be only slow. If both do, or both get
 * stuck, nothing tells them apart: that input is {@linkplain Verdict.Unrefuted#undecided
 * undecided}.
 *
 * <p>Each method throws {@link DiagnosticException} if the calculus rejects a term.
 */
public final class Equivalence {

  private Equivalence() {}

  /**
   * Tests Kleene equality: that the two evaluate to one value, or end in one exception. The order
   * of labels and the numbering of cells do not count, and the contents of cells do. Functions are
   * compared as terms; {@link #logical} applies them.
   */
  public static Verdict kleene(Calculus calculus, Term left, Term right, Trials trials) {
    Evaluator evaluator = evaluator(calculus, trials);
    Outcome v = evaluator.evaluate(checked(calculus, left).term());
    Outcome w = evaluator.evaluate(checked(calculus, right).term());
    if (areUndecided(v, w)) {
      return new Verdicts.Unrefuted(1, 1);
    }
    if (Observable.same(v, w, storeOf(calculus))) {
      return new Verdicts.Unrefuted(1);
    }
    return refuted(
        calculus, left, right, "`left` %s, but `right` %s".formatted(ending(v), ending(w)));
  }

  /**
   * Tests the logical relation at the type of {@code left}, on enumerated and generated inputs. It
   * is no proof, and it does not follow state from one call to the next.
   *
   * @param hidden a relation for each pair of types that the two terms hide in packages
   * @throws IllegalArgumentException if such a relation is missing, or there is nothing to try
   */
  public static Verdict logical(
      Calculus calculus, Term left, Term right, Trials trials, Relation... hidden) {
    Checked first = checked(calculus, left);
    Checked second = checked(calculus, right.as(first.type()));
    Store store = storeOf(calculus);
    LogicalRelation relation = new LogicalRelation(calculus, List.of(hidden), trials);
    Option<String> failure =
        relation.test(
            new LogicalRelation.Side(first.term(), store, "left"),
            new LogicalRelation.Side(second.term(), store, "right"),
            first.type());
    if (failure.isDefined()) {
      return refuted(calculus, left, right, failure.get());
    }
    long inputs = relation.tried() + relation.undecided();
    if (inputs == 0) {
      throw new IllegalArgumentException(
          "no result of the type %s could be compared: give terms that have inputs"
              .formatted(first.type()));
    }
    return new Verdicts.Unrefuted(inputs, relation.undecided());
  }

  static Evaluator evaluator(Calculus calculus, Trials trials) {
    return calculus.evaluator().withLimits(Limits.DEFAULT.withFuel(trials.toTheEnd().fuel()));
  }

  /** Tells whether two runs lack a result for the same reason, so that they show no difference. */
  static boolean areUndecided(Outcome left, Outcome right) {
    return (left instanceof Outcome.Stopped && right instanceof Outcome.Stopped)
        || (left instanceof Outcome.Stuck && right instanceof Outcome.Stuck);
  }

  static String ending(Outcome outcome) {
    return switch (outcome) {
      case Outcome.Returned returned when returned.store().isEmpty() -> "gives " + returned.value();
      case Outcome.Returned returned -> "gives " + returned.value() + " with " + returned.store();
      case Outcome.Raised raised -> "ends in " + raised.exception();
      case Outcome.Stuck stuck -> "is stuck at " + stuck.term();
      case Outcome.Stopped stopped ->
          "does not end within its limit (" + stopped.limit().kind() + ")";
    };
  }

  private static Store storeOf(Calculus calculus) {
    return ((Outcome.Returned) calculus.evaluator().evaluate(Term.UnitLit.of())).store();
  }

  private static Checked checked(Calculus calculus, Term term) {
    return orThrow(calculus.check(term));
  }

  private static Verdict refuted(Calculus calculus, Term left, Term right, String explanation) {
    Term both = tupleOf(left, right);
    Term witness = calculus.check(both).isRight() ? both : left;
    return new Verdicts.Refuted(witness, orThrow(calculus.derive(witness)), explanation);
  }
}
