package dev.reduct.examples;

import static dev.reduct.dsl.Terms.lam;
import static dev.reduct.dsl.Terms.nat;
import static dev.reduct.dsl.Terms.term;
import static dev.reduct.dsl.Terms.variable;

import dev.reduct.binding.Name;
import dev.reduct.binding.Opened;
import dev.reduct.core.Term;

/** Takes terms apart, opens their binders, and substitutes without capture. */
public final class MatchAndSubstitute {
  private MatchAndSubstitute() {}

  /** Returns f for {@code lambda x. f x}, if x is not free in f. */
  static Term etaReduce(Term term) {
    if (!(term instanceof Term.Lam lam)) {
      return term;
    }
    Opened<Term, Term> opened = lam.body().open();
    return switch (opened.body()) {
      case Term.App app
          when app.argument().equals(variable(opened.name()))
              && !app.function().mentions(opened.name()) ->
          app.function();
      default -> term;
    };
  }

  public static void main(String[] arguments) {
    Name<Term> y = Name.of(Term.class, "y");
    System.out.println(term("lambda x:Nat. y").substitute(y, term("x")));

    // Rewriting goes from the leaves up, and opens and closes each binder on its way.
    Term wrapped = term("lambda a:Nat. lambda b:Nat. add a b");
    System.out.println(wrapped.rewrite(MatchAndSubstitute::etaReduce));
    System.out.println(etaReduce(term("lambda a:Nat. add a a")));

    // Instantiating a binder is a beta step.
    if (term("lambda n:Nat. n + n") instanceof Term.Lam doubling) {
      System.out.println(doubling.body().instantiate(nat(21)));
    }
  }
}
