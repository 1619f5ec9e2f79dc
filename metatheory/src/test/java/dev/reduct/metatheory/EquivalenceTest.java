package dev.reduct.metatheory;

import static dev.reduct.dsl.Rules.rule;
import static dev.reduct.dsl.Terms.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Codec;
import dev.reduct.core.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          raise 1 # succ (raise 1) # true
          raise 1 # raise 2 # false
          {a=1, b=2} # {b=2, a=1} # true
          {a=1, b=2} # {b=1, a=2} # false
          (lambda x:<a:Nat, b:Nat>. x) <a=1> # <a=1> as <b:Nat, a:Nat> # true
          ref 0 # ref 1 # false
          ref 0 # (ref 5 := 6; ref 0) # true
          {a=ref 0, b=ref 1} # {b=ref 1, a=ref 0} # true
          {ref 0, ref 0} # let c = ref 0 in {c, c} # false
          ref (ref 0) # ref (ref 1) # false
          0 # fix lambda n:Nat. n # false
          """)
  void kleeneEqualitySeesWhatAProgramCan(String left, String right, boolean equal) {
    assertThat(Equivalence.kleene(CORE, term(left), term(right), Trials.DEFAULT))
        .isInstanceOf(equal ? Verdict.Unrefuted.class : Verdict.Refuted.class);
  }

  @Test
  void twoEndlessTermsAreUndecided() {
    Term loop = term("fix lambda n:Nat. n");
    Term growing = term("fix lambda n:Nat. succ n");
    Term partial = term("lambda b:Bool. if b then 0 else fix lambda n:Nat. n");
    Term nowhere = term("lambda b:Bool. fix lambda n:Nat. n");

    assertThat(Equivalence.kleene(CORE, loop, growing, Trials.DEFAULT)).isEqualTo(undecided(1));
    assertThat(logical(loop, growing)).isEqualTo(undecided(1));
    assertThat(logical(nowhere, nowhere)).isEqualTo(undecided(2));
    assertThat(logical(nowhere, partial)).isInstanceOf(Verdict.Refuted.class);
    assertThat(logical(partial, partial)).hasToString("unrefuted in 2 trials, 1 of them undecided");
  }

  @Test
  void languageWithoutPairsRefutesWithTheLeftTerm() {
    Calculus functions = CORE.restrictTo();
    Term yes = term("true");
    Term no = term("false");
    String refuted = "refuted by true\n`left` gives true, but `right` gives false";

    assertThat(Equivalence.kleene(functions, yes, no, Trials.DEFAULT)).hasToString(refuted);
    assertThat(Equivalence.logical(functions, yes, no, Trials.DEFAULT)).hasToString(refuted);
  }

  @Test
  void stuckTermIsNotToldFromItself() {
    Calculus broken = Reduct.systemT().withRule(rule("T-Unsound").infer("true : Nat"));
    Term stuck = term("succ true");

    assertThat(Equivalence.kleene(broken, stuck, stuck, Trials.DEFAULT)).isEqualTo(undecided(1));
    assertThat(Equivalence.logical(broken, stuck, stuck, Trials.DEFAULT)).isEqualTo(undecided(1));
    assertThat(explanation(Equivalence.kleene(broken, stuck, term("0"), Trials.DEFAULT)))
        .startsWith("`left` is stuck");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          lambda a:Nat. lambda b:Nat. lambda c:Nat. %s # c # c * c
          lambda X. lambda s:X->X. lambda z:X. %s # s z # s (s (s z))
          lambda r:Ref Nat. r := %s # 1 # 2
          """)
  void laterArgumentsIteratedFunctionsAndCellsTellTermsApart(
      String form, String one, String other) {
    Term left = term(form.formatted(one));

    assertThat(logical(left, left)).isInstanceOf(Verdict.Unrefuted.class);
    assertThat(logical(left, term(form.formatted(other)))).isInstanceOf(Verdict.Refuted.class);
  }

  @Test
  void moreTrialsTryLargerInputs() {
    Term small = term("lambda n:Nat. if n < 500 then n else 0");

    assertThat(
            Equivalence.logical(
                CORE, term("lambda n:Nat. n"), small, Trials.DEFAULT.withCount(10_000)))
        .isInstanceOf(Verdict.Refuted.class);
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

  private static Verdict undecided(long inputs) {
    return new Verdicts.Unrefuted(inputs, inputs);
  }

  private static String explanation(Verdict verdict) {
    return ((Verdict.Refuted) verdict).explanation();
  }
}
