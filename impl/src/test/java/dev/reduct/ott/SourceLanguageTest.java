package dev.reduct.ott;

import static dev.reduct.ott.OttTexts.LAMBDA;
import static dev.reduct.ott.OttTexts.answer;
import static dev.reduct.ott.OttTexts.errors;
import static dev.reduct.ott.OttTexts.load;
import static dev.reduct.ott.OttTexts.phrase;
import static dev.reduct.ott.OttTexts.run;
import static dev.reduct.ott.OttTexts.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.language.Language;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Ott's source language, and mistakes in it. */
class SourceLanguageTest {
  @Test
  void commentsHomsAndNamesOfPremisesAreSkipped() {
    String text =
        LAMBDA
            + """

        {{ com a remark

           over lines }}

        >>
        ---- :: Hidden
        nothing that parses
        <<

        % a comment
        t --> t' [[:inner]]
        ---- X :: 'Under' {{ com under a binder }}
        \\x:T. t --> \\x:T. t'

        embed {{* tex \\a{{b}} *}}
        begincoqsection S
        endcoqsection S
        """;

    assertThat(run(load(text), "\\x:Bool. (\\y:Bool. y) true")).isEqualTo("\\x:Bool. true");
    assertThat(load(text.replace("\n", "\r\n")).rules().size()).isEqualTo(9);
  }

  @Test
  void aHomsBlockMayGiveTheBindSpec() {
    String text = LAMBDA.replace(" (+ bind x in t +)", "") + "homs t_\n :: lam (+ bind x in t +)\n";
    Language language = load(text);

    assertThat(phrase(language, "\\x:Bool. x")).isEqualTo(phrase(language, "\\y:Bool. y"));
  }

  @Test
  void eachFormOfBindSpecBinds() {
    Language language =
        load(
            """

        metavar x ::=
        indexvar i, n ::=
        grammar
        t :: t_ ::=
          | x :: :: var
          | fn x1 .. xn => t :: :: dots (+ bind x1..xn in t +)
          | all </ xi // i /> . t :: :: all (+ bind </ xi // i /> in t +)
          | both x x' t :: :: both (+ bind x union x' in t +)
          | match p = t in t' :: :: match (+ bind bv(p) in t' distinctnames(bv(p)) +)
        p :: p_ ::=
          | x :: :: var (+ bv = x +)
          | _ :: :: any (+ bv = {} +)
          | < p , p' > :: :: pair (+ bv = bv(p) union bv(p') +)
        """);

    for (String term :
        List.of("fn a b => b", "all a b . a", "both a b b", "match <a, _> = c in a")) {
      assertThat(phrase(language, term))
          .isEqualTo(phrase(language, term.replaceAll("\\ba\\b", "d").replaceAll("\\bb\\b", "e")));
    }
    assertThat(phrase(language, "match a = a in a").freeVariables()).hasToString("[a]");
  }

  @Test
  void quotesMakeTerminalsOfOttsOwnSigns() {
    Language language =
        load("metavar x ::=\ngrammar\nt :: t_ ::=\n | x '::' x' '..' '|' ::= :: :: odd\n");

    assertThat(phrase(language, "a :: b .. | ::=").form()).containsExactly("t_odd");
  }

  @Test
  void theNonterminalsThatOttMakesMayBeParts() {
    Language language =
        load(
            LAMBDA.replace(
                    "subrules", "  | not J :: :: not\n  | see user_syntax :: :: see\nsubrules")
                + """

        defn
        t normal :: :: normal :: N_ by

        not t --> t'
        ---- :: Stuck
        t normal

        defn
        t seen :: :: seen :: S_ by

        see Bool -> T
        ---- :: Seen
        t seen
        """);

    assertThat(answer(language, "true normal")).isEqualTo("yes");
    assertThat(answer(language, "(\\x:Bool. x) true normal")).isEqualTo("no");
  }

  @Test
  void rulesMayHaveWhatAnAuxHomAdds() {
    Language language =
        load(
            """

        metavar l ::=
        grammar
        t :: t_ ::= {{ aux _ l }}
          | unit :: :: unit
        defns
        J :: '' ::=

        defn
        t ok :: :: ok :: '' by

        ---- :: Placed
        t_aux l ok
        """);

    assertThat(language.summary()).contains("no meaning for [[t_aux l]], needed by Placed");
  }

  @Test
  void aFunctionComputesByItsClauses() {
    Language language =
        load(
            """

        grammar
        n :: n_ ::=
          | z :: :: zero
          | s n :: :: succ
          | ( n ) :: S :: paren
        funs
        F ::=
        fun
        twice n1 :: n :: twice
        by

        twice z === z
        twice (s n1) === s (s (twice n1))

        defns
        J :: '' ::=

        defn
        n doubles n' :: :: doubles :: '' by

        ---- :: Double
        n doubles twice n
        """);

    assertThat(answer(language, "s z doubles ?n")).isEqualTo("n = s (s z)");
  }

  @Test
  void eachProductionWithOneSeparatorIsReported() {
    assertThat(errors(LAMBDA.replace(":: :: var", ":: var").replace(":: :: app", ":: app")))
        .containsExactly("syntax at var", "syntax at app");
  }

  @Test
  void eachRuleThatDoesNotParseIsReportedAtItsSlip() {
    assertThat(errors(LAMBDA.replace("t1 --> t1'", "t1 ==> t1'").replace("v t2 -->", "v t2 ~>")))
        .containsExactly("syntax at ==>", "syntax at ~>");
  }

  @Test
  void mistakesInTheLayoutOfRulesAreReported() {
    assertThat(
            errors(
                LAMBDA
                    .replace("G |- true : Bool\n\n", "G |- true : Bool\n")
                    .replace("---- :: Beta", "----")))
        .containsExactly("syntax at G |- true : Bool", "syntax at ----");
    assertThat(errors(LAMBDA + "grammar\n>>\n")).containsExactly("syntax at >>");
  }

  @Test
  void unknownNamesAreReported() {
    assertThat(errors(LAMBDA + "subrules\n w <:: t\nparsing\n t_ap left t_app\n"))
        .containsExactly("unbound at w", "unbound at t_ap");
    assertThat(errors(LAMBDA.replace("bind x in t", "bind x in u")))
        .containsExactly("unbound at u");
    assertThat(errors(LAMBDA + "subrules\n t <:: v\n")).containsExactly("bad-subrule at t");
  }

  @Test
  void aMisspeltBlockOrPartIsExplained() {
    assertThat(OttTexts.read(LAMBDA.replace("subrules", "subrule")).getLeft().render())
        .contains("did you mean `subrules`?");
    assertThat(OttTexts.read(LAMBDA.replace("| t1 t2", "| t1 e2")).getLeft().render())
        .contains("`e2` is a terminal, since no sort has that name");
  }

  @Test
  void whatOttTakesSilentlyForSomethingElseIsWarnedOf() {
    assertThat(warnings(LAMBDA)).isEmpty();
    assertThat(warnings(LAMBDA.replace("|- true", "|- ture")))
        .containsExactly("concrete-name at ture");
    assertThat(warnings("grammar\nt :: t_ ::=\n | a one\n | b :: :: two\n"))
        .containsExactly("joined-productions at one");
  }
}
