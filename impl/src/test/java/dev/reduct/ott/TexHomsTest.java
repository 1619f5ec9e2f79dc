package dev.reduct.ott;

import static dev.reduct.source.Diagnostics.orThrow;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.binding.internal.Node;
import dev.reduct.language.Phrase;
import dev.reduct.signature.Leaf;
import dev.reduct.source.Source;
import org.junit.jupiter.api.Test;

class TexHomsTest {
  private static final DefinedLanguage LANGUAGE =
      (DefinedLanguage)
          orThrow(
              Reduct.language(
                  Source.of(
                      "homs.ott",
                      """
                  metavar x, alpha {{ tex \\alpha }} ::= {{ tex \\mathsf{[[x]]} }}
                  indexvar n ::=
                  grammar
                  t :: t_ ::=
                    | x                :: :: var
                    | fn x => t        :: :: lam (+ bind x in t +) {{ tex \\lambda [[x]].[[t]] }}
                    | < t1 , .. , tn > :: :: tuple {{ tex \\langle [[t1,..,tn]] \\rangle }}
                    | box t            :: :: box {{ tex \\overline{[[t]]} }}
                    | read t           :: :: read {{ tex \\input{[[t]]} }}
                  terminals :: terminals_ ::=
                    | ok :: :: ok {{ tex \\ottkw{fine} }}
                  defns
                  J :: '' ::=
                  defn
                  t ok :: :: ok :: '' by

                  ---- :: Any
                  t ok
                  """)));

  @Test
  void aJudgmentIsSetByTheHomsOfItsProductionsTerminalsRootsAndMetavariables() {
    assertThat(latex("fn y => <y, alpha1'> ok"))
        .contains("{\\lambda \\mathsf{y}.\\langle \\mathsf{y},\\,\\alpha {}_{1}^{\\prime }")
        .contains("\\rangle \\,\\mathbf{fine}}");
  }

  @Test
  void aHomWithAnUnknownCommandIsLeftOut() {
    assertThat(latex("read y ok")).contains("\\mathbf{read}\\,\\mathsf{y}").doesNotContain("input");
  }

  @Test
  void aNameStaysText() {
    for (String name : new String[] {"a_b", "\\input{f}", "\0\0\\input{f}\0"}) {
      Node variable = Leaf.spelled(LANGUAGE.grammar().symbols().sortOf("x"), name, null);
      Phrase term = LANGUAGE.phrase(variable, LANGUAGE.grammar().symbols().sortOf("t"));
      Phrase judgment = LANGUAGE.form("ok").of(term);

      assertThat(orThrow(LANGUAGE.derive(judgment)).toLatex())
          .doesNotContain("\\input")
          .doesNotContainPattern("(?<!\\\\)_");
    }
  }

  @Test
  void aLongJudgmentHasRowsAndOneTooDeepForTexIsText() {
    assertThat(latex("<" + "y, ".repeat(99) + "y> ok")).contains("\\begin{array}");
    assertThat(latex("box ".repeat(300) + "y ok")).doesNotContain("overline");
  }

  private static String latex(String judgment) {
    return orThrow(LANGUAGE.parse(judgment).flatMap(LANGUAGE::derive)).toLatex();
  }
}
