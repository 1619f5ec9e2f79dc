package dev.reduct.conformance.laws;

import dev.reduct.binding.Name;
import dev.reduct.binding.Opened;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The strategies as Sestoft's "Demonstrating Lambda Calculus Reduction" defines them. */
final class Textbook {
  static final class OutOfFuel extends RuntimeException {}

  private final long fuel;
  long betas;

  Textbook(long fuel) {
    this.fuel = fuel;
  }

  Term reduce(Strategy strategy, Term t) {
    return switch (strategy.toString()) {
      case "name" -> name(t);
      case "value" -> value(t);
      case "normal" -> normal(t);
      case "applicative" -> applicative(t);
      case "hybrid-applicative" -> hybridApplicative(t);
      case "head" -> head(t);
      case "head-spine" -> headSpine(t);
      case "hybrid-normal" -> hybridNormal(t);
      case "need" -> written(need(t));
      case "strong-need" -> strongNeed(t);
      default -> throw new AssertionError("no definition of " + strategy);
    };
  }

  private Term name(Term t) {
    if (!(t instanceof Term.App app)) {
      return t;
    }
    Term f = name(app.function());
    return f instanceof Term.Lam lam ? name(beta(lam, app.argument())) : f.apply(app.argument());
  }

  private Term value(Term t) {
    if (!(t instanceof Term.App app)) {
      return t;
    }
    Term f = value(app.function());
    Term a = value(app.argument());
    return f instanceof Term.Lam lam ? value(beta(lam, a)) : f.apply(a);
  }

  private Term normal(Term t) {
    if (!(t instanceof Term.App app)) {
      return under(t, this::normal);
    }
    Term f = name(app.function());
    return f instanceof Term.Lam lam
        ? normal(beta(lam, app.argument()))
        : normal(f).apply(normal(app.argument()));
  }

  private Term applicative(Term t) {
    if (!(t instanceof Term.App app)) {
      return under(t, this::applicative);
    }
    Term f = applicative(app.function());
    Term a = applicative(app.argument());
    return f instanceof Term.Lam lam ? applicative(beta(lam, a)) : f.apply(a);
  }

  private Term hybridApplicative(Term t) {
    if (!(t instanceof Term.App app)) {
      return under(t, this::hybridApplicative);
    }
    Term f = value(app.function());
    return f instanceof Term.Lam lam
        ? hybridApplicative(beta(lam, hybridApplicative(app.argument())))
        : hybridApplicative(f).apply(hybridApplicative(app.argument()));
  }

  private Term head(Term t) {
    if (!(t instanceof Term.App app)) {
      return under(t, this::head);
    }
    Term f = name(app.function());
    return f instanceof Term.Lam lam ? head(beta(lam, app.argument())) : f.apply(app.argument());
  }

  private Term headSpine(Term t) {
    if (!(t instanceof Term.App app)) {
      return under(t, this::headSpine);
    }
    Term f = headSpine(app.function());
    return f instanceof Term.Lam lam
        ? headSpine(beta(lam, app.argument()))
        : f.apply(app.argument());
  }

  private Term hybridNormal(Term t) {
    if (!(t instanceof Term.App app)) {
      return under(t, this::hybridNormal);
    }
    Term f = headSpine(app.function());
    return f instanceof Term.Lam lam
        ? hybridNormal(beta(lam, app.argument()))
        : hybridNormal(f).apply(hybridNormal(app.argument()));
  }

  // Launchbury's semantics: an argument becomes a variable of the heap.

  private final Map<Term, Term> heap = new HashMap<>();

  private Term need(Term t) {
    if (t instanceof Term.App app) {
      Term f = need(app.function());
      Term thunk = Term.Var.of(Name.fresh(Term.class, "thunk"));
      heap.put(thunk, app.argument());
      return f instanceof Term.Lam lam ? need(beta(lam, thunk)) : f.apply(thunk);
    }
    if (heap.containsKey(t)) {
      heap.put(t, need(heap.get(t)));
    }
    return heap.getOrDefault(t, t);
  }

  private Term strongNeed(Term t) {
    Term head = need(t);
    return head instanceof Term.App app
        ? strongNeed(app.function()).apply(strongNeed(app.argument()))
        : under(head, this::strongNeed);
  }

  private Term written(Term t) {
    if (t instanceof Term.App app) {
      return written(app.function()).apply(written(app.argument()));
    }
    return heap.containsKey(t) ? written(heap.get(t)) : under(t, this::written);
  }

  private Term beta(Term.Lam lam, Term argument) {
    if (++betas > fuel) {
      throw new OutOfFuel();
    }
    return lam.body().instantiate(argument);
  }

  private static Term under(Term t, UnaryOperator<Term> reduce) {
    if (!(t instanceof Term.Lam lam)) {
      return t;
    }
    Opened<Term, Term> opened = lam.body().open();
    return Term.Lam.of(
        Option.none(), Term.SYNTAX.close(opened.name(), reduce.apply(opened.body())));
  }
}
