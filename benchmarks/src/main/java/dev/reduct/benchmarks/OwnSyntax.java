package dev.reduct.benchmarks;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Opened;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.Variable;
import dev.reduct.core.Term;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.Map;

/** {@link NormalOrder} once more, on a user's own records. */
final class OwnSyntax {
  sealed interface Expr {}

  record Use(Name<Expr> name) implements Expr, Variable<Expr> {}

  record Call(Expr function, Expr argument) implements Expr {}

  record Fun(Binder<Expr, Expr> body) implements Expr {}

  static final Syntax<Expr> EXPR = Syntax.derive(Expr.class, MethodHandles.lookup());

  private OwnSyntax() {}

  static Expr normalize(Expr expr) {
    Expr head = weakHead(expr);
    if (head instanceof Fun fun) {
      Opened<Expr, Expr> opened = fun.body().open();
      return new Fun(EXPR.close(opened.name(), normalize(opened.body())));
    }
    return normalizeArguments(head);
  }

  /** Returns a pure lambda term as records. */
  static Expr of(Term term) {
    return translate(term, new HashMap<>());
  }

  private static Expr normalizeArguments(Expr neutral) {
    return neutral instanceof Call call
        ? new Call(normalizeArguments(call.function()), normalize(call.argument()))
        : neutral;
  }

  private static Expr weakHead(Expr expr) {
    Expr current = expr;
    while (current instanceof Call call) {
      Expr function = weakHead(call.function());
      if (!(function instanceof Fun fun)) {
        return function == call.function() ? call : new Call(function, call.argument());
      }
      current = fun.body().instantiate(call.argument());
    }
    return current;
  }

  private static Expr translate(Term term, Map<Name<Term>, Name<Expr>> bound) {
    return switch (term) {
      case Term.Var it ->
          new Use(bound.getOrDefault(it.name(), Name.of(Expr.class, it.name().text())));
      case Term.App it ->
          new Call(translate(it.function(), bound), translate(it.argument(), bound));
      case Term.Lam it -> {
        Opened<Term, Term> opened = it.body().open();
        Name<Expr> name = Name.fresh(Expr.class, it.body().hint());
        bound.put(opened.name(), name);
        yield new Fun(EXPR.close(name, translate(opened.body(), bound)));
      }
      default -> throw new IllegalArgumentException("no pure lambda term: " + term);
    };
  }
}
