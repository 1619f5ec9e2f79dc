package dev.reduct.core.typing;

import static dev.reduct.core.typing.Checking.calculus;
import static dev.reduct.core.typing.Checking.term;
import static dev.reduct.core.typing.Checking.type;
import static dev.reduct.core.typing.Checking.verdict;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.reduct.core.Calculus;
import dev.reduct.core.Codec;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EquirecursionTest {
  private static final Calculus EQUI = calculus("equirec");

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      Rec X. Nat -> X # Nat -> Rec X. Nat -> Nat -> X # S-Refl
      Rec X. Rec Y. X -> Y # Rec Z. Z -> Z # S-Refl
      Rec X. Top -> X # Rec X. Nat -> X # S-Rec
      Rec X. {a:Nat, eq:X -> Bool} # Rec X. {eq:X -> Bool} # no
      Rec X. {a:Nat, r:Ref X} # Rec X. {r:Ref X} # no
      Rec X. All A. All B. {A, X} # All A. Rec X. All B. {A, All A. X} # no
      Rec X. All A. {A, All B. {A, X}} # All A. {A, All B. {A, Rec X. All A. {A, All B. {A, X}}}} # S-Refl
      Rec X. All A. A -> All B. B -> X # All A. A -> Rec X. All B. B -> All A. B -> X # no
      Rec X. All A<:Nat. Top -> All B<:Nat. {A, X} # All A<:Nat. Top -> Rec Y. All B<:Nat. {Top, All A<:Nat. B -> Y} # S-Rec
      Rec X. All A. All B<:A. {B, X} # All A. Rec Y. All B<:A. {A, All A. All B<:A. {A, Rec Z. All A. All B<:A. {A, Z}}} # S-Rec
      Rec X. All A. All B<:A. {B, X} # All A. Rec Y. All B<:A. {A, All C. Y} # no
      Rec X. All A. Top -> All B. Top -> X # All A. A -> Rec X. All B. A -> All A. B -> X # S-Rec
      """)
  void subtypingLooksAtTheInfiniteTrees(String s, String t, String rule) {
    assertThat(EQUI.deriveSubtype(type(s), type(t)).<String>fold(no -> "no", it -> it.rule()))
        .isEqualTo(rule);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      lambda x:Rec X. X -> Nat. x x # (Rec X. X -> Nat) -> Nat
      (lambda x. x) as Rec X. X -> X # Rec X. X -> X
      (lambda l:Rec L. <n:Unit, c:L>. case l of <n=_> ==> 0 | <c=<n=_>> ==> 1 | <c=<c=_>> ==> 2) <c=<n=unit>> # Nat
      lambda l:Rec L. <n:Unit, c:L>. case l of <c=<n=_>> ==> 1 # non-exhaustive at case l of <c=<n=_>> ==> 1
      if true then inert[Rec X. {a:Nat, n:X}] else inert[Rec X. {b:Nat, n:X}] # Rec X. {n:X}
      """)
  void eachRuleSeesThroughRec(String text, String expected) {
    assertThat(verdict("equirec", text)).isEqualTo(expected);
  }

  @Test
  void typeThatOnlyUnrollsIsAnError() {
    assertThat(EQUI.deriveSubtype(type("Rec X. Rec Y. X"), type("Nat")).getLeft().first().message())
        .contains("unrolls to nothing but itself");
  }

  @Test
  void comparisonThatIsBrokenOffLeavesNoAssumption() {
    Term term =
        term("equirec", "lambda y:{Unit -> Rec X. X, Bool}. fix (lambda x:{Unit -> Nat, Nat}. y)");

    assertThat(EQUI.typeOf(term).getLeft().first().message()).contains("unrolls to nothing");
  }

  @Test
  void joinIsTiedWhereQuantifiersComeRoundOutOfStep() {
    Type s = type("Rec X. All A. {A, All B. {B, X, a:Nat}}");
    Type t = type("All A. {A, Rec Y. All B. {B, All A. {A, Y}, b:Nat}}");

    assertThat(EQUI.equivalent(join(s, t), type("Rec X. All A. {A, All B. {B, X}}"))).isTrue();
  }

  @Test
  void nestedRecIsUnrolledWithoutCopyingItsBody() {
    String nested =
        IntStream.range(0, 10_000)
            .mapToObj(i -> "Rec X%d. X%d -> ".formatted(i, i / 2))
            .collect(Collectors.joining());

    assertThat(EQUI.equivalent(type(nested + "X0"), type("Rec Y. Y -> Y"))).isTrue();
  }

  @Test
  void foldEntersNeitherAsTextNorFromJava() {
    Term fold = term("full", "fold [Rec X. Nat] 0");

    assertThat(EQUI.parse(fold.toString()).getLeft().first().kind()).isEqualTo("not-in-language");
    assertThat(EQUI.typeOf(fold).getLeft().first().kind()).isEqualTo("not-in-language");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EQUI.define("xs", Codec.list(Codec.LONG), List.of(1L)));
  }

  @Test
  void longCyclesAreComparedWithoutVisitingEachPair() {
    Type s = type("Rec X. " + "Nat -> ".repeat(2_100) + "X");
    Type t = type("Rec X. " + "Nat -> ".repeat(2_101) + "X");

    assertThat(EQUI.equivalent(s, t)).isTrue();
  }

  @Test
  void subtypingAgreesWithTheDefinitionAndJoinsLieAbove() {
    Random random = new Random(1);
    int related = 0;
    for (int i = 0; i < 120; i++) {
      Type s = type(randomType(random, 0, 3));
      Type t = type(randomType(random, 0, 3));
      Type join = join(s, t);
      boolean expected = isBelow(s, t, 10);
      related += expected ? 1 : 0;

      assertThat(EQUI.deriveSubtype(s, t).isRight()).as("%s <: %s", s, t).isEqualTo(expected);
      assertThat(EQUI.equivalent(s, t))
          .as("%s = %s", s, t)
          .isEqualTo(expected && isBelow(t, s, 10));
      assertThat(isBelow(s, join, 6) && isBelow(t, join, 6)).as("%s and %s", s, t).isTrue();
    }
    assertThat(related).isBetween(6, 114);
  }

  private static Type join(Type s, Type t) {
    return EQUI.typeOf(Term.If.of(Term.BoolLit.of(true), Term.Inert.of(s), Term.Inert.of(t))).get();
  }

  private static String randomType(Random random, int variables, int depth) {
    if (depth == 0 || (variables > 0 && random.nextInt(3) == 0)) {
      return random.nextInt(6) == 0 ? "Top" : "X" + random.nextInt(variables);
    }
    return "(Rec X%d. %s -> %s)"
        .formatted(
            variables,
            randomType(random, variables + 1, depth - 1),
            randomType(random, variables + 1, depth - 1));
  }

  /** Subtyping on the trees, as far down as {@code depth}. */
  private static boolean isBelow(Type s, Type t, int depth) {
    if (s instanceof Type.Rec rec) {
      return isBelow(rec.body().instantiate(rec), t, depth);
    }
    if (t instanceof Type.Rec rec) {
      return isBelow(s, rec.body().instantiate(rec), depth);
    }
    return depth == 0
        || t instanceof Type.Top
        || (s instanceof Type.Arrow a
            && t instanceof Type.Arrow b
            && isBelow(b.parameter(), a.parameter(), depth - 1)
            && isBelow(a.result(), b.result(), depth - 1));
  }
}
