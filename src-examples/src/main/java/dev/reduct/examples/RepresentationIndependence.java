package dev.reduct.examples;

import static dev.reduct.dsl.Terms.FALSE;
import static dev.reduct.dsl.Terms.TRUE;
import static dev.reduct.dsl.Terms.ifThenElse;
import static dev.reduct.dsl.Terms.lam;
import static dev.reduct.dsl.Terms.pack;
import static dev.reduct.dsl.Terms.recordOf;
import static dev.reduct.dsl.Terms.term;
import static dev.reduct.dsl.Types.BOOL;
import static dev.reduct.dsl.Types.NAT;
import static dev.reduct.dsl.Types.type;
import static dev.reduct.testkit.ReductAssertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Codec;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.metatheory.Equivalence;
import dev.reduct.metatheory.Relation;
import dev.reduct.metatheory.Trials;
import dev.reduct.metatheory.Verdict;

/** Two implementations of booleans that no client can tell apart, and a third that is wrong. */
public final class RepresentationIndependence {
  private static final Type API = type("{Some X, {to:Bool->X, neg:X->X, from:X->Bool}}");

  private RepresentationIndependence() {}

  private static Term numeric(String negation) {
    Term to = term("lambda b:Bool. if b then 1 else 0");
    Term from = term("lambda n:Nat. 0 < n");
    return pack(NAT, recordOf("to", to, "neg", term(negation), "from", from), API);
  }

  public static void main(String[] arguments) {
    Term flip = lam("b", BOOL, v -> ifThenElse(v, FALSE, TRUE));
    Term inverted = pack(BOOL, recordOf("to", flip, "neg", flip, "from", flip), API);
    Relation r = Relation.of(Codec.BOOLEAN, Codec.LONG, (v, n) -> v == (n == 0));

    assertThat(inverted).isRelatedTo(numeric("lambda n:Nat. if iszero n then 1 else 0"), r);

    Term wrong = numeric("lambda n:Nat. if iszero n then 1 else pred n");
    if (Equivalence.logical(Reduct.core(), inverted, wrong, Trials.DEFAULT, r)
        instanceof Verdict.Refuted refuted) {
      System.out.println(refuted.explanation());
    }
  }
}
