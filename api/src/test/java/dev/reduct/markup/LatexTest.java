package dev.reduct.markup;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LatexTest {
  @Test
  void arrowsAndBindersBecomeSymbols() {
    assertThat(Latex.code("lambda f:A -> B"))
        .isEqualTo("\\texttt{\\ensuremath{\\lambda}f:A\\ \\ensuremath{\\to}\\ B}");
  }

  @Test
  void nothingIsASymbolInsideAStringOrALongerToken() {
    String line = "\"a \\\" -> lambda x\" x'lambda y <-> Rec (z) a->b";

    assertThat(Latex.code(line)).isEqualTo(Latex.verbatim(line));
  }
}
