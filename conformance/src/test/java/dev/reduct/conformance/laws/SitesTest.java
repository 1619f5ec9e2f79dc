package dev.reduct.conformance.laws;

import static dev.reduct.conformance.laws.Laws.TRIALS;
import static dev.reduct.dsl.Terms.let;
import static dev.reduct.dsl.Terms.succ;
import static dev.reduct.dsl.Terms.term;
import static dev.reduct.dsl.Types.NAT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.reduct.Reduct;
import dev.reduct.binding.Name;
import dev.reduct.core.Calculus;
import dev.reduct.core.Checked;
import dev.reduct.core.Context;
import dev.reduct.core.Site;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.metatheory.TermGenerator;
import dev.reduct.source.Diagnostics;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The typed traversal of a checked term. */
class SitesTest {
  private static final Calculus CORE = Reduct.core();

  @ParameterizedTest
  @MethodSource(Laws.TYPED)
  void eachSubtermHasItsTypeInItsContext(Calculus calculus) {
    forChecked(
        calculus,
        checked -> {
          if (checked.type().freeNames().isEmpty()) {
            checked.sites().forEach(site -> assertTyped(calculus, site));
          }
        });
  }

  @Test
  void aPassMayNameAnySubtermOrAllOfThem() {
    forChecked(CORE, SitesTest::assertNameable);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(lambda g:Nat -> Box Top. 0) (lambda f. rec 0 of 0 ==> box 0 | succ f with z ==> box false)",
        "case error of x ==> 0",
        "if true then rec 1 of 0 ==> {a=0} | succ _ with y ==> {a=y.a} else {}",
        "{a=0, b=case error of x ==> 0} as {a:Nat}",
        "fix (lambda f:Nat -> Nat. lambda n. f n)",
        "((lambda X. lambda x:X. x) (lambda X. lambda x:X. x)) as All Y. Y -> Y",
        "(try 0 with true) as Top"
      })
  void aSubtermIsNameableWhereInferenceAndCheckingDisagree(String text) {
    Checked checked = checked(text);

    checked.sites().forEach(site -> assertTyped(CORE, site));
    assertNameable(checked);
  }

  @Test
  void theSitesAreTheSubtermsByTheirPaths() {
    forChecked(
        CORE,
        checked -> {
          assertThat(checked.rewrite(Site::term)).isSameAs(checked.term());
          for (Site site : checked.sites()) {
            assertThat(checked.at(site.path())).isSameAs(site);
            assertThat(site.term()).hasSameClassAs(checked.term().at(site.path()));
            assertThat(site.parts()).hasSameSizeAs(site.term().parts());
            assertThat(site.isClosed()).isEqualTo(site.term().freeNames().isEmpty());
            assertThat(site.freeVariables().stream().<Name<?>>map(Context.Entry::name).toList())
                .isEqualTo(List.copyOf(site.term().freeNames()));
          }
        });
  }

  @Test
  void typesAreResolvedAndComeBeforeSubsumption() {
    assertThat(checked("(lambda X. lambda x:X. x) 0 as Top").sites())
        .map(site -> site.type().toString())
        .containsExactly("Top", "Top -> Top", "All X. X -> X", "X -> X", "X", "Top", "Nat");
  }

  @Test
  void aBoxSeesOnlyCodeAndTypesFromOutside() {
    Name<Term> given = Name.of(Term.class, "given");
    Term term = term("lambda X. lambda b:Box X. let box u = b in box (lambda n:Nat. u)");
    Checked checked = CORE.check(Context.empty().withVariable(given, NAT), term).get();

    assertThat(checked.at(List.of(0, 0, 1)).context()).hasToString("given:Nat, X, b:Box X, u::X");
    assertThat(checked.at(List.of(0, 0, 1, 0, 0))).hasToString("X, u::X, n:Nat |- u : X");
  }

  @Test
  void aSiteSaysWhatItBinds() {
    Site unpack = checked("lambda p:{Some X<:Nat, {X}}. let {Y, y} = p in y.1 + 1").at(List.of(0));

    assertThat(unpack.boundIn(0)).isEmpty();
    assertThat(unpack.boundIn(1)).hasToString("[Y<:Nat, y:{Y}]");
  }

  @Test
  void aRuleSeesRewrittenPartsFromLeftToRight() {
    List<String> seen = new ArrayList<>();

    Term result =
        checked("lambda n:Nat. n + 2 * 3")
            .rewrite(
                site -> {
                  seen.add(site.term().toString());
                  return site.isClosed() && site.type().equals(NAT)
                      ? site.term().plus(1)
                      : site.term();
                });

    assertThat(seen.subList(0, 4)).containsExactly("n", "2", "3", "(2 + 1) * (3 + 1)");
    assertThat(result).isEqualTo(term("lambda n:Nat. n + ((2 + 1) * (3 + 1) + 1)"));
  }

  @Test
  void aSharedBinderHasANameOfItsOwnAtEachPlace() {
    Term shared = term("let x = 1 in " + "x + ".repeat(2_000) + "x");
    Checked checked = CORE.check(shared.plus(shared)).get();

    assertThat(checked.at(List.of(0)).boundIn(1)).isNotEqualTo(checked.at(List.of(1)).boundIn(1));
  }

  @Test
  void aDeepTermIsRewrittenOnTheCallersThread() {
    int depth = 10_000;
    String lets =
        "let id = lambda X. lambda x:X. x in let x = 0 in " + "let x = id x in ".repeat(depth);
    Set<Thread> threads = new HashSet<>();

    Term result =
        checked(lets + "x")
            .rewrite(
                site -> {
                  threads.add(Thread.currentThread());
                  return site.type().equals(NAT) && site.term() instanceof Term.Var
                      ? succ(site.term())
                      : site.term();
                });

    assertThat(threads).containsExactly(Thread.currentThread());
    assertThat(result.equals(checked(lets.replace("id x", "id (succ x)") + "succ x").term()))
        .isTrue();
  }

  @Test
  void aPathThatLeadsNowhereIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> checked("iszero (1 + 2)").at(List.of(0, 2)))
        .withMessage("the path has 2 at its index 1, but there are 2 parts there");
  }

  @Test
  void changedRulesGiveNoSites() {
    Checked checked = CORE.withoutRule("T-If").check(term("0")).get();

    assertThatExceptionOfType(UnsupportedOperationException.class).isThrownBy(checked::root);
  }

  private static void assertTyped(Calculus calculus, Site site) {
    Type inferred =
        calculus.typeOf(site.context(), site.standalone()).getOrElseThrow(Diagnostics::toException);

    assertThat(calculus.deriveSubtype(site.context(), inferred, site.type()).map(it -> it.rule()))
        .as("%s", site)
        .containsExactly("S-Refl");
  }

  private static void assertNameable(Checked checked) {
    assertKeepsType(checked, checked.rewrite(SitesTest::named));
    for (Site one : checked.sites()) {
      List<Integer> path = one.path();
      assertKeepsType(
          checked, checked.rewrite(site -> site.path().equals(path) ? named(site) : site.term()));
    }
  }

  private static Term named(Site site) {
    return let("t", site.standalone(), t -> t);
  }

  private static void assertKeepsType(Checked checked, Term result) {
    Type type = CORE.typeOf(result).getOrElseThrow(Diagnostics::toException);

    assertThat(CORE.equivalent(type, checked.type())).as("%s : %s", result, type).isTrue();
  }

  private static Checked checked(String text) {
    return CORE.check(term(text)).getOrElseThrow(Diagnostics::toException);
  }

  private static void forChecked(Calculus calculus, Consumer<Checked> law) {
    TermGenerator.wellTyped(calculus)
        .check(
            TRIALS.withCount(TRIALS.count() / 2), term -> law.accept(calculus.check(term).get()));
  }
}
