package dev.reduct.core.internal.print;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.core.Term;
import org.jspecify.annotations.Nullable;

/** How the text of a term begins and ends, which decides some parentheses. */
final class Edges {
  private Edges() {}

  /** Returns the term without the nodes that the checker put around it. */
  static Term visible(Term term) {
    Term inner = term;
    while (true) {
      if (inner instanceof Term.TypeApp app && app.isInserted()) {
        inner = app.function();
      } else if (inner instanceof Term.TypeLam lam && lam.isInserted()) {
        inner = bodyOf(lam.body());
      } else {
        return inner;
      }
    }
  }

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

  static <B> B bodyOf(Binder<?, B> binder) {
    return BinderNode.of(binder).indexedBody();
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
