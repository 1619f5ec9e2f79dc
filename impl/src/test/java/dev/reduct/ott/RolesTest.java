package dev.reduct.ott;

import static dev.reduct.ott.OttTexts.LAMBDA;
import static dev.reduct.ott.OttTexts.load;
import static dev.reduct.ott.OttTexts.phrase;
import static dev.reduct.ott.OttTexts.run;
import static dev.reduct.ott.OttTexts.typeOf;
import static dev.reduct.ott.OttTexts.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.language.Language;
import org.junit.jupiter.api.Test;

/** The roles that judgments get without a directive. */
class RolesTest {
  private static final String WITHOUT_STEP = LAMBDA.substring(0, LAMBDA.indexOf("defn\nt -->"));
  private static final String REDUCTION =
      """

      defn
      t ==> RESULT :: :: goes :: B_ by

      ---- :: Value
      v ==> v

      t1 ==> \\x:T. t
      t2 ==> v2
      [v2/x] t ==> v
      ---- :: App
      t1 t2 ==> v
      """;

  @Test
  void theSummarySaysWhatWasGuessed() {
    assertThat(load(LAMBDA).summary())
        .startsWith(
            "typing G |- t : T (inferred)", "step t --> t' (inferred)", "value v (inferred)");
  }

  @Test
  void theSummarySaysWhatWasNotFound() {
    assertThat(load("grammar\nt :: t_ ::=\n | a :: :: a\n").summary())
        .containsExactly(
            "no typing role was found, so programs are not checked; `%! typing [[G |- t : T]]` gives it",
            "no step role was found, so programs do not run; `%! step [[t --> t']]` gives it");
    assertThat(load(LAMBDA.replaceAll("\\bv\\b", "u")).summary())
        .contains("no value role was found, so no term counts as stuck; `%! value [[v]]` gives it");
  }

  @Test
  void aTypingJudgmentWithADirectionInfers() {
    Language language =
        load(
            LAMBDA
                .replace(
                    "formula ::",
                    "dir :: dir_ ::=\n  | <= :: :: check\n  | => :: :: infer\nformula ::")
                .replace("G |- t : T ::", "G |- t dir T ::")
                .replaceAll("(\\|- .*) : ", "$1 => ")
                .replace("false => Bool", "false <= Bool"));

    assertThat(language.summary()).contains("typing G |- t => T (inferred)");
    assertThat(typeOf(language, "\\x:Bool. x")).isEqualTo("Bool -> Bool");
    assertThat(language.typeOf(phrase(language, "false")).getLeft().render())
        .contains("error[no-derivation]");
  }

  @Test
  void kindingIsNotTakenForTyping() {
    String kinding =
        """
        defn
        G |- T : K :: :: kinding :: K_ by

        ---- :: Any
        G |- T : star

        grammar
        K :: K_ ::=
          | star :: :: star
        """;

    assertThat(load(WITHOUT_STEP.replaceAll("(\\|- .*) : ", "$1 => ") + kinding).summary())
        .contains("typing G |- t => T (inferred)");
  }

  @Test
  void aJudgmentThatEndsInAValueEvaluates() {
    assertThat(run(load(WITHOUT_STEP + REDUCTION.replace("RESULT", "v")), "(\\x:Bool. x) true"))
        .isEqualTo("true");
    assertThat(load(WITHOUT_STEP + REDUCTION.replace("RESULT", "t'")).isRunnable()).isFalse();
  }

  @Test
  void aCastIsNoStep() {
    String cast = "defn\nt --> T t' :: :: reduce :: C_ by\n\n---- :: True\ntrue --> Bool false\n";

    assertThat(load(WITHOUT_STEP + cast).isRunnable()).isFalse();
  }

  @Test
  void aValueThatIsOnlyASynonymIsWarnedOf() {
    String synonym =
        LAMBDA
            .replace("t :: t_", "t, v :: t_")
            .replaceAll("(?s)v :: v_.*?(T :: T_)", "$1")
            .replace("subrules\n  v <:: t\n", "");

    assertThat(warnings(synonym)).containsExactly("value-synonym at v");
    assertThat(load(synonym).warnings().getFirst().render()).contains("E_Beta, E_Right");
  }
}
