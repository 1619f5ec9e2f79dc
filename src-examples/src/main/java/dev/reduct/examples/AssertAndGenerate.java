package dev.reduct.examples;

import static dev.reduct.dsl.Terms.nat;
import static dev.reduct.dsl.Terms.term;
import static dev.reduct.dsl.Types.NAT;
import static dev.reduct.source.Diagnostics.orThrow;
import static dev.reduct.testkit.ReductAssertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Codec;
import dev.reduct.metatheory.TermGenerator;
import dev.reduct.metatheory.Trials;

/** Asserts on terms, and tests properties on generated ones. */
public final class AssertAndGenerate {
  private AssertAndGenerate() {}

  public static void main(String[] arguments) {
    Calculus core = Reduct.core();
    Calculus shop = core.define("vat", Codec.function(Codec.LONG, Codec.LONG), cents -> cents / 5);

    assertThat(term("2 + 3")).hasType(NAT).evaluatesTo(nat(5));
    assertThat(term("(lambda x:Nat. x) 1")).stepsTo("E-AppAbs", nat(1));
    assertThat(term("succ true")).isRejectedWith("type-mismatch");
    assertThat(term("vat 10")).under(shop).evaluatesTo(nat(2));

    TermGenerator nats = TermGenerator.wellTyped(core).withType(NAT).withMaxSize(40);
    Trials trials = Trials.DEFAULT.withSeed(7);
    nats.check(trials, t -> assertThat(orThrow(core.parse(t.toString()))).isEqualTo(t));

    try {
      nats.check(trials, t -> assertThat(t).evaluatesTo(nat(0)));
    } catch (AssertionError refuted) {
      System.out.println(refuted.getMessage());
    }
  }
}
