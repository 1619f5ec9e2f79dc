package dev.reduct.dsl;

import static dev.reduct.dsl.Terms.lam;
import static dev.reduct.dsl.Terms.lets;
import static dev.reduct.dsl.Terms.nat;
import static dev.reduct.dsl.Terms.term;
import static dev.reduct.dsl.Types.NAT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.reduct.Reduct;
import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import org.junit.jupiter.api.Test;

class LetsTest {
  @Test
  void aLongChainWithOneHintIsTheTermThatItsTextSpells() {
    int length = Boolean.getBoolean("reduct.slow") ? 100_000 : 10_000;
    Lets lets = lets();
    Term x = lets.let("x", nat(0));
    for (int i = 0; i < length; i++) {
      x = lets.let("x", x.plus(1));
    }
    Term chain = lets.in(x);
    Term parsed = term("let x = 0 in " + "let x = x + 1 in ".repeat(length) + "x");

    assertThat(chain.equals(parsed)).isTrue();
    assertThat(Reduct.core().typeOf(chain).get()).isEqualTo(NAT);
    assertThat(((Outcome.Returned) Reduct.core().evaluator().evaluate(chain)).value())
        .isEqualTo(nat(length));
    assertThat(term(chain.toString()).equals(parsed)).isTrue();
  }

  @Test
  void aLaterLetCapturesNothing() {
    Lets lets = lets();
    Term outer = lets.let("x", nat(1));
    Term inner = lets.let("x", nat(2));

    assertThat(lets.in(outer.plus(inner))).isEqualTo(term("let a = 1 in let b = 2 in a + b"));
  }

  @Test
  void chainsNestInLambdasAndInEachOther() {
    Term built =
        lam(
            "n",
            NAT,
            n -> {
              Lets outer = lets();
              Lets inner = lets();
              Term a = outer.let("a", n);
              return outer.in(outer.let("c", inner.in(inner.let("b", a).plus(n))));
            });

    assertThat(built)
        .isEqualTo(term("lambda n:Nat. let a = n in let c = (let b = a in b + n) in c"));
  }

  @Test
  void anEmptyChainIsItsBody() {
    assertThat(lets().in(nat(3))).isEqualTo(nat(3));
  }

  @Test
  void aChainThatHasEndedTakesNoMoreAndItsVariablesAreOutOfScope() {
    Lets lets = lets();
    Term x = lets.let("x", nat(1));
    Term chain = lets.in(x);

    assertThatIllegalStateException().isThrownBy(() -> lets.let("y", x));
    assertThatIllegalStateException().isThrownBy(() -> lets.in(x));
    assertThatIllegalArgumentException().isThrownBy(() -> Reduct.core().typeOf(chain.plus(x)));
  }
}
