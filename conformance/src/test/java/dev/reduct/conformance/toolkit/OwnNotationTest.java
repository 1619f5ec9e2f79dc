package dev.reduct.conformance.toolkit;

import static dev.reduct.conformance.toolkit.Lambda.EXPR;
import static dev.reduct.conformance.toolkit.Lambda.I;
import static dev.reduct.conformance.toolkit.Lambda.TEXT;
import static dev.reduct.conformance.toolkit.Lambda.call;
import static dev.reduct.conformance.toolkit.Lambda.fun;
import static dev.reduct.conformance.toolkit.Lambda.tuple;
import static dev.reduct.conformance.toolkit.Lambda.use;
import static dev.reduct.testkit.ReductAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reduct.binding.Name;
import dev.reduct.conformance.toolkit.Lambda.Expr;
import dev.reduct.derivation.Derivation;
import dev.reduct.derivation.Judgment;
import dev.reduct.metatheory.Generator;
import dev.reduct.metatheory.Trials;
import dev.reduct.print.Doc;
import dev.reduct.print.Notation;
import dev.reduct.source.Diagnostic;
import dev.reduct.source.Source;
import io.vavr.control.Option;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OwnNotationTest {
  private static final int DEEP = 10_000;

  @Test
  void parenthesesStandOnlyWhereTheyAreNeeded() {
    Expr f = use("f");
    assertThat(TEXT, call(call(f, f), call(f, I))).printsAs("f f (f (fun x. x))");
    assertThat(TEXT, call(I, tuple(I, f))).printsAs("(fun x. x) <fun x. x, f>");
  }

  @Test
  void aFormThatIsOnlyAnOperandKeepsTheParenthesesOfItsPlace() {
    Notation<Expr> unwrapped =
        TEXT.and(Lambda.Tuple.class, it -> Lambda.Level.CALL.at(it.items().getFirst()));
    Expr wrapped = tuple(call(use("f"), use("a")));

    assertThat(unwrapped, call(wrapped, wrapped)).printsAs("f a (f a)");
  }

  @Test
  void aBinderIsRenamedOnlyWhereItWouldCapture() {
    assertThat(TEXT, fun("x", a -> fun("x", b -> a))).printsAs("fun x. fun x'. x");
    assertThat(TEXT, fun("x", a -> fun("x", b -> b))).printsAs("fun x. fun x. x");
    assertThat(TEXT.withPrime("_"), fun("x", x -> call(x, use("x")))).printsAs("fun x_. x_ x");
    assertThat(TEXT.withKeywords(List.of("fun")), fun("fun", x -> x)).printsAs("fun fun'. fun'");
  }

  @Test
  void theVariablesOfOneBinderAllDiffer() {
    List<Name<Expr>> names = List.of(Name.fresh(Expr.class, "x"), Name.fresh(Expr.class, "x"));
    assertThat(TEXT, new Lambda.Funs(EXPR.close(names, use("y")))).printsAs("funs x,x'. y");
  }

  @Test
  void termsWithOneTextAreEqual() {
    Map<String, Expr> byText = new HashMap<>();
    Generator.of(TEXT)
        .withFreeNames(List.of(Name.of(Expr.class, "x")))
        .withMaxSize(7)
        .check(
            Trials.DEFAULT.withCount(3_000),
            e -> {
              Expr clashing = EXPR.rewrite(e, OwnNotationTest::hintedX);
              assertThat(TEXT, byText.computeIfAbsent(TEXT.print(clashing), it -> e)).isEqualTo(e);
            });
  }

  @Test
  void breakingChangesOnlyBlanks() {
    Generator.of(TEXT)
        .withMaxSize(60)
        .check(
            Trials.DEFAULT,
            e ->
                assertThat(TEXT.withWidth(20).print(e).replaceAll("\n *", " "))
                    .isEqualTo(TEXT.print(e)));
  }

  @Test
  void aLiteralIsNeverBroken() {
    Expr words = tuple(new Lambda.Text("a b, c \" d"), new Lambda.Text("e in f"));
    assertThat(TEXT.withWidth(8), words).printsAs("<'a b, c \" d',\n 'e in f'>");
  }

  @Test
  void itemsWithoutBlanksFillTheirLines() {
    Expr[] items = "abcdefg".chars().mapToObj(c -> use(Character.toString(c))).toArray(Expr[]::new);
    assertThat(TEXT.withWidth(12), tuple(items)).printsAs("<a, b, c, d,\n e, f, g>");
  }

  @Test
  void aLineBreakIndentsLikeTheLineOnWhichItsFormBegan() {
    Notation<Expr> blocks =
        TEXT.and(
            Lambda.Tuple.class, it -> Doc.seq("{\n  ", Doc.separated(it.items(), ";\n"), "\n}"));
    Expr program = tuple(use("a"), call(use("loop"), tuple(use("b"), use("c"))), use("d"));
    String text = "{\n  a;\n  loop {\n    b;\n    c\n  };\n  d\n}";

    assertThat(blocks, program).printsAs(text);
    assertThat(blocks.withWidth(10), program).printsAs(text);
    assertThat(blocks.judgment(program)).hasToString("{ a; loop { b; c }; d }");
  }

  @Test
  void aFormThatHoldsItsOwnValueIsRefused() {
    assertThatThrownBy(() -> Notation.of(EXPR, e -> Doc.seq(e)).print(I))
        .hasMessageStartingWith("the form of a Fun holds that value itself");
  }

  @Test
  void latexSetsTheSignsOfTheField() {
    assertThat(Derivation.of("T", Judgment.of("Γ ⊢ λx : α → 中")).toLatex())
        .contains("$\\Gamma$ $\\vdash$ $\\lambda$x", "$\\alpha$ $\\to$ <U+4E2D>");
  }

  @Test
  void anyDepthPrints() {
    Expr calls = use("z");
    Expr binders = use("z");
    Doc nested = Doc.seq("z");
    for (int i = 0; i < DEEP; i++) {
      calls = call(use("s"), calls);
      binders = new Lambda.Fun(EXPR.close(Name.of(Expr.class, "z"), binders));
      nested = Doc.seq("[", nested, "]");
    }

    assertThat(TEXT.print(calls)).isEqualTo("s (".repeat(DEEP - 1) + "s z" + ")".repeat(DEEP - 1));
    assertThat(TEXT.withWidth(70).print(binders).lines()).hasSizeLessThan(DEEP / 8);
    assertThat(TEXT.print(nested)).hasSize(2 * DEEP + 1);
  }

  @Test
  void aPieceWithoutAFormIsNamed() {
    assertThat(TEXT.print(1, " ", true, " ", Lambda.Level.CALL)).isEqualTo("1 true CALL");
    assertThatThrownBy(() -> TEXT.print(Duration.ZERO))
        .hasMessageContaining("no form for Duration");
    assertThatThrownBy(() -> TEXT.print(List.of(I))).hasMessageContaining("Doc.separated");
    assertThat(TEXT.and(Duration.class, it -> Doc.literal(it.toSeconds())).print(Duration.ZERO))
        .isEqualTo("0");
  }

  @Test
  void aJudgmentTellsTwoFreshNamesApart() {
    Name<Expr> outer = Name.fresh(Expr.class, "x");
    Name<Expr> inner = Name.fresh(Expr.class, "x");
    Judgment judgment = TEXT.judgment(outer, ", ", inner, " |- ", EXPR.variable(inner));
    Derivation proof =
        Derivation.of("Var", judgment, Derivation.of("A_1", Judgment.of("100% <b>")));

    assertThat(judgment).isEqualTo(Judgment.of("x, x' |- x'"));
    assertThat(proof.toText()).isEqualTo("x, x' |- x'  [Var]\n  100% <b>  [A_1]");
    assertThat(proof.toLatex()).doesNotContain("100%", "A_1");
    assertThat(proof.toHtml()).doesNotContain("100% <b>");
  }

  @Test
  void aDiagnosticIsLaidOutLikeReducts() {
    Source file = Source.of("demo.ml", "let n = 1 in\nn 2");
    Diagnostic error =
        Diagnostic.error("type-mismatch", file.span(13, 14), "`n` is no function")
            .withLabel("this is an int")
            .withLabel(Option.none(), "unknown")
            .withLabel(file.span(4, 5), "defined here")
            .withRule("T-Call")
            .withHelp("remove the argument");

    assertThat(error.render())
        .isEqualTo(
            """
            demo.ml:2:1: error[type-mismatch]: `n` is no function
              |
            2 | n 2
              | ^ this is an int
              |
            1 | let n = 1 in
              |     - defined here
              = rule: T-Call
              = help: remove the argument""");
  }

  @Test
  void aLabelInAnotherFileNamesThatFile() {
    Diagnostic error =
        Diagnostic.error("duplicate", Source.of("a.ml", "let n").span(4, 5), "`n` is taken")
            .withLabel(Source.of("b.ml", "val n").span(4, 5), "defined here");

    assertThat(error.render())
        .isEqualTo(
            """
            a.ml:1:5: error[duplicate]: `n` is taken
              |
            1 | let n
              |     ^
             --> b.ml:1:5
              |
            1 | val n
              |     - defined here""");
  }

  private static Expr hintedX(Expr expr) {
    return expr instanceof Lambda.Fun(var body) ? fun("x", body::instantiate) : expr;
  }
}
