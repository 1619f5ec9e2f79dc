package dev.reduct.ott;

import static dev.reduct.ott.OttTexts.LAMBDA;
import static dev.reduct.ott.OttTexts.errors;
import static dev.reduct.ott.OttTexts.load;
import static dev.reduct.ott.OttTexts.phrase;
import static dev.reduct.ott.OttTexts.run;
import static dev.reduct.ott.OttTexts.typeOf;
import static dev.reduct.ott.OttTexts.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.language.Language;
import java.util.List;
import org.junit.jupiter.api.Test;

class DirectivesTest {
  private static final String IMPORT = "%! import lambda.ott\n";
  private static final String STEP = "defns\nJ :: '' ::=\n\ndefn\nt --> t' :: :: step :: E_ by\n\n";
  private static final String REDEX = "(\\x:Bool. true) ((\\y:Bool. y) false)";

  @Test
  void aFileIsImportedOnce() {
    assertThat(load(IMPORT + IMPORT).rules().size()).isEqualTo(8);
  }

  @Test
  void anImportThatFailsIsReportedAtItsPath() {
    assertThat(errors("%! import gone.ott\n%! import test.ott\n"))
        .containsExactly("bad-import at gone.ott", "import-cycle at test.ott");
  }

  @Test
  void aRuleReplacesAnImportedOneAndRemoveDropsOne() {
    Language byName =
        load(IMPORT + "%! remove E_Right\n" + STEP + "---- :: Beta\n(\\x:T. t) t' --> [t'/x] t\n");

    assertThat(byName.rules().size()).isEqualTo(7);
    assertThat(byName.successors(phrase(byName, REDEX)).get())
        .map(it -> it.target().toString())
        .containsExactly("true");
  }

  @Test
  void typingMayStartFromAContextOfItsOwn() {
    Language language = load(IMPORT + "%! typing [[empty, flag:Bool |- t : T]]\n");

    assertThat(typeOf(language, "flag")).isEqualTo("Bool");
  }

  @Test
  void stepAndEvaluationChooseTheJudgmentThatRuns() {
    String flip =
        "defns\nK :: '' ::=\n\ndefn\nt flips t' :: :: flips :: F_ by\n\n---- :: True\ntrue flips false\n\n---- :: False\nfalse flips \\x:Bool. x\n\n";

    assertThat(run(load(IMPORT + flip), "true")).isEqualTo("true");
    assertThat(run(load(IMPORT + flip + "%! step [[t flips t']]\n%! value [[\\x:T. t]]\n"), "true"))
        .isEqualTo("\\x:Bool. x");
    assertThat(run(load(IMPORT + flip + "%! evaluation [[t flips t']]\n"), "true"))
        .isEqualTo("false");
  }

  @Test
  void eachValueLineAddsAGoodEnd() {
    Language language = load(IMPORT + "%! value [[true]]\n%! value [[x v]]\n");

    assertThat(List.of("true", "false", "f false"))
        .map(it -> language.isValue(phrase(language, it)).get())
        .containsExactly(true, false, true);
  }

  @Test
  void bindGivesAFormItsBindSpec() {
    String bare = LAMBDA.replace(" (+ bind x in t +)", "");
    String mended = bare + "%! bind [[\\x:T. t]] x in t\n";

    assertThat(load(bare).warnings().getFirst().render())
        .contains("%! bind [[\\ x : T . t]] x in t");
    assertThat(warnings(mended)).isEmpty();
    assertThat(run(load(mended), "(\\x:Bool. \\x:Bool. x) true")).isEqualTo("\\x:Bool. x");
  }

  @Test
  void meansNamesABuiltInOrGivesRules() {
    String odd = LAMBDA.replace("x : T in G", "G has T at x");
    Language without = load(odd);

    assertThat(without.typeOf(phrase(without, "\\x:Bool. x")).getLeft().first().kind())
        .isEqualTo("no-meaning");
    assertThat(typeOf(without, "true")).isEqualTo("Bool");
    assertThat(typeOf(load(odd + "%! means [[G has T at x]] lookup(x, T, G)\n"), "\\x:Bool. x"))
        .isEqualTo("Bool -> Bool");
    assertThat(
            typeOf(
                load(
                    odd
                        + "%! means [[G, x:T has T at x]]\n%! means [[G, y:T' has T at x]]\n%!   if [[G has T at x]]\n"),
                "\\x:Bool. \\y:Bool -> Bool. x"))
        .isEqualTo("Bool -> (Bool -> Bool) -> Bool");
  }

  @Test
  void severalBadDirectivesAreReportedAtOnce() {
    assertThat(errors(IMPORT + "%! stpe [[t --> t']]\n%! step [[t --> t'\n"))
        .containsExactly("bad-directive at stpe", "bad-directive at [[");
    assertThat(errors(IMPORT + "%! remove Beta\n%! step [[t ~> t']]\n%! value v\n"))
        .containsExactlyInAnyOrder(
            "bad-directive at Beta", "syntax at ~>", "bad-directive at value");
    assertThat(errors(IMPORT + "%! bind [[\\x:T. t]] y in t\n%! means [[x : T in G]] lookpu\n"))
        .containsExactly("bad-directive at y", "bad-directive at lookpu");
  }
}
