package dev.reduct.markup;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MathReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          \\to_\\beta^*           | \\to _{\\beta }^{*}
          a^b^c                   | a^{b}{}^{c}
          [ [[t]] / [[x]] ]^n     | [@/@]^{n}
          [[t]]^n                 | @{}^{n}
          \\ottkw{let}\\,[[x]]    | \\mathbf{let}\\, @
          \\mbox{if $\\tau$}      | \\mathrm{if\\ \\tau }
          """)
  void itWritesMathematicsAnew(String hom, String expected) {
    assertThat(String.join("@", MathReader.read(hom).orElseThrow().pieces())).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\input{a}",
        "\\write18{a}",
        "\\csname a\\endcsname",
        "\\def\\a{}",
        "^^5cinput",
        "\\\\",
        "{a",
        "a}",
        "\\mathsf",
        "{\\mathsf}",
        "a^",
        "$a$",
        "a & b",
        "a % b",
        "#1",
        "\\",
        "中"
      })
  void itRefusesWhatCouldBreakTheDocument(String hom) {
    assertThat(MathReader.read(hom)).isEmpty();
  }
}
