package dev.reduct.ott;

import static dev.reduct.ott.OttTexts.LAMBDA;
import static dev.reduct.ott.OttTexts.answer;
import static dev.reduct.ott.OttTexts.load;
import static dev.reduct.ott.OttTexts.typeOf;
import static dev.reduct.ott.OttTexts.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.language.Language;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The meanings that productions get without a directive. */
class IdiomsTest {
  private static final String PARTS =
      """

      metavar x ::=
      metavar l ::=
      metavar k ::= {{ lex numeral }}
      indexvar i, n ::=
      grammar
      t :: t_ ::=
        | x :: :: var
        | k :: :: num
        | fn x . t :: :: fn (+ bind x in t +)
        | t1 @ t2 :: :: app
        | ( t ) :: S :: paren
      TERM
      T :: T_ ::=
        | A :: :: a
        | B :: :: b
      G :: G_ ::=
        | empty :: :: empty
        | G , x : T :: :: cons
      CONTEXT
      formula :: formula_ ::=
        | judgement :: :: judgement
      FORMULA
      defns
      J :: '' ::=

      defn
      t holds :: :: holds :: '' by

      ---- :: Zero
      0 holds

      defn
      """;

  private static String text(String term, String context, String formula) {
    return PARTS.replace("TERM", term).replace("CONTEXT", context).replace("FORMULA", formula);
  }

  /** Returns a language whose judgment {@code ask ...} has the parts of a formula, and asks it. */
  private static Language asking(String formula) {
    String rule =
        "ask %s :: :: ask :: '' by\n\n%s\n---- :: Ask\nask %s\n"
            .formatted(formula, formula, formula);
    return load(text("", "", "  | " + formula + " :: :: it") + rule);
  }

  private static void assertTells(String formula, String holds, String fails) {
    Language language = asking(formula);

    assertThat(answer(language, "ask " + holds)).as(holds).isEqualTo("yes");
    assertThat(answer(language, "ask " + fails)).as(fails).isEqualTo("no");
  }

  private static Language computing(String flag, String function) {
    String rule =
        "t1 t2 x gives t3 :: :: gives :: '' by\n\n---- :: Gives\nt1 t2 x gives " + function + "\n";
    return load(
        text("  | " + function.replace("let", "'let'") + " :: " + flag + " :: it", "", "") + rule);
  }

  @Test
  void substitutionIsKnownInEachShape() {
    for (String shape :
        List.of(
            "{ t2 / x } t1",
            "t1 [ x ~> t2 ]",
            "t1 { t2 / x }",
            "[ x |-> t2 ] t1",
            "t1 [ x := t2 ]")) {
      for (String flag : List.of("M", "S")) {
        assertThat(answer(computing(flag, shape), "(fn b. a @ b) b a gives fn c. b @ c"))
            .as(shape)
            .isEqualTo("yes");
      }
    }
  }

  @Test
  void aListOfReplacementsIsMadeAtOnce() {
    for (List<String> shape :
        List.of(
            List.of("[ t1 / x1 , .. , tn / xn ] t", "[x2 / x1, x1 / x2] t"),
            List.of("t [ x1 := t1 , .. , xn := tn ]", "t [x1 := x2, x2 := x1]"))) {
      String rule =
          "swap x1 x2 t = t' :: :: swap :: '' by\n\n---- :: Swap\nswap x1 x2 t = "
              + shape.get(1)
              + "\n";
      Language language = load(text("  | " + shape.get(0) + " :: M :: all", "", "") + rule);

      assertThat(answer(language, "swap a b (a @ fn c. b) = b @ fn c. a"))
          .as(shape.get(0))
          .isEqualTo("yes");
    }
  }

  @Test
  void aResultMayStandFirst() {
    assertTells("k = k1 - k2", "1 = 3 - 2", "5 = 3 - 2");
  }

  @Test
  void aLetIsNoSubstitution() {
    assertThat(computing("M", "let x := t2 in t1").summary())
        .contains("no meaning for [[let x := t2 in t1]], needed by Gives");
  }

  @Test
  void formulasAboutContexts() {
    assertTells("x : T in G", "a : B in empty, a:A, a:B", "a : A in empty, a:A, a:B");
    assertTells("G ( x ) = T", "empty, a:A (a) = A", "empty, a:A (b) = A");
    assertTells("x notin dom G", "b notin dom empty, a:A", "a notin dom empty, a:A");
    assertTells("uniq G", "uniq empty, a:A, b:A", "uniq empty, a:A, a:B");
  }

  @Test
  void formulasAboutTerms() {
    assertTells("t1 = t2", "fn a. a = fn b. b", "a = b");
    assertTells("t1 <> t2", "a <> b", "fn a. a <> fn b. b");
    assertTells("x notin fv t", "a notin fv fn a. a", "a notin fv fn b. a");
    assertTells("x in fv ( t )", "a in fv (fn b. a)", "a in fv (fn a. a)");
    assertTells("x fresh for t", "a fresh for b", "a fresh for a");
    assertTells("distinct l1 .. ln", "distinct p q", "distinct p q p");
  }

  @Test
  void formulasAboutNumbers() {
    assertTells("k1 + k2 = k3", "2 + 3 = 5", "2 + 3 = 6");
    assertTells("k1 * k2 = k3", "2 * 3 = 6", "2 * 3 = 5");
    assertTells("k1 <= k2", "2 <= 2", "3 <= 2");
  }

  @Test
  void connectivesAndBracketsAroundFormulas() {
    String formulas =
        """

          | not formula :: :: not
          | formula1 \\/ formula2 :: :: or
          | formula1 && formula2 :: :: and
          | [ formula ] :: :: box
        """;
    Language language =
        load(
            text("", "", formulas)
                + """

        t1 xor t2 :: :: xor :: '' by

        [t1 holds \\/ t2 holds] && [not [t1 holds && t2 holds]]
        ---- :: Xor
        t1 xor t2
        """);

    assertThat(List.of("0 xor 0", "0 xor 1", "1 xor 0", "1 xor 1"))
        .map(it -> answer(language, it))
        .containsExactly("no", "yes", "yes", "no");
  }

  @Test
  void contextsAreAppendedButNotSummed() {
    String rule = "G1 with G2 is G3 :: :: is :: '' by\n\n---- :: Is\nG1 with G2 is G1 ++ G2\n";
    String text = text("", "  | G1 ++ G2 :: M :: append", "") + rule;

    assertThat(answer(load(text), "empty, a:A with empty, b:B is ?G"))
        .isEqualTo("G = empty, a:A, b:B");
    assertThat(load(text.replace("++", "+")).summary())
        .contains("no meaning for [[G1 + G2]], needed by Is");
  }

  @Test
  void aHomMaySayThatASignIsNoEquality() {
    String rule = "t1 ~ t2 :: :: sim :: '' by\n\nt1 == t2\n---- :: Sim\nt1 ~ t2\n";

    assertThat(
            load(text("", "", "  | t1 == t2 :: :: eq {{ coq beta [[t1]] [[t2]] }}") + rule)
                .summary())
        .contains("no meaning for [[t1 == t2]], needed by Sim");
  }

  @Test
  void aBindingMayBeASortOfItsOwn() {
    Language language =
        load(
            LAMBDA
                .replace(
                    "| G , x : T :: :: cons",
                    "| G , b :: :: cons\nb :: b_ ::=\n  | x : T :: :: var")
                .replace("| x : T in G", "| b in G"));

    assertThat(typeOf(language, "\\x:Bool -> Bool. \\x:Bool. x"))
        .isEqualTo("(Bool -> Bool) -> Bool -> Bool");
    assertThat(answer(language, "empty, x:Bool |- y : ?T")).isEqualTo("no");
  }

  @Test
  void aContextThatIsFlaggedAsMetaIsStillBuilt() {
    Language language =
        load(
            LAMBDA
                .replace(":: :: empty", ":: M :: empty {{ coq nil }}")
                .replace(":: :: cons", ":: M :: cons {{ coq ([[x]], [[T]]) :: [[G]] }}"));

    assertThat(typeOf(language, "\\x:Bool. x")).isEqualTo("Bool -> Bool");
  }

  @Test
  void aFormThatAProverComputesIsWarnedOf() {
    String rule = "t makes t' :: :: makes :: '' by\n\n---- :: Makes\nk1 @ k2 makes sum k1 k2\n";
    String text = text("  | sum k1 k2 :: :: sum {{ coq ([[k1]] + [[k2]]) }}", "", "") + rule;

    assertThat(warnings(text)).containsExactly("unflagged-function at sum");
    assertThat(warnings(text.replace("[[k1]] +", "plus [[k1]]")))
        .containsExactly("unflagged-function at sum");
    assertThat(warnings(text.replace("[[k1]] +", "Sum [[k1]]"))).isEmpty();
    assertThat(warnings(text + "\n%! means [[sum k1 k2]] constructor\n")).isEmpty();
  }

  @Test
  void aFieldOfARecordDoesNotLookLikeABinder() {
    String forms = "  | l :: :: loc\n  | { l = t } :: :: field\n  | rec x . t :: :: rec";

    assertThat(warnings(text(forms, "", "") + "t ok :: :: ok :: '' by\n"))
        .containsExactly("no-bind-spec at rec");
  }

  @Test
  void numbersThatAreMultipliedAndDividedInPiecesStayExact() {
    String formulas = "  | k1 * k2 = k3 :: :: times\n  | k1 / k2 = k3 :: :: over";
    String rule =
        """
        k1 gives k2 :: :: gives :: '' by

        k * k = k2
        k2 * k2 = k4
        k4 * k2 = k6
        k6 / k4 = k2'
        k2' / k = k'
        ---- :: Gives
        k gives k'
        """;
    String k = "-" + "7".repeat(50_000);

    assertThat(answer(load(text("", "", formulas) + rule), k + " gives ?k")).isEqualTo("k = " + k);
  }
}
