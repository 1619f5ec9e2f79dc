package dev.reduct.core.internal.print;

import static dev.reduct.core.internal.print.TermWriter.bodyOf;
import static dev.reduct.core.internal.print.TermWriter.visible;

import dev.reduct.core.Term;
import org.jspecify.annotations.Nullable;

/** Finds a {@code case} or {@code rec} at the end of a term, which would take the next arm. */
final class DanglingArms {
  private DanglingArms() {}

  /** Tells whether a {@code |} after the term would be read as a part of it. */
  static boolean endsInArms(Term term) {
    for (Term last = term; last != null; last = lastPart(visible(last))) {
      Term shown = visible(last);
      if (shown instanceof Term.Case || shown instanceof Term.NatRec) {
        return true;
      }
    }
    return false;
  }

  /** Returns the part that reaches to the right without parentheses, if there is one. */
  private static @Nullable Term lastPart(Term term) {
    return switch (term) {
      case Term.Lam lam -> bodyOf(lam.body());
      case Term.TypeLam lam -> bodyOf(lam.body());
      case Term.Let let -> bodyOf(let.body());
      case Term.LetBox let -> bodyOf(let.body());
      case Term.Unpack unpack -> bodyOf(bodyOf(unpack.body()));
      case Term.If conditional -> conditional.elseBranch();
      case Term.Try attempt -> attempt.handler();
      case Term.Catch attempt -> attempt.handler();
      case Term.Fix fix when visible(fix.operand()) instanceof Term.Lam -> fix.operand();
      default -> null;
    };
  }
}
