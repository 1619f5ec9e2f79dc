package dev.reduct.ott;

import static dev.reduct.ott.OttTexts.LAMBDA;
import static dev.reduct.ott.OttTexts.answer;
import static dev.reduct.ott.OttTexts.load;
import static dev.reduct.ott.OttTexts.phrase;
import static dev.reduct.ott.OttTexts.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.language.Language;
import dev.reduct.source.Diagnostic;
import org.junit.jupiter.api.Test;

class PitfallsTest {
  private static final String CONTEXTS =
      """
      grammar
      t :: t_ ::=
        | E [ t ] :: M :: plug
      E :: E_ ::=
        | __ :: :: hole
        | E t :: :: left
        | \\ x : T . E :: :: under
      """;

  @Test
  void aPremiseAboutAPhraseThatOccursNowhereElseIsDoubtful() {
    assertThat(warnings(LAMBDA)).isEmpty();
    assertThat(warnings(LAMBDA.replace("G |- t2 : T1", "G |- t3 : T1")))
        .containsExactly("lone-variable at t3");
  }

  @Test
  void twoRulesOfOneFileWithOneNameAreDoubtful() {
    assertThat(warnings(LAMBDA.replace(":: Right", ":: Left")))
        .singleElement()
        .asString()
        .startsWith("repeated-rule");
  }

  @Test
  void aContextUnderABinderNeedsNoBindSpec() {
    assertThat(warnings(LAMBDA + CONTEXTS)).isEmpty();
  }

  @Test
  void theProductionThatIsNoContextIsNamed() {
    Language language = load(LAMBDA + CONTEXTS + "  | twice E :: :: twice\n");

    assertThat(
            language.solve(phrase(language, "(__ true)[false] --> ?t")).getLeft().first().message())
        .contains("`twice E` is no `t` with one hole");
  }

  @Test
  void blameGoesOnIntoTheJudgmentOfAPart() {
    Language language =
        load(
            LAMBDA
                + """
        defn
        |- t : T :: :: program :: P_ by

        empty |- t : T
        ---- :: Closed
        |- t : T

        %! typing [[|- t : T]]
        """);

    Diagnostic error = language.typeOf(phrase(language, "\\x:Bool. true x")).getLeft().first();
    assertThat(error.span().get().text()).isEqualTo("true");
    assertThat(error.rule().get()).isEqualTo("T_App, first premise");
  }

  @Test
  void aJudgmentThatThreadsAContextIsDirectedByItsTerm() {
    Language language =
        load(
            LAMBDA
                + """
        defn
        G |- t flat -| G' :: :: flat :: F_ by

        ---- :: True
        G |- true flat -| G

        G |- t1 flat -| G1
        G1 |- t2 flat -| G2
        ---- :: App
        G |- t1 t2 flat -| G2
        """);
    String term = "true" + " true".repeat(100);

    assertThat(answer(language, "empty |- " + term + " flat -| ?G")).isEqualTo("G = empty");
    assertThat(answer(language, "empty |- " + term + " false flat -| ?G")).isEqualTo("no");
  }

  @Test
  void aHoleOfAMetavariableTakesNoOtherPhraseOfTheSortThatIncludesIt() {
    Language language =
        load(
            LAMBDA
                + """
        defn
        t truth :: :: truth :: Is_ by

        ---- :: True
        true truth

        defn
        T odd :: :: odd :: Odd_ by

        x truth
        ---- :: Named
        Bool odd
        """);

    assertThat(answer(language, "Bool odd")).isEqualTo("no");
  }

  @Test
  void aNewWordIsSpelledAsItsLexHomAsks() {
    Language language =
        load(
            LAMBDA
                + """
        metavar l ::= {{ lex Alphanum }}
        grammar
        formula :: formula_ ::=
          | l fresh t :: :: fresh
        """);

    assertThat(answer(language, "?l fresh true")).isEqualTo("l = L1");
  }
}
