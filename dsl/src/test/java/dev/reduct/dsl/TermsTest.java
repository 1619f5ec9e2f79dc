package dev.reduct.dsl;

import static dev.reduct.dsl.Patterns.*;
import static dev.reduct.dsl.Terms.*;
import static dev.reduct.dsl.Types.*;
import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.reduct.Reduct;
import dev.reduct.binding.Name;
import dev.reduct.core.Calculus;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.source.DiagnosticException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@SuppressWarnings("WildcardImport") // Users import these together, so no name may clash.
class TermsTest {
  static Stream<Arguments> terms() {
    Type option = variantType("none", UNIT, "some", NAT);
    Type stream = recursiveType("S", s -> arrow(UNIT, s));
    Term x = variable(Name.of(Term.class, "x"));
    return Stream.of(
        arguments("{true, false, true, unit, 7}", tupleOf(TRUE, FALSE, bool(true), unit(), nat(7))),
        arguments("18446744073709551616", nat(BigInteger.TWO.pow(64))),
        arguments("timesfloat 1.5 inert[Float]", timesFloat(floatOf(1.5), inert(FLOAT_TYPE))),
        arguments("\"a\" ++ x", string("a").concat(x)),
        arguments("lambda a:Nat. lambda b. a b", lam("x", NAT, a -> lam("x", b -> a.apply(b)))),
        arguments("lambda X. lambda x:X. x", typeLam("X", a -> lam("x", a, v -> v))),
        arguments("lambda X<:Nat. x [X]", typeLam("X", NAT, a -> x.apply(a))),
        arguments(
            "let c = ref 0 in (c := 1; !c)",
            let("c", ref(nat(0)), c -> c.assign(nat(1)).andThen(c.deref()))),
        arguments("letrec f:Nat = succ f in pred f", letrec("f", NAT, f -> succ(f), f -> pred(f))),
        arguments("if iszero x then false else true", negate(isZero(x))),
        arguments(
            "rec x of 0 ==> 1 | succ k with r ==> k - r",
            rec(x, nat(1), "k", "r", (k, r) -> k.minus(r))),
        arguments("iter x of 0 ==> 1 | succ r ==> r * 2", iter(x, nat(1), "r", r -> r.times(2))),
        arguments("{a={b=1, c=2}}.a", recordOf("a", recordOf("b", nat(1), "c", nat(2))).get("a")),
        arguments("{a=1, b=2, c=3}", recordOf("a", nat(1), "b", nat(2), "c", nat(3))),
        arguments(
            "{|<a=x>, <some=1> as <none:Unit, some:Nat>|}",
            lazyPair(tag("a", x), tag("some", nat(1), option))),
        arguments("unfold (fold [Rec S. Unit -> S] x)", unfold(fold(stream, x))),
        arguments("unfold [Rec S. Unit -> S] (fold x)", unfold(stream, fold(x))),
        arguments("{*Nat, 0} as {Some X, X}", pack(NAT, nat(0), exists("X", a -> a))),
        arguments("let {X, p} = x in p as X", unpack("X", "p", x, (a, p) -> p.as(a))),
        arguments("try raise 1 with lambda n:Nat. n", tryWith(raise(nat(1)), "n", n -> n)),
        arguments("try error catch 0", tryCatch(failure(), nat(0))),
        arguments("let box u = x in box u", letBox("u", x, u -> box(u))),
        arguments(
            "case x of 0 ==> 0 | succ n ==> n",
            caseOf(x, arm(literalPattern(nat(0)), nat(0)), arm(succPattern(ANY), "n", n -> n))),
        arguments(
            "case x of fold <cons={h, t}> ==> t h",
            caseOf(
                x,
                arm(
                    foldPattern(tagPattern("cons", tuplePattern(ANY, ANY))),
                    "h",
                    "t",
                    (h, t) -> t.apply(h)))),
        arguments(
            "case x of {a=_, b={c=_}} ==> x",
            caseOf(x, arm(recordPattern("a", ANY, "b", recordPattern("c", ANY)), x))));
  }

  static Stream<Arguments> types() {
    return Stream.of(
        arguments("Nat -> Bool", arrow(NAT, BOOL)),
        arguments("Nat -> Bool -> Unit -> String", arrow(NAT, BOOL, UNIT, STRING_TYPE)),
        arguments("Top & Bot", lazyPairType(TOP, BOT)),
        arguments("{a:{b:Nat}, c:{}}", recordType("a", recordType("b", NAT), "c", tupleType())),
        arguments("{a:Nat, b:Bool, c:Unit}", recordType("a", NAT, "b", BOOL, "c", UNIT)),
        arguments(
            "<a:<d:Nat>, b:Bool, c:Unit>",
            variantType("a", variantType("d", NAT), "b", BOOL, "c", UNIT)),
        arguments("Ref (Source (Sink (Box Nat)))", refType(sourceType(sinkType(boxType(NAT))))),
        arguments("All X. All Y<:X. X -> Y", forAll("X", a -> forAll("X", a, b -> arrow(a, b)))),
        arguments("{Some X<:Nat, X}", exists("X", NAT, a -> a)),
        arguments("A", typeVariable(Name.of(Type.class, "A"))));
  }

  @ParameterizedTest
  @MethodSource("terms")
  void builtTermEqualsItsText(String text, Term built) {
    assertThat(built).isEqualTo(term(text));
  }

  @ParameterizedTest
  @MethodSource("types")
  void builtTypeEqualsItsText(String text, Type built) {
    assertThat(built).isEqualTo(type(text));
  }

  @Test
  void abbreviationPrintsByNameAndChecksByDefinition() {
    Type pair =
        abbreviation("Pair", "A", a -> tupleType(a, a)).apply(abbreviation("Id", baseType("Key")));

    assertThat(Reduct.core().typeOf(lam("p", pair, p -> p.get(2))).get())
        .hasToString("Pair Id -> Id");
  }

  @Test
  void hintCapturesNoFreeVariable() {
    Term free = term("x");

    assertThat(lam("x", NAT, x -> x.plus(free))).hasToString("lambda x':Nat. x' + x");
  }

  @Test
  void binderRunsItsJavaLambdaOnce() {
    List<Term> seen = new ArrayList<>();
    Term identity =
        lam(
            "x",
            NAT,
            x -> {
              seen.add(x);
              return x;
            });

    assertThat(Reduct.core().typeOf(identity.apply(nat(1))).get()).isEqualTo(NAT);
    assertThat(seen).hasSize(1);
  }

  @Test
  void variableThatEscapedItsLambdaIsMisuse() {
    List<Term> escaped = new ArrayList<>();
    UnaryOperator<Term> leak =
        term -> {
          escaped.add(term);
          return term;
        };
    lam("x", NAT, leak);
    Terms.rec(nat(1), nat(0), "x", "y", (x, y) -> leak.apply(y));
    Patterns.arm(Patterns.ANY, "x", leak);
    Terms.typeLam("X", a -> leak.apply(lam("x", a, x -> x)));
    Terms.unpack("X", "x", nat(0), (a, x) -> leak.apply(lam("y", a, y -> y)));
    Calculus core = Reduct.core();
    List<Consumer<Term>> uses =
        List.of(core::typeOf, core::derive, core.evaluator()::evaluate, core.machine()::states);

    assertThat(escaped).hasSize(5);
    for (Term term : escaped) {
      for (Consumer<Term> use : uses) {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> use.accept(lam("x", NAT, x -> term)))
            .withMessageContaining("outside the Java lambda");
      }
    }
  }

  @Test
  @SuppressWarnings("unchecked") // Only a cast lets a name stand for another sort.
  void nameOfAnotherSortIsMisuse() {
    Name<?> ofTypes = Name.of(Type.class, "X");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Terms.variable((Name<Term>) ofTypes))
        .withMessageContaining("Name.of(Term.class, \"X\")");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> nat(1).substitute(Name.of(String.class, "y"), "text"))
        .withMessageContaining("the sort String, which this syntax lacks");
  }

  @Test
  void badTextThrowsItsDiagnostic() {
    assertThatThrownBy(() -> term("lambda x:Nat"))
        .isInstanceOf(DiagnosticException.class)
        .hasMessageContaining("error[syntax]");
  }

  @Test
  void armNeedsOneHintForEachVariable() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> arm(tuplePattern(ANY, ANY), "x", x -> x))
        .withMessageContaining("2 variables");
  }
}
