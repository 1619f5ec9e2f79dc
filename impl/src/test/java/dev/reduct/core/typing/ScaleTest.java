package dev.reduct.core.typing;

import static dev.reduct.core.typing.Checking.term;
import static dev.reduct.core.typing.Checking.type;
import static dev.reduct.core.typing.Checking.verdict;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Inputs on which plain recursion overflows, or a naive checker does not finish. */
class ScaleTest {
  private static final int DEPTH =
      Integer.getInteger("depth", Boolean.getBoolean("reduct.slow") ? 30_000 : 10_000);
  private static final int DOUBLINGS = 60;
  private static final Type NAT = type("Nat");

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      let f = lambda x:Nat. x in # f ( # 0 # )
      let f = lambda X. lambda x:X. x in # f ( # 0 # )
      lambda Y. lambda y:Y. let f = lambda X. lambda x:X. {x} in # f ( # y # )
      let f = lambda X. lambda x:X. x in # f # 0 # ''
      '' # lambda x@:Nat. # x0 # ''
      '' # lambda X@. lambda x:X@. # x # ''
      let f = lambda X. lambda x:X. x in # lambda X@. lambda x:X@. let y = f x in # y # ''
      let x = 0 in # let x = ref x in # x # ''
      '' # (lambda x. # x # ) 0
      '' # { # 0 # }
      '' # if true then 0 else # 0 # ''
      '' # case 0 of x ==> # x # ''
      '' # let {X, x} = inert[{Some X, X}] in # 0 # ''
      '' # fix lambda x:Nat. # 0 # ''
      '' # box ( # 0 # )
      """)
  void deepTermIsAccepted(String start, String opening, String middle, String closing) {
    Term term = term("full", start + " " + nested(opening, middle, closing));

    assertThat(Reduct.core().check(term).get().term().freeNames()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      { # } # S-Rcd
      Nat -> # '' # S-Arrow
      Source ( # ) # S-Source
      """)
  void deepTypesAreComparedAndJoined(String opening, String closing, String rule) {
    Type numbers = type(nested(opening, "Nat", closing));
    Type booleans = type(nested(opening, "Bool", closing));
    Type tops = type(nested(opening, "Top", closing));

    assertThat(Reduct.core().deriveSubtype(numbers, tops).get().rule()).isEqualTo(rule);
    assertThat(join(numbers, booleans).equals(tops)).isTrue();
  }

  @Test
  void deepQuantifiersAreCompared() {
    Type subtype = type(nested("All X@. X@ ->", "Nat", ""));

    assertThat(
            Reduct.core()
                .deriveSubtype(subtype, type(nested("All X@. X@ ->", "Top", "")))
                .get()
                .rule())
        .isEqualTo("S-All");
  }

  @Test
  void deepPatternIsTypedAndCovered() {
    String text =
        "case inert[%s] of %s ==> 0"
            .formatted(nested("<a:", "Bool", ">"), nested("<a=", "true", ">"));

    assertThat(Reduct.core().typeOf(term("full", text)).getLeft().first().kind())
        .isEqualTo("non-exhaustive");
  }

  @Test
  void deepTermHasADerivation() {
    assertThat(Reduct.core().derive(term("full", nested("let x = ref 0 in", "x", ""))).get().rule())
        .isEqualTo("T-Let");
  }

  @Test
  void secondTriesOfFixDoNotMultiply() {
    String opening = "fix lambda f:{Nat, Nat -> Nat}. {(".repeat(DOUBLINGS);
    String closing = ").1, lambda n. n}".repeat(DOUBLINGS);

    assertThat(verdict("full", opening + "f" + closing)).isEqualTo("{Nat, Nat -> Nat}");
    assertThat(verdict("full", opening + "true" + closing)).isEqualTo("type-mismatch at true");
  }

  @Test
  void sharedTermIsCheckedOnce() {
    Term term = term("full", "ref 0");
    for (int i = 0; i < DOUBLINGS; i++) {
      term = Term.If.of(Term.BoolLit.of(true), term, term);
    }

    assertThat(Reduct.core().typeOf(term).get()).isEqualTo(type("Ref Nat"));
  }

  @Test
  void sharedTypesAreJoinedOnce() {
    UnaryOperator<Type> doubled =
        leaf -> Stream.iterate(leaf, it -> Type.With.of(it, it)).skip(DOUBLINGS).findFirst().get();

    assertThat(
            join(doubled.apply(NAT), doubled.apply(type("Bool")))
                .equals(doubled.apply(type("Top"))))
        .isTrue();
  }

  @Test
  void abbreviationsWithParametersAreComparedOnce() {
    Type left = tower("S").apply(NAT);

    assertThat(Reduct.core().deriveSubtype(left, tower("T").apply(NAT)).get().rule())
        .isEqualTo("S-Refl");
    assertThat(Reduct.core().deriveSubtype(left, tower("T").apply(type("Top"))).get().rule())
        .isEqualTo("S-Lazy");
  }

  /** Returns Tn, where T0 A = A and each T(i+1) A = Ti (Box A) & Ti (Box A). */
  private static UnaryOperator<Type> tower(String prefix) {
    UnaryOperator<Type> tower = UnaryOperator.identity();
    for (int i = 1; i <= DOUBLINGS; i++) {
      String name = prefix + i;
      Name<Type> a = Name.fresh(Type.class, "A");
      Type body =
          Type.With.of(
              tower.apply(Type.Box.of(Type.Var.of(a))), tower.apply(Type.Box.of(Type.Var.of(a))));
      MultiBinder<Type, Type> definition = Type.SYNTAX.close(List.of(a), body);
      tower = argument -> Type.Named.of(name, List.of(argument), definition);
    }
    return tower;
  }

  private static Type join(Type s, Type t) {
    return Reduct.core()
        .typeOf(Term.If.of(Term.BoolLit.of(true), Term.Inert.of(s), Term.Inert.of(t)))
        .get();
  }

  /** An {@code @} in the opening stands for its level. */
  private static String nested(String opening, String middle, String closing) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < DEPTH; i++) {
      text.append(opening.replace("@", Integer.toString(i))).append(' ');
    }
    return text.append(middle).append((" " + closing).repeat(DEPTH)).toString();
  }
}
