package dev.reduct.examples;

import static dev.reduct.dsl.Terms.TRUE;
import static dev.reduct.dsl.Terms.lam;
import static dev.reduct.dsl.Terms.let;
import static dev.reduct.dsl.Terms.nat;
import static dev.reduct.dsl.Terms.recordOf;
import static dev.reduct.dsl.Terms.ref;
import static dev.reduct.dsl.Terms.succ;
import static dev.reduct.dsl.Terms.term;
import static dev.reduct.dsl.Terms.typeLam;
import static dev.reduct.dsl.Types.NAT;
import static dev.reduct.dsl.Types.arrow;

import dev.reduct.core.Term;
import java.util.List;

/** Builds terms in Java. A Java lambda is a binder, and its string is only a hint for printing. */
public final class BuildTerms {
  private BuildTerms() {}

  public static void main(String[] arguments) {
    Term inc = lam("x", NAT, x -> succ(x));
    Term twice = lam("f", arrow(NAT, NAT), f -> lam("x", NAT, x -> f.apply(f.apply(x))));
    Term five = twice.apply(inc, nat(2)).plus(1);
    Term id = typeLam("X", a -> lam("x", a, x -> x));
    Term counter = let("c", ref(nat(0)), c -> c.assign(succ(c.deref())).andThen(c.deref()));
    Term px = recordOf("x", nat(1), "y", TRUE).get("x");

    for (Term term : List.of(inc, twice, five, id, counter, px)) {
      System.out.println(term);
    }
  }
}
