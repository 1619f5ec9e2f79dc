package dev.reduct.conformance.defined;

import static dev.reduct.conformance.defined.Definitions.PCF;
import static dev.reduct.conformance.defined.Definitions.PCF_TEXT;
import static dev.reduct.conformance.defined.Definitions.RICH;
import static dev.reduct.conformance.defined.Definitions.language;
import static dev.reduct.conformance.defined.Definitions.pcf;
import static dev.reduct.conformance.defined.Definitions.rich;
import static dev.reduct.testkit.ReductAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reduct.Reduct;
import dev.reduct.display.Scene;
import dev.reduct.language.Language;
import dev.reduct.language.Phrase;
import dev.reduct.language.Solution;
import dev.reduct.source.DiagnosticException;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Resolver;
import dev.reduct.source.Source;
import dev.reduct.transition.Transition;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The API of defined languages, as a user meets it. */
class LanguageTest {
  private static final Language HOSTED =
      RICH.defineFunction(
              "t_double",
              parts -> parts.getFirst().number().map(n -> RICH.form("t_num").of(n.shiftLeft(1))))
          .defineFormula(
              "formula_prime", parts -> parts.getFirst().number().get().isProbablePrime(20));

  @Test
  void aPhraseIsBuiltWithoutText() {
    Phrase bool = PCF.form("T_bool").of();
    Phrase identity = PCF.form("t_lam").bind("x", x -> List.of(bool, x));

    assertThat(identity)
        .isEqualTo(pcf("\\y:Bool. y"))
        .isEqualTo(PCF.form("t_lam").of("z", bool, "z"));
    assertThat(PCF.form("t_app").of(identity, PCF.form("t_true").of()))
        .hasType(bool)
        .evaluatesTo("true");
    assertThat(PCF.form("t_succ").of(41)).evaluatesTo("42");
    assertThat(
            PCF.form("typing")
                .of(PCF.form("G_empty").of(), identity, PCF.form("T_arrow").of(bool, bool)))
        .holds();
    assertThat(RICH.form("t_let").of(List.of(List.of("x", 1), List.of("y", "x")), "y"))
        .isEqualTo(rich("let a = 1, b = x in b"));
  }

  @Test
  void aBuilderSaysWhatDoesNotFit() {
    assertMisuse(() -> PCF.form("app"), "did you mean `t_app`?");
    assertMisuse(() -> PCF.form("t_app").of(1), "t_app, which is `t1 t2`, has 2 parts, but got 1");
    assertMisuse(() -> PCF.form("t_succ").of(pcf("Nat")), "needs a `t`, but got `Nat`");
    assertMisuse(() -> PCF.form("t_var").of("if"), "`if` is no name or number of that sort");
    assertMisuse(
        () -> PCF.form("t_succ").bind("x", x -> List.of()), "does not bind just one variable");
    assertMisuse(() -> RICH.form("t_quote").of(rich("twice 1")), "needs a `v`");
    assertMisuse(() -> PCF.form("t_succ").of(rich("1")), "another definition");
    assertMisuse(() -> PCF.parse("term", "1"), "has no sort `term`");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x",
        "7",
        "twice x",
        "fun f x : A. check f",
        "fn (x, y) x",
        "fn () x",
        "let x = y, y = x in x",
        "rec x = x in y",
        "{a = 1, b = {}}",
        "quote quote 1",
        "all A. fun f x : A. x"
      })
  void aPhraseIsItsFormOfItsParts(String text) {
    assertThat(rebuilt(rich(text))).isEqualTo(rich(text));
  }

  private static Object rebuilt(Phrase phrase) {
    List<Object> parts = phrase.parts().stream().map(LanguageTest::rebuilt).toList();
    if (phrase.form().isDefined()) {
      return RICH.form(phrase.form().get()).of(parts.toArray());
    }
    return RICH.sorts().contains(phrase.sort()) ? phrase : parts;
  }

  @Test
  void substitutionAvoidsCapture() {
    Phrase open = pcf("\\y:Nat. f x y");

    assertThat(open.freeVariables()).containsExactly(pcf("f"), pcf("x"));
    assertThat(open.substitute(pcf("x"), pcf("succ y"))).hasToString("\\y':Nat. f (succ y) y'");
    assertThat(open.substitute(pcf("y"), pcf("0"))).isEqualTo(open);
    assertMisuse(() -> open.substitute(pcf("0"), open), "`0` is no variable");
    assertMisuse(() -> open.substitute(pcf("x"), pcf("Nat")), "`Nat` cannot stand for `x`");
  }

  @Test
  void aJudgmentIsSolvedAndDerived() {
    Solution solution = PCF.solve(pcf("empty, f : ?T |- f 0 : Bool")).get();

    assertThat(solution.holes()).isEqualTo(Map.of("T", pcf("Nat -> Bool")));
    assertThat(PCF.solve(pcf("empty |- 0 : Bool")).get()).hasToString("no");
    assertThat(PCF.derive(pcf("succ 0")).get()).endsWithRule("T_Succ").usesRule("T_Num");
    assertThat(kind(PCF.solve(pcf("0")))).isEqualTo("wrong-sort");
    assertThat(kind(PCF.typeOf(pcf("Nat")))).isEqualTo("wrong-sort");
    assertThat(kind(RICH.typeOf(rich("0")))).isEqualTo("no-role");
  }

  @Test
  void aRunIsFollowedInEveryWay() {
    Phrase program = pcf("(\\x:Nat. succ x) (pred 2)");
    List<Scene> scenes = new ArrayList<>();

    assertThat(PCF.evaluate(program).stepCount()).isEqualTo(3);
    assertThat(PCF.traceScenes(program, scenes::add).value()).isEqualTo(pcf("2"));
    assertThat(scenes).hasSize(4);
    assertThat(PCF.trace(program).get().steps())
        .extracting(Transition::rule)
        .containsExactly("E_Pred", "E_Beta", "E_Succ");
    assertThat(PCF.successors(program).get())
        .containsExactly(new Transition<>("E_Pred", pcf("(\\y:Nat. succ y) 1")));
    assertThat(PCF.explore(program).get().states()).hasSize(4);
    assertThat(PCF.isValue(program).get()).isFalse();
    assertThat(PCF.isValue(pcf("2")).get()).isTrue();
    assertThatThrownBy(PCF.evaluate(pcf("succ true"))::value)
        .isInstanceOf(DiagnosticException.class)
        .hasMessageContaining("stuck");
  }

  @Test
  void javaGivesAProductionItsMeaning() {
    assertThat(rich("twice twice 3")).under(HOSTED).evaluatesTo("12");
    assertThat(rich("check 7")).under(HOSTED).evaluatesTo("7");
    assertThat(rich("check twice 7")).under(HOSTED).getsStuck();
    assertThat(rich("twice 1"))
        .under(RICH.defineFunction("t_double", parts -> Option.none()))
        .getsStuck();
    assertThat(RICH.evaluate(rich("twice 3")).problem().get().kind()).isEqualTo("no-meaning");
    assertMisuse(() -> RICH.defineFormula("t_double", parts -> true), "takes defineFunction");
    assertMisuse(
        () -> PCF.defineFunction("t_subst", parts -> Option.none()), "has a meaning already");
    assertMisuse(
        () ->
            RICH.defineFunction("t_double", parts -> Option.some(rich("Int")))
                .evaluate(rich("twice 1")),
        "gave `Int`");
  }

  @Test
  void whatJavaThrowsPassesUpFromAnyDepth() {
    RuntimeException own = new IllegalStateException();
    Language failing =
        RICH.defineFunction(
            "t_double",
            parts -> {
              throw own;
            });
    Phrase deep = rich("check ".repeat(2_000) + "twice 1");

    assertThatThrownBy(() -> failing.evaluate(deep)).isSameAs(own);
    assertThatThrownBy(() -> failing.successors(deep)).isSameAs(own);
    assertThatThrownBy(() -> failing.explore(deep)).isSameAs(own);
    assertThatThrownBy(
            () ->
                PCF.traceScenes(
                    pcf("0"),
                    scene -> {
                      throw own;
                    }))
        .isSameAs(own);
  }

  @Test
  void anImportIsReadOnlyThroughAResolver(@TempDir Path folder) throws IOException {
    Path base = Files.writeString(folder.resolve("base.ott"), PCF_TEXT);
    Source strict =
        Source.of(
            folder.resolve("strict.ott").toString(), "%! import base.ott\n%! remove E_PredZero\n");
    Language changed = Reduct.language(strict, Resolver.files()).get();

    assertThat(changed.parse("pred 0").get()).getsStuck();
    assertThat(changed.rules().size()).isEqualTo(PCF.rules().size() - 1);
    assertThat(kind(Reduct.language(strict))).isEqualTo("bad-import");
    assertThat(kind(Reduct.language(Source.of("a", "%! import " + base)))).isEqualTo("bad-import");
    assertThat(
            kind(
                Reduct.language(
                    Source.of(base.toString(), "%! import lost.ott"), Resolver.files())))
        .isEqualTo("bad-import");
  }

  @Test
  void importsThatNeverEndAreAnError() {
    Source first = Source.of("a", "%! import b");

    assertThat(kind(Reduct.language(first, (from, path) -> Source.of(path, "%! import a"))))
        .isEqualTo("import-cycle");
    assertThat(
            kind(
                Reduct.language(
                    first,
                    (from, path) -> Source.of(from.name() + path, "%! import b\n%! import c"))))
        .isEqualTo("too-large");
  }

  @Test
  void severalErrorsComeAtOnce() {
    String broken = PCF_TEXT.replace("G |- fix t : T", "G |- fix : T").replace("n > 0", "n >");

    assertThat(Reduct.language(Source.of("a.ott", broken)).getLeft().all())
        .extracting(it -> it.rule().get())
        .containsExactly("T_Fix", "E_IsNotZero");
    assertThat(PCF.parsePhrases(Source.of("a.terms", "succ\n0\n% note\n(0\n")).getLeft().all())
        .hasSize(2);
  }

  @Test
  void aDirectiveAmongPhrasesIsNotTakenForAComment() {
    assertThat(PCF.parsePhrases(Source.of("a.terms", "0\n%! remove E_Beta\n")).getLeft().render())
        .startsWith("a.terms:2:1: error[bad-directive]");
  }

  @Test
  void threadsShareALanguageAndItsPhrases() {
    Language fresh = language(PCF_TEXT);
    Phrase shared =
        fresh
            .parse("fix (\\f:Nat -> Nat. \\n:Nat. if iszero n then 0 else succ (f (pred n)))")
            .get();

    IntStream.range(0, 64)
        .parallel()
        .forEach(
            n -> {
              Phrase call = fresh.form("t_app").of(shared, n);
              assertThat(call)
                  .isEqualTo(fresh.parse(call.toString()).get())
                  .hasType("Nat")
                  .evaluatesTo("" + n);
            });
  }

  static String kind(Either<Diagnostics, ?> result) {
    return result.getLeft().first().kind();
  }

  private static void assertMisuse(ThrowingCallable use, String message) {
    assertThatIllegalArgumentException().isThrownBy(use).withMessageContaining(message);
  }
}
