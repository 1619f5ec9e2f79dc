package dev.reduct.binding;

import static dev.reduct.binding.Samples.forAll;
import static dev.reduct.core.Term.SYNTAX;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.reduct.core.Term;
import dev.reduct.core.Type;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BindingLawsTest {
  private static final Name<Term> X = Name.of(Term.class, "x");
  private static final Name<Term> Y = Name.of(Term.class, "y");

  @Test
  void closingUndoesOpening() {
    forAll(
        some -> {
          Binder<Term, Term> binder = SYNTAX.close(some.termName(), some.asTerm(some.term()));
          Opened<Term, Term> opened = binder.open();

          assertThat(SYNTAX.close(opened.name(), opened.body())).isEqualTo(binder);
          assertThat(opened.name().text()).isEqualTo(binder.hint());
        });
  }

  @Test
  void instantiatingAClosedNameSubstitutesForIt() {
    forAll(
        some -> {
          Textbook t = some.term();
          Textbook u = some.term(6);
          Name<Term> x = some.termName();
          Term expected = some.asTerm(t.substitute(Map.of(x, u)));

          assertThat(SYNTAX.close(x, some.asTerm(t)).instantiate(some.asTerm(u)))
              .isEqualTo(expected);
          assertThat(some.asTerm(t).substitute(x, some.asTerm(u))).isEqualTo(expected);
        });
  }

  @Test
  void typesAreSubstitutedInTerms() {
    forAll(
        some -> {
          Textbook t = some.term();
          Textbook s = some.type(3);
          Name<Type> x = some.typeName();
          Term expected = some.asTerm(t.substitute(Map.of(x, s)));

          assertThat(some.asTerm(t).substitute(x, some.asType(s))).isEqualTo(expected);
          assertThat(SYNTAX.close(x, some.asTerm(t)).instantiate(some.asType(s)))
              .isEqualTo(expected);
        });
  }

  @Test
  void manyNamesAreReplacedAtOnce() {
    forAll(
        some -> {
          Textbook t = some.term();
          Textbook u = some.term(4);
          Textbook v = some.term(4);
          Term expected = some.asTerm(t.substitute(Map.of(X, u, Y, v)));
          List<Term> arguments = List.of(some.asTerm(u), some.asTerm(v));

          assertThat(some.asTerm(t).substitute(Map.of(X, some.asTerm(u), Y, some.asTerm(v))))
              .isEqualTo(expected);
          assertThat(SYNTAX.close(List.of(X, Y), some.asTerm(t)).instantiate(arguments))
              .isEqualTo(expected);
        });
  }

  @Test
  void closingUndoesOpeningForManyNames() {
    forAll(
        some -> {
          List<Name<Term>> names = List.of(some.termName(), some.termName(), some.termName());
          MultiBinder<Term, Term> binder = SYNTAX.close(names, some.asTerm(some.term()));
          MultiOpened<Term, Term> opened = binder.open();

          assertThat(SYNTAX.close(opened.names(), opened.body())).isEqualTo(binder);
          assertThat(binder.hints()).isEqualTo(names.stream().map(Name::text).toList());
        });
  }

  //  [v/y][u/x]t = [[v/y]u/x][v/y]t, if x is not y and not free in v
  @Test
  void theSubstitutionLemmaHolds() {
    forAll(
        some -> {
          Term t = some.asTerm(some.term());
          Term u = some.asTerm(some.term(5));
          Term v = some.asTerm(some.term(5)).substitute(X, Term.UnitLit.of());

          assertThat(t.substitute(X, u).substitute(Y, v))
              .isEqualTo(t.substitute(Y, v).substitute(X, u.substitute(Y, v)));
        });
  }

  @Test
  void freeNamesComeInWrittenOrder() {
    forAll(
        some -> {
          Textbook t = some.term();
          Name<Term> x = some.termName();
          Name<Type> a = some.typeName();

          assertThat(some.asTerm(t).freeNames()).containsExactlyElementsOf(t.freeNames());
          assertThat(some.asTerm(t).mentions(x)).isEqualTo(t.freeNames().contains(x));
          assertThat(some.asTerm(t).mentions(a)).isEqualTo(t.freeNames().contains(a));
        });
  }

  @Test
  void renamingBindersKeepsEqualityAndTheHash() {
    forAll(
        some -> {
          Textbook t = some.term();

          assertThat(some.asTerm(t.substitute(Map.of())))
              .isEqualTo(some.asTerm(t))
              .hasSameHashCodeAs(some.asTerm(t));
        });
  }

  @Test
  void equalityIsAlphaEquivalence() {
    List<Boolean> verdicts = new ArrayList<>();
    forAll(
        some -> {
          Textbook t = some.term(4);
          Textbook swapped = t.substitute(Map.of(some.termName(), some.term(0)));
          for (Textbook u : List.of(swapped, some.term(4))) {
            verdicts.add(t.isAlphaEquivalentTo(u));
            assertThat(some.asTerm(t).equals(some.asTerm(u))).isEqualTo(verdicts.getLast());
          }
        });
    assertThat(verdicts).contains(true, false);
  }

  @Test
  void rewritingAVariableAvoidsCapture() {
    forAll(
        some -> {
          Term t = some.asTerm(some.term());
          Term u = some.asTerm(some.term(4));
          Term x = Term.Var.of(some.termName());

          assertThat(t.rewrite(part -> part.equals(x) ? u : part))
              .isEqualTo(t.substitute(((Term.Var) x).name(), u));
        });
  }

  @Test
  void rewritingGoesFromTheLeavesUp() {
    Term term = lambda(X, Term.Var.of(X).apply(Term.Var.of(Y)));
    List<String> seen = new ArrayList<>();

    term.rewrite(
        part -> {
          seen.add(part.toString());
          return part;
        });

    assertThat(seen).containsExactly("x", "y", "x y", "lambda x. x y");
  }

  @Test
  void whatDoesNotChangeIsShared() {
    forAll(
        some -> {
          Term t = some.asTerm(some.term());

          assertThat(t.rewrite(part -> part)).isSameAs(t);
          assertThat(t.substitute(Name.fresh(Term.class, "x"), t)).isSameAs(t);
        });
  }

  @Test
  void ofTwoEqualNamesTheLaterBinds() {
    MultiBinder<Term, Term> binder = SYNTAX.close(List.of(X, X), Term.Var.of(X));

    assertThat(binder.instantiate(List.of(Term.NatLit.of(1), Term.NatLit.of(2))))
        .isEqualTo(Term.NatLit.of(2));
  }

  @Test
  void aWrongNumberOfArgumentsIsRefused() {
    MultiBinder<Term, Term> binder = SYNTAX.close(List.of(X, Y), Term.Var.of(X));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> binder.instantiate(List.of(Term.UnitLit.of())))
        .withMessage("the binder takes 2 arguments, but got 1");
  }

  @Test
  void namesDifferBySortAndFreshness() {
    assertThat(X)
        .isEqualTo(Name.of(Term.class, "x"))
        .isNotEqualTo(Name.of(Type.class, "x"))
        .isNotEqualTo(Name.fresh(Term.class, "x"));
  }

  private static Term lambda(Name<Term> name, Term body) {
    return Term.Lam.of(Option.none(), SYNTAX.close(name, body));
  }
}
