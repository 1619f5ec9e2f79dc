package dev.reduct.benchmarks;

import dev.reduct.binding.Opened;
import dev.reduct.core.Term;

/** Normal order for pure lambda terms, as a user would write it on the public binders. */
final class NormalOrder {
  private NormalOrder() {}

  static Term normalize(Term term) {
    Term head = weakHead(term);
    if (head instanceof Term.Lam lam) {
      Opened<Term, Term> opened = lam.body().open();
      return Term.Lam.of(
          lam.annotation(), Term.SYNTAX.close(opened.name(), normalize(opened.body())));
    }
    return normalizeArguments(head);
  }

  private static Term normalizeArguments(Term neutral) {
    return neutral instanceof Term.App app
        ? Term.App.of(normalizeArguments(app.function()), normalize(app.argument()))
        : neutral;
  }

  private static Term weakHead(Term term) {
    Term current = term;
    while (current instanceof Term.App app) {
      Term function = weakHead(app.function());
      if (!(function instanceof Term.Lam lam)) {
        return function == app.function() ? app : Term.App.of(function, app.argument());
      }
      current = lam.body().instantiate(app.argument());
    }
    return current;
  }
}
