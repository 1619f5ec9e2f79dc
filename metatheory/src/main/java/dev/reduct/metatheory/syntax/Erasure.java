package dev.reduct.metatheory.syntax;

import dev.reduct.binding.Name;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import io.vavr.control.Option;

/** Takes out of a term what the checker inserted. */
public final class Erasure {
  private Erasure() {}

  public static Term of(Term term) {
    return term.rewrite(Erasure::atRoot);
  }

  private static Term atRoot(Term term) {
    return switch (term) {
      case Term.Lam it when it.isInferred() -> Term.Lam.of(Option.none(), it.body());
      case Term.Tag it when it.isInferred() -> Term.Tag.of(it.label(), it.payload(), Option.none());
      case Term.Fold it when it.isInferred() -> Term.Fold.of(Option.none(), it.operand());
      case Term.Unfold it when it.isInferred() -> Term.Unfold.of(Option.none(), it.operand());
      case Term.Ref it when it.annotation().isDefined() -> Term.Ref.of(it.operand());
      case Term.TypeApp it when it.isInserted() -> it.function();
      case Term.TypeLam it when it.isInserted() ->
          it.body().instantiate(Type.Var.of(Name.of(Type.class, it.body().hint())));
      default -> term;
    };
  }
}
