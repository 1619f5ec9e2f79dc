package dev.reduct.markup;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LatexTest {
  @Test
  void arrowsAndBindersBecomeSymbols() {
    assertThat(Latex.verbatim(BookSigns.in("|- lambda f':{a_1:A} -> B. f'")))
        .isEqualTo("\\texttt{$\\vdash$ $\\lambda$f$'$:\\{a\\_1:A\\} $\\to$ B.\\ f$'$}");
    assertThat(BookSigns.in("\\x.\\y.x (\\z.z)")).isEqualTo("λx.λy.x (λz.z)");
    assertThat(BookSigns.in("All X<:Top. Rec Y.\n{Some Z, Z}")).isEqualTo("∀X<:Top. μY.\n{∃Z, Z}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"a \\\" -> lambda x. x' \\y\"",
        "\"a string that is cut -> short ...",
        "x_lambda y. <-> a->b",
        "lambda x (Rec A) {Some A}",
        "S\\x /\\a"
      })
  void nothingIsASymbolInsideAStringOrALongerTokenOrWhereItBindsNothing(String line) {
    assertThat(BookSigns.in(line)).isEqualTo(line);
  }

  @Test
  void everyBlankKeepsItsWidth() {
    assertThat(Latex.verbatim(" a  b (c.) d")).isEqualTo("\\texttt{~a~~b (c.)\\ d}");
  }
}
