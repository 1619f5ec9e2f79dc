package dev.reduct.metatheory;

import static dev.reduct.dsl.Terms.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Codec;
import dev.reduct.core.Term;
import org.junit.jupiter.api.Test;

class EquivalenceTest {
  private static final Calculus CORE = Reduct.core();
  private static final String API = "{Some X, {to:Bool->X, neg:X->X, from:X->Bool}}";
  private static final Term INVERTED =
      term(
          "let not = lambda b:Bool. if b then false else true in"
              + " {*Bool, {to=not, neg=not, from=not}} as "
              + API);
  private static final Relation R = Relation.of(Codec.BOOLEAN, Codec.LONG, (v, n) -> v == (n == 0));

  @Test
  void kleeneEqualityComparesValues() {
    assertThat(Equivalence.kleene(CORE, term("1 + 1"), term("pred 3"), Trials.DEFAULT))
        .isInstanceOf(Verdict.Unrefuted.class);
    assertThat(explanation(Equivalence.kleene(CORE, term("1"), term("error"), Trials.DEFAULT)))
        .isEqualTo("`left` gives 1, but `right` ends in error");
  }

  @Test
  void twoImplementationsOfBooleansAreRelated() {
    assertThat(logical(INVERTED, numeric("if iszero n then 1 else 0"), R))
        .isInstanceOfSatisfying(
            Verdict.Unrefuted.class, it -> assertThat(it.tried()).isGreaterThan(20));
  }

  @Test
  void wrongNegationIsRefutedWithItsInputs() {
    assertThat(explanation(logical(INVERTED, numeric("if iszero n then 1 else pred n"), R)))
        .isEqualTo("`left.neg false` gives true, but `right.neg 2` gives 1, which are not related");
  }

  @Test
  void functionsAreTriedOnDataAndOnGeneratedFunctions() {
    String list = "Rec L. <nil:Unit, cons:{Nat, L}>";
    String head = "lambda l:(" + list + "). case l of fold <cons={n, _}> ==> %s | _ ==> 0";

    assertThat(explanation(logical(term(head.formatted("n")), term(head.formatted("n % 2")))))
        .contains("gives 2, but");
    assertThat(logical(term("lambda f:Nat->Nat. f 2"), term("lambda f:Nat->Nat. f (1 + 1)")))
        .isInstanceOf(Verdict.Unrefuted.class);
  }

  @Test
  void polymorphicFunctionsAreTriedAtARelation() {
    Term first = term("lambda X. lambda x:X. lambda y:X. x");

    assertThat(logical(first, first)).isInstanceOf(Verdict.Unrefuted.class);
    assertThat(logical(first, term("lambda X. lambda x:X. lambda y:X. y")))
        .isInstanceOf(Verdict.Refuted.class);
  }

  @Test
  void searchThatComparesNothingFails() {
    Relation empty = Relation.of(Codec.BOOLEAN, Codec.LONG, (v, n) -> false);
    Term consumer = term("{*Bool, lambda b:Bool. 0} as {Some X, X -> Nat}");
    Term other = term("{*Nat, lambda n:Nat. 0} as {Some X, X -> Nat}");

    assertThatIllegalArgumentException().isThrownBy(() -> logical(consumer, other, empty));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> logical(consumer, other))
        .withMessageContaining("give a Relation");
  }

  private static Term numeric(String negation) {
    return term(
        "{*Nat, {to = lambda b:Bool. if b then 1 else 0, neg = lambda n:Nat. %s,"
                .formatted(negation)
            + " from = lambda n:Nat. 0 < n}} as "
            + API);
  }

  private static Verdict logical(Term left, Term right, Relation... hidden) {
    return Equivalence.logical(CORE, left, right, Trials.DEFAULT, hidden);
  }

  private static String explanation(Verdict verdict) {
    return ((Verdict.Refuted) verdict).explanation();
  }
}
