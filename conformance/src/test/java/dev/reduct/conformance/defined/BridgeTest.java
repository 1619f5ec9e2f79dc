package dev.reduct.conformance.defined;

import static dev.reduct.conformance.defined.Definitions.PCF;
import static dev.reduct.conformance.defined.Definitions.RICH;
import static dev.reduct.conformance.defined.Definitions.language;
import static dev.reduct.conformance.defined.Definitions.rich;
import static dev.reduct.testkit.ReductAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.reduct.binding.Aside;
import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.Variable;
import dev.reduct.language.Bridge;
import dev.reduct.language.Language;
import dev.reduct.language.Phrase;
import java.lang.invoke.MethodHandles;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BridgeTest {
  enum Op {
    TWICE,
    CHECK
  }

  /** Records on the binding layer. */
  sealed interface Expr {
    record Use(Name<Expr> name) implements Expr, Variable<Expr> {}

    record Num(Aside<String> note, int value) implements Expr {}

    record Unary(Op op, Expr operand) implements Expr {}

    record Fun(Type type, Binder<Expr, Binder<Expr, Expr>> body) implements Expr {}

    record All(Binder<Type, Expr> body) implements Expr {}

    record Fn(MultiBinder<Expr, Expr> body) implements Expr {}

    record Let(List<Expr> bound, MultiBinder<Expr, Expr> body) implements Expr {}

    record Rec(Binder<Expr, Expr> bound, Binder<Expr, Expr> body) implements Expr {}

    record Tuple(io.vavr.collection.List<Field> fields) implements Expr {}

    record Quote(Expr value) implements Expr {}
  }

  record Field(String label, Expr value) {}

  sealed interface Type {
    record Var(Name<Type> name) implements Type, Variable<Type> {}

    enum Base implements Type {
      INT
    }
  }

  /** Records with strings for names. */
  sealed interface Plain {
    record Var(String name) implements Plain {}

    record Unary(Op op, Plain operand) implements Plain {}

    record Fun(String self, String parameter, PlainType type, Plain body) implements Plain {}

    record All(String name, Plain body) implements Plain {}

    record Fn(List<String> parameters, Plain body) implements Plain {}

    record Let(List<Named> bound, Plain body) implements Plain {}

    record Rec(String name, Plain bound, Plain body) implements Plain {}

    record Tuple(List<Named> fields) implements Plain {}
  }

  sealed interface Value extends Plain {
    record Num(BigInteger value) implements Value {}

    record Quote(Value value) implements Value {}
  }

  record Named(String name, Plain value) {}

  sealed interface PlainType {
    record TVar(String name) implements PlainType {}

    record TInt() implements PlainType {}
  }

  sealed interface Lambda {
    record Var(Name<Lambda> name) implements Lambda, Variable<Lambda> {}

    record Lam(Binder<Lambda, Lambda> body) implements Lambda {}
  }

  sealed interface Mixed {
    record Var(Name<Mixed> name) implements Mixed, Variable<Mixed> {}

    record Lam(String name, Mixed body) implements Mixed {}
  }

  private static final int DEPTH = Boolean.getBoolean("reduct.slow") ? 30_000 : 2_000;
  private static final Syntax<Expr> SYNTAX = Syntax.derive(Expr.class, MethodHandles.lookup());
  private static final Bridge<Expr> BINDERS = RICH.bridge(Expr.class, MethodHandles.lookup());
  private static final Bridge<Plain> STRINGS = RICH.bridge(Plain.class, MethodHandles.lookup());

  @Test
  void recordsStandForTheProductionsOfTheirNames() {
    Expr free = new Expr.Use(Name.of(Expr.class, "y"));
    Expr function =
        new Expr.Fun(
            Type.Base.INT,
            SYNTAX.close(
                Name.of(Expr.class, "f"), SYNTAX.bind("y", y -> new Expr.Unary(Op.TWICE, free))));

    assertThat(BINDERS.toPhrase(function)).isEqualTo(rich("fun g x : Int. twice y"));
    assertThat(BINDERS.toJava(rich("fun g x : Int. twice y"))).isEqualTo(function);
    assertThat(STRINGS.toJava(rich("let x = 1 in x")))
        .isEqualTo(
            new Plain.Let(
                List.of(new Named("x", new Value.Num(BigInteger.ONE))), new Plain.Var("x")));
  }

  @Test
  void phrasesComeBackEqualEvenWhereTheirHintsWouldCapture() {
    Random random = new Random(18);
    for (int i = 0; i < (Boolean.getBoolean("reduct.slow") ? 5_000 : 200); i++) {
      Plain written = plain(random, 4);
      Phrase phrase = STRINGS.toPhrase(written);
      Phrase crowded = phrase.substitute(rich("z"), rich("{a = x, b = y, c = x1}"));

      assertThat(STRINGS.toJava(phrase)).isEqualTo(written);
      assertThat(STRINGS.toPhrase(STRINGS.toJava(crowded))).isEqualTo(crowded);
      assertThat(BINDERS.toPhrase(BINDERS.toJava(crowded))).isEqualTo(crowded);
      assertThat(rich(crowded.toString())).isEqualTo(crowded);
    }
  }

  private static Plain plain(Random random, int depth) {
    Supplier<Plain> part = () -> plain(random, depth - 1);
    Supplier<String> name = () -> List.of("x", "y", "z", "x1").get(random.nextInt(4));
    List<String> names = Stream.generate(name).limit(random.nextInt(4)).distinct().toList();
    Supplier<List<Named>> named =
        () -> names.stream().map(it -> new Named(it, part.get())).toList();
    return switch (random.nextInt(depth == 0 ? 1 : 9)) {
      case 0 -> new Plain.Var(name.get());
      case 1 -> new Value.Quote(new Value.Num(BigInteger.valueOf(random.nextInt(9))));
      case 2 -> new Plain.Unary(Op.CHECK, part.get());
      case 3 -> new Plain.Fun("f", name.get(), new PlainType.TVar("A"), part.get());
      case 4 -> new Plain.All(random.nextBoolean() ? "A" : "B", part.get());
      case 5 -> new Plain.Fn(names, part.get());
      case 6 -> new Plain.Let(named.get(), part.get());
      case 7 -> new Plain.Rec(name.get(), part.get(), part.get());
      default -> new Plain.Tuple(named.get());
    };
  }

  @Test
  void aFreshVariableKeepsItsIdentityFromOneConversionToTheNext() {
    List<Phrase> parts = rich("rec x = x in 1").parts();
    Expr fresh = new Expr.Use(Name.fresh(Expr.class, "x"));

    assertThat(BINDERS.toJava(parts.get(0)))
        .isEqualTo(BINDERS.toJava(parts.get(1)))
        .isNotEqualTo(BINDERS.toJava(rich("x")));
    assertThat(BINDERS.toPhrase(BINDERS.toJava(parts.get(1)))).isEqualTo(parts.get(1));
    assertThat(BINDERS.toJava(BINDERS.toPhrase(fresh))).isEqualTo(fresh);
  }

  @Test
  void aNameThatTheLanguageCannotSpellMayOnlyBeBound() {
    Plain generated = new Plain.Var("x#1");

    assertThat(STRINGS.toPhrase(new Plain.Fn(List.of("x#1"), generated)))
        .hasToString(rich("fn (x) x").toString());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> STRINGS.toPhrase(generated))
        .withMessage("the language does not read `x#1` as a `x`");
  }

  @Test
  void deepPhrasesCrossBothWays() {
    for (String level : List.of("rec x = 1 in ", "twice ", "fn (x, y) ")) {
      Phrase deep = rich(level.repeat(DEPTH) + "z").substitute(rich("z"), rich("x"));

      assertThat(BINDERS.toPhrase(BINDERS.toJava(deep)).equals(deep)).as(level).isTrue();
      assertThat(STRINGS.toPhrase(STRINGS.toJava(deep)).equals(deep)).as(level).isTrue();
    }
  }

  @Test
  void sharedPartsAreConvertedOnce() {
    Plain tower = new Value.Num(BigInteger.ONE);
    for (int i = 0; i < 60; i++) {
      tower = new Plain.Tuple(List.of(new Named("a", tower), new Named("b", tower)));
    }
    Phrase phrase = STRINGS.toPhrase(tower);

    assertThat(BINDERS.toPhrase(BINDERS.toJava(phrase)).equals(phrase)).isTrue();
    assertThat(STRINGS.toPhrase(STRINGS.toJava(phrase)).equals(phrase)).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      Int        @ no Expr stands for `Int`
      double 2   @ no Expr stands for `double 2`
      twice ?t   @ no value stands for `twice ?t`, which has a hole
      2147483648 @ 2147483648 is too large for an int; declare a BigInteger
      """)
  void aPhraseWithoutAValueIsRefused(String text, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BINDERS.toJava(rich(text)))
        .withMessage(message);
  }

  @Test
  void aValueWithoutAPhraseIsRefused() {
    Expr x = new Expr.Use(Name.of(Expr.class, "x"));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> BINDERS.toPhrase(new Expr.Quote(x)))
        .withMessage("`x` is no `v`");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                BINDERS.toPhrase(new Expr.Let(List.of(x), SYNTAX.close(List.<Name<Expr>>of(), x))))
        .withMessage("a Let binds 0 variables where it needs 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '#',
      textBlock =
          """
      | . x t :: :: abs (+ bind x in t +)                  @ Lam: `t` has no production of that name; without a record are [t_abs]
      | . x t :: :: lam (+ bind x in t +); | o :: :: unit  @ Lambda to t_unit, which is `o`: it has no record or constant called `unit`
      | . x t1 t2 :: :: lam (+ bind x in t2 +)             @ Lam to t_lam, which is `. x t1 t2`: it needs components for [t, t], but has 1
      | . x t :: :: lam                                    @ Var to t_var, which is `x`: no production binds `x`, so it is no Variable
      | . x1 .. xk : t :: :: lam (+ bind x1 .. xk in t +)  @ Lam to t_lam, which is `. x1 .. xk : t`, at `body`: `x` is bound there, so it needs a MultiBinder
      """)
  void aMismatchNamesTheRecordAndTheProduction(String productions, String message) {
    Language language = lambdas(productions.replace(';', '\n'));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> language.bridge(Lambda.class, MethodHandles.lookup()))
        .withMessage("cannot bridge " + message);
  }

  @Test
  void namesAreHeldInOneWay() {
    Language language = lambdas("| . x t :: :: lam (+ bind x in t +)");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> language.bridge(Mixed.class, MethodHandles.lookup()))
        .withMessageContaining("elsewhere `x` is a");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PCF.bridge(Named.class, MethodHandles.lookup()))
        .withMessage("cannot bridge Named: none of its records has the name of a production");
  }

  private static Language lambdas(String productions) {
    return language(
        "metavar x ::=\nindexvar k ::=\ngrammar\nt :: t_ ::=\n| x :: :: var\n" + productions);
  }
}
