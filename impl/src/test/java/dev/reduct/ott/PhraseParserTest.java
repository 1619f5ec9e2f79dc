package dev.reduct.ott;

import static dev.reduct.ott.OttTexts.LAMBDA;
import static dev.reduct.ott.OttTexts.load;
import static dev.reduct.ott.OttTexts.phrase;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.language.Language;
import dev.reduct.source.Diagnostic;
import java.util.List;
import org.junit.jupiter.api.Test;

class PhraseParserTest {
  private static final String SUMS =
      """

      metavar x ::=
      indexvar i, n ::= {{ lex numeral }}
      grammar
      t :: t_ ::=
        | x :: :: var
        | t1 + t2 :: :: add
        | t1 * t2 :: :: mul
        | { t1 , .. , tn } :: :: any
        | [ t1 , ... , tn ] :: :: some
        | < t1 , .... , tn > :: :: several
        | < t1 , t2 > :: :: pair
      """;

  private static void assertReads(Language language, String text, String grouped) {
    assertThat(phrase(language, text)).isEqualTo(phrase(language, grouped));
  }

  private static String problem(Language language, String text) {
    return language.parse(text).getLeft().first().kind();
  }

  @Test
  void whereParsingIsSilentTheUsualPrioritiesHold() {
    Language lambda = load(LAMBDA);

    assertReads(lambda, "a b c", "(a b) c");
    assertReads(lambda, "a \\x:Bool. x b", "a (\\x:Bool. (x b))");
    assertReads(lambda, "Bool -> Bool -> Bool", "Bool -> (Bool -> Bool)");
  }

  @Test
  void declaredPrioritiesGoBeforeThose() {
    assertReads(load(LAMBDA + "parsing\n t_app right t_app\n"), "a b c", "a (b c)");
    assertReads(
        load(LAMBDA + "parsing\n T_arrow left T_arrow\n"),
        "Bool -> Bool -> Bool",
        "(Bool -> Bool) -> Bool");
  }

  /** These are the readings that Ott 0.32 gives to Coq. */
  @Test
  void aPriorityKeepsItsFirstProductionOutOfItsSecond() {
    Language left = load(SUMS + "parsing\n t_add left t_mul\n");
    Language right = load(SUMS + "parsing\n t_add right t_mul\n");

    assertReads(left, "a * b + c", "(a * b) + c");
    assertThat(problem(left, "a + b * c")).isEqualTo("ambiguous");
    assertReads(right, "a + b * c", "a + (b * c)");
    assertThat(problem(right, "a * b + c")).isEqualTo("ambiguous");
    assertReads(load(SUMS + "parsing\n t_add <= t_mul\n"), "a * b + c * d", "(a * b) + (c * d)");
    assertThat(problem(load(SUMS + "parsing\n t_add non t_add\n"), "a + b + c"))
        .isEqualTo("syntax");
  }

  @Test
  void anAmbiguityShowsBothReadingsOfTheSmallestPart() {
    Diagnostic error = load(SUMS).parse("{d, a + b * c}").getLeft().first();

    assertThat(error.span().get().text()).isEqualTo("a + b * c");
    assertThat(error.render()).contains("`(a + b) * c`", "`a + (b * c)`");
  }

  @Test
  void anAnnotationChoosesTheProduction() {
    Language sums = load(SUMS);

    assertThat(sums.parse("<a, b>").getLeft().render()).contains(":t_pair:", ":t_several:");
    assertThat(phrase(sums, ":t_pair: <a, b>").form()).containsExactly("t_pair");
    assertThat(phrase(sums, ":t_several: <a, b>").form()).containsExactly("t_several");
  }

  @Test
  void theDotsOfAListGiveItsLeastLength() {
    Language sums = load(SUMS);

    assertThat(List.of("{}", "[a]", "<a, b, c>"))
        .allSatisfy(it -> assertThat(phrase(sums, it)).hasToString(it));
    assertThat(List.of("[]", "<a>", "{a,}")).allMatch(it -> problem(sums, it).equals("syntax"));
  }

  @Test
  void leftRecursionMayBeIndirectAndBehindWhatIsEmpty() {
    Language language =
        load(
            """

        grammar
        a :: a_ ::=
          | o b ! :: :: more
          | go :: :: go
        b :: b_ ::=
          | a # :: :: back
        o :: o_ ::=
          | :: :: none
          | + :: :: plus
        """);

    assertThat(phrase(language, "go # ! # !").parts().getFirst().form()).containsExactly("o_none");
    assertThat(problem(language, "+ go # ! # !")).isEqualTo("ambiguous");
  }

  /** Ott refuses this grammar. */
  @Test
  void aSortThatDerivesItselfHasNoMoreReadingsForThat() {
    Language language =
        load(
            """

        grammar
        t :: t_ ::=
          | [ o ] :: :: box
        o :: o_ ::=
          | :: :: none
          | o o' :: :: two
          | one :: :: one
        """);

    assertThat(phrase(language, "[ ]").parts().getFirst().form()).containsExactly("o_none");
    assertThat(phrase(language, "[one]").parts().getFirst().form()).containsExactly("o_one");
    assertReads(language, "[one one one]", "[(one one) one]");
  }

  @Test
  void aNumeralIsALiteralRatherThanAVariable() {
    Language language =
        load(
            """

        metavar x ::=
        metavar k ::=
        grammar
        t :: t_ ::=
          | x :: :: var
          | k :: :: lit
          | fn x . t :: :: fn (+ bind x in t +)
        """);

    assertThat(phrase(language, "fn a. 1").freeVariables()).isEmpty();
    assertThat(phrase(language, "fn a. b").freeVariables()).hasToString("[b]");
  }
}
